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
    const bool a_is_older = start(a) < start(b) || (start(a) == start(b) && a < b);
    const int older = a_is_older ? a : b;
    const int newer = a_is_older ? b : a;
    int above = side(older, start(newer));
    if (above == 0) above = side(older, end(newer));
    return above == 0 ? a < b : (above > 0) == a_is_older;
  }
};

}  // namespace diskdepth
