#pragma once

#include <cstdint>

#include "app/figure.hpp"

namespace diskdepth {

struct Rgba {
  std::uint8_t r = 0;
  std::uint8_t g = 0;
  std::uint8_t b = 0;
  std::uint8_t a = 0;

  Rgba faded(double opacity) const { return {r, g, b, static_cast<std::uint8_t>(a * opacity)}; }
  Rgba mixed(Rgba other, double share) const {
    const auto mix = [&](int from, int to) { return static_cast<std::uint8_t>(from + (to - from) * share); };
    return {mix(r, other.r), mix(g, other.g), mix(b, other.b), mix(a, other.a)};
  }
};

/// The page gives these, in this order, from the element's CSS custom properties.
struct Palette {
  Rgba background;
  Rgba ink;
  Rgba pair;
  Rgba disk;
  Rgba highlight;
  Rgba red;
  Rgba blue;

  /// From the background (0) to the ink (1).
  Rgba tone(double strength) const { return background.mixed(ink, strength); }
  /// From the least weight (0) to the greatest (1).
  Rgba ramp(double share) const {
    return share < 0.5 ? highlight.mixed(disk, 2 * share) : disk.mixed(pair, 2 * share - 1);
  }
};

/// What a figure shows, in pixels. The renderer and the file writers both draw from this.
/// Marks are drawn kind by kind, in the order of the members. Their layouts are the shaders' instance data.
struct Picture {
  struct Area {
    std::vector<Point> outline;
    Rgba color;
  };
  struct Corner {
    float x, y;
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
  struct Speck {
    float x, y, radius;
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

  Box viewport;
  std::vector<Area> areas;
  std::vector<Corner> triangles;  ///< The same areas, cut up.
  std::vector<Round> rounds;
  std::vector<Speck> specks;
  std::vector<Line> lines;
  std::vector<Dot> dots;
  std::vector<Label> labels;
};

/// Replaces the picture with the figure's, reusing its memory.
void paint(const Figure& figure, const Palette& palette, Picture& picture);

}  // namespace diskdepth
