#pragma once

#include <array>
#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// Finds the triangle that holds a point, however long and thin the triangles are. Exact, in linear memory.
///
/// A triangle's spine is the side from its first corner to its last, from left to right. The triangle of a
/// point has the nearest spine above or below it. An interval tree holds each spine once, in a list from
/// bottom to top, and a tournament over each list skips the spines that stop short of the point (Cheng and
/// Janardan).
class Locator {
 public:
  Locator() = default;
  /// Each triangle names three of the `corners`, which are distinct. No two triangles overlap.
  Locator(Points corners, const std::vector<std::array<int, 3>>& triangles);

  /// A triangle that holds p, sides included, or -1.
  int find(Point p) const;

 private:
  /// Corners are by rank from the left. Slab s lies between corners s - 1 and s.
  struct Spine {
    int first;
    int last;
    int tip;
    int triangle;
    int side;  ///< Of the tip: +1 above, -1 below.

    /// Its node in the interval tree: of the slabs it spans, the one divisible by the highest power of two.
    int node() const;
  };
  class Query;

  bool is_below(const Spine& a, const Spine& b) const;
  /// Fills the tournament over a range of spines.
  void play(int begin, int end);
  /// The spine of a range that reaches farthest to the left (0) or the right (1).
  int winner(int begin, int end, int way) const {
    return end - begin == 1 ? begin : winners_[(begin + end) / 2][way];
  }

  std::vector<Point> corners_;
  std::vector<int> triangle_at_;  ///< For each corner.
  std::vector<Spine> spines_;
  std::vector<int> starts_;                  ///< Where each node's spines begin.
  std::vector<std::array<int, 2>> winners_;  ///< Of a range, at its middle.
};

}  // namespace diskdepth
