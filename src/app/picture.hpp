#pragma once

#include <cstdint>

#include "app/figure.hpp"
#include "app/specks.hpp"

namespace diskdepth {

/// What a figure shows, in pixels. The renderer and the file writers both draw from this.
/// Its items are drawn kind by kind, in the order of the members. Their layouts are the shaders' instance
/// data.
struct Picture {
  /// Filled by the even-odd rule.
  struct Area {
    std::vector<Point> outline;
    Rgba color;
    bool is_tile;  ///< It overlaps no other tile, so neighbours of one colour can be filled together.
  };
  /// A dash and its gap, in pixels. The dash is three fifths of it.
  static constexpr float kDashPeriod = 10;
  /// Given by the point of its rim nearest to the viewport, so that a huge one loses no precision.
  struct Round {
    float x, y, inward_x, inward_y, curvature, width;
    float dash;  ///< 1 if it is dashed, else 0.
    Rgba fill;
    Rgba stroke;
  };
  struct Line {
    float x0, y0, x1, y1, width;
    float dash;  ///< How far into the dashes' period it starts; negative if it is solid.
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
    int end;  ///< 0 or 1 for a point that may be called p or q, and else -1.
  };
  enum class Align : std::uint8_t { left, right, center };
  /// Text that belongs to no point. `at` is on its baseline.
  struct Note {
    Point at;
    Align align;
    std::string text;
    bool is_anchored;  ///< To a place in the scene, and not to an edge of the viewport.
  };
  /// A mark's label, which lies off `at` in the direction `side`, and the numbers that it may quote.
  struct Tag {
    float x, y, side_x, side_y;
    int id;
    int count;  ///< -1 for none.
    double length;
    Rgba color;
  };
  /// How many items of each kind there are when a row of the layer list has been painted.
  struct CoatEnd {
    Coat coat;
    int areas, rounds, lines, dots;
  };

  Box viewport;
  std::vector<Area> areas;
  std::vector<Round> rounds;
  Specks specks;
  std::vector<Line> lines;
  std::vector<Dot> dots;
  std::vector<Label> labels;
  std::vector<Note> notes;
  std::vector<Tag> tags;
  std::vector<CoatEnd> coats;
};

/// Replaces the picture with the figure's. It reuses what the picture holds, which must be this figure's or
/// new.
void paint(const Figure& figure, const Palette& palette, Picture& picture);

}  // namespace diskdepth
