#pragma once

#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// A power of two that brings extreme coordinates near 1, where filters neither overflow nor underflow.
/// It is 1 for ordinary coordinates, and where scaling would round one.
inline double lossless_scale(Points points, Points more = {}) {
  double largest = 0;
  for (const Points list : {points, more}) {
    for (const Point p : list) largest = std::max(std::max(largest, std::abs(p.x)), std::abs(p.y));
  }
  if (largest == 0 || (largest > 1e-20 && largest < 1e20)) return 1;
  const double scale = std::ldexp(1.0, std::clamp(-std::ilogb(largest), -1020, 1020));
  for (const Points list : {points, more}) {
    for (const Point p : list) {
      if (p * scale / scale != p) return 1;
    }
  }
  return scale;
}

inline std::vector<Point> scaled(Points points, double scale) {
  std::vector<Point> result(points.begin(), points.end());
  for (Point& p : result) p = p * scale;
  return result;
}

/// The power of two that brings `size` into [1, 2), as far as doubles reach.
inline double unit_scale(double size) {
  return size > 0 && size < kInfinity ? std::ldexp(1.0, std::clamp(-std::ilogb(size), -1022, 1000)) : 1;
}

/// Where most of the points are: the median position and the median distance from it, by a sample. The radius
/// is 0 only if all points are one.
Disk bulk_of(Points points);

}  // namespace diskdepth
