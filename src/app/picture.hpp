#pragma once

#include <cstdint>

#include "app/figure.hpp"
#include "app/specks.hpp"

namespace diskdepth {

/// What a figure shows, in pixels. The renderer and the file writers both draw from this.
/// Marks are drawn kind by kind, in the order of the members. Their layouts are the shaders' instance data.
struct Picture {
  /// Filled by the even-odd rule. Neighbours in the list that share a colour must not overlap.
  struct Area {
    std::vector<Point> outline;
    Rgba color;
  };
  /// Given by the point of its rim nearest to the viewport, so that a huge one loses no precision.
  struct Round {
    float x, y, inward_x, inward_y, curvature, width;
    Rgba fill;
    Rgba stroke;
  };
  struct Line {
    float x0, y0, x1, y1, width;
    Rgba color;
  };
  enum class Shape : std::uint8_t { circle, triangle, square };
  struct Dot {
    float x, y, radius, width, shape;
    Rgba fill;
    Rgba stroke;
  };
  struct Label {
    Point at;
    int point;
    bool strong;
  };
  enum class Align : std::uint8_t { left, right };
  /// Text that belongs to no point. `at` is an end of its baseline.
  struct Note {
    Point at;
    Align align;
    std::string text;
    bool is_anchored;  ///< To a place in the scene, and not to an edge of the viewport.
  };

  Box viewport;
  std::vector<Area> areas;
  std::vector<Round> rounds;
  Specks specks;
  std::vector<Line> lines;
  std::vector<Dot> dots;
  std::vector<Label> labels;
  std::vector<Note> notes;
};

/// Replaces the picture with the figure's. It reuses what the picture holds, which must be this figure's or
/// new.
void paint(const Figure& figure, const Palette& palette, Picture& picture);

}  // namespace diskdepth
