// Geodesic lengths are sums of square roots. This file holds the one tolerance that decides their ties.
#pragma once

#include "diskdepth/point.hpp"

namespace diskdepth {

/// The last bend of a shortest path (or its source), and the length of the path up to there.
struct Anchor {
  Point at;
  double weight = 0;

  double distance_to(Point x) const { return weight + distance(at, x); }
};

/// Two paths that end through these anchors tie when their lengths differ by no more than this. It covers
/// the sums along the paths and the rounding of decimal coordinates, and does not grow with the last legs
/// (bound 16 of docs/rounding.md).
inline double tie_tolerance(const Anchor& a, const Anchor& b) {
  return 0x1p-40 * (a.weight + b.weight + max_norm(a.at - b.at)) +
         0x1p-46 * (max_norm(a.at) + max_norm(b.at));
}

/// How much longer the path to x through `a` is than that through `b`, free of cancellation when x is far
/// away.
inline double excess(const Anchor& a, const Anchor& b, Point x) {
  const double legs = distance(a.at, x) + distance(b.at, x);
  return a.weight - b.weight + (legs > 0 ? dot(b.at - a.at, (x - a.at) + (x - b.at)) / legs : 0);
}

/// +1 if the path to x through `a` is the longer, -1 if the shorter, 0 on a tie.
inline int compare_paths(const Anchor& a, const Anchor& b, Point x) {
  const double difference = excess(a, b, x);
  const double tolerance = tie_tolerance(a, b);
  return static_cast<int>(difference > tolerance) - static_cast<int>(difference < -tolerance);
}

}  // namespace diskdepth
