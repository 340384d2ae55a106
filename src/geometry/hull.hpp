#pragma once

#include "diskdepth/problem.hpp"
#include "geometry/predicates.hpp"

namespace diskdepth {

/// The indices by position (x, then y), and copies of one position by index.
std::vector<int> sorted_by_position(Points points);

/// The corners of the convex hull, counterclockwise from the least point. `sorted` is by position.
/// Collinear input gives its two ends; a single position gives one corner.
std::vector<int> convex_hull(Points points, const std::vector<int>& sorted);

/// If the items' points are collinear, two of them that span the rest. Requires an item.
template <class Items>
std::optional<Pair> common_line(Points points, const Items& items) {
  Pair line{items[0].point, items[0].point};
  for (const auto& item : items) {
    if (points[line.p] == points[line.q]) {
      line.q = item.point;
    } else if (orientation(points[line.p], points[line.q], points[item.point]) != 0) {
      return std::nullopt;
    }
  }
  return line;
}

}  // namespace diskdepth
