#pragma once

#include <optional>

#include "plane/plane.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// A line with three or more points on it, where a pair may be deeper than general position allows.
struct CrowdedLine {
  std::vector<int> points;  ///< In order along the line.
  int bound;                ///< No pair of them has a depth above this.
};

/// Every line on which a pair could have a depth above floor((n-2)/2), highest bound first.
///
/// A pair's depth is at most the points on its line plus those on the smaller side, so such a line holds the
/// median of the points' projections across it. This follows that median through all directions, halving the
/// range of directions and keeping only the points that can be the median there: about n log n in all.
/// Gives nothing when too many points lie almost, but not exactly, on one line for that to pay.
std::optional<std::vector<CrowdedLine>> crowded_halving_lines(Plane& plane, Heartbeat& heartbeat);

/// Gives whoever watches a search for depth the bound from those lines: floor((n-2)/2) in general position.
/// The work is counted on `heartbeat`.
void report_depth_ceiling(Plane& plane, Search& search, Heartbeat& heartbeat);

}  // namespace diskdepth
