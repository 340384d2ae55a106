#pragma once

#include <array>
#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// Finds the triangle that holds a point, exactly and in log^2 m, however long and thin the triangles are.
///
/// The corners cut the plane into slabs, from left to right. A triangle's spine is the side from its first
/// corner to its last. No spine lies between a point and the spine of its own triangle, so that is the
/// nearest one above or below it. A segment tree over the slabs finds those: a spine is listed in the few
/// nodes that make up its span, and each node's list runs from bottom to top. The memory is m log m at worst.
class Locator {
 public:
  Locator() = default;
  /// Each triangle names three of the `corners`, which are distinct. No two triangles overlap.
  Locator(Points corners, const std::vector<std::array<int, 3>>& triangles);

  /// A triangle that holds p, sides included, or -1.
  int find(Point p) const;

 private:
  struct Spine {
    Point first;
    Point last;
    Point tip;  ///< The triangle's third corner.
    int side;   ///< Of the tip: +1 above, -1 below.

    bool triangle_holds(Point p) const;
  };

  std::vector<Point> corners_;    ///< From left to right. Slab s lies between corners s - 1 and s.
  std::vector<int> triangle_at_;  ///< For each of those.
  std::vector<Spine> spines_;     ///< For each triangle.
  /// The triangles of each node. Slab s is node m + s, and node i has the parent i / 2.
  std::vector<std::vector<int>> lists_;
};

}  // namespace diskdepth
