// What an author adds to a figure, and what an aid or an exercise points at.
#pragma once

#include <optional>
#include <vector>

#include "app/palette.hpp"
#include "diskdepth/point.hpp"

namespace diskdepth {

/// A colour of the palette, which follows the theme, or else a fixed one.
struct Pigment {
  std::optional<Hue> hue;
  Rgba fixed;

  Rgba in(const Palette& palette) const { return hue ? palette.color(*hue) : fixed; }
};

struct Mark {
  enum class Type : std::uint8_t { point, segment, line, bisector, disk, polygon, text, edges };
  /// One of the points, an end of the shown pair, or a position.
  struct Anchor {
    enum class Kind : std::uint8_t { point, p, q, position };

    Kind kind = Kind::point;
    int point = 0;
    Point at;

    friend bool operator==(const Anchor&, const Anchor&) = default;
  };

  Type type = Type::point;
  std::vector<Anchor> of;
  std::optional<double> slide;
  std::optional<Pigment> color;
  std::optional<Pigment> fill;
  double opacity = 1;
  std::optional<double> width;
  bool dash = false;
  bool arrow = false;

  /// A lasting name, by which the page keeps the label and the author's spelling of the style.
  int id = -1;
  Point label_size;  ///< About, in pixels. Zero for a mark without a label.
  Point side;        ///< On the screen, from the mark to its label. Zero leaves that to the figure.
  bool quotes_count = false;
};

/// The marks after a point is deleted. A `point` mark loses that anchor, and any other goes with it.
std::vector<Mark> without_point(std::vector<Mark> marks, int point);

}  // namespace diskdepth
