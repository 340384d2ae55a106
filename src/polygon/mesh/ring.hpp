#pragma once

#include <vector>

#include "geometry/predicates.hpp"

namespace diskdepth {

/// The polygon's corners, counterclockwise, without repeated or straight ones.
/// Refuses an outline that crosses or touches itself, naming two edges by the input's vertex numbers.
std::vector<Point> simple_ring(Points outline);

/// Orders the edges of a ring from bottom to top on a sweep line. Edge i joins corners i and i + 1.
struct EdgeOrder {
  using is_transparent = void;

  Points ring;

  Point start(int edge) const { return std::min(ring[edge], ring[(edge + 1) % ring.size()]); }
  Point end(int edge) const { return std::max(ring[edge], ring[(edge + 1) % ring.size()]); }
  int side(int edge, Point p) const { return orientation(start(edge), end(edge), p); }

  bool operator()(int edge, Point p) const { return side(edge, p) > 0; }
  bool operator()(Point p, int edge) const { return side(edge, p) < 0; }
  bool operator()(int a, int b) const {
    const int order = compare_segments(start(a), end(a), start(b), end(b));
    return order == 0 ? a < b : order < 0;
  }
};

}  // namespace diskdepth
