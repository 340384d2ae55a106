// Sets in which no pair is deep. Their depths are computed, not proved: docs/shallow.md says how far.
#pragma once

#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// Four short arcs, within the square from -1 to 1. The best depth is at most ceil(n/4) - 1.
std::vector<Point> quarter_construction(int n);

/// Three short arcs in convex position, within the same square. The best depth is ceil(n/3) - 1.
std::vector<Point> third_construction(int n);

}  // namespace diskdepth
