#pragma once

#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// The indices by position (x, then y), and copies of one position by index.
std::vector<int> sorted_by_position(Points points);

/// The corners of the convex hull, counterclockwise from the least point. `sorted` is by position.
/// Collinear input gives its two ends; a single position gives one corner.
std::vector<int> convex_hull(Points points, const std::vector<int>& sorted);

}  // namespace diskdepth
