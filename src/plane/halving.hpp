#pragma once

#include <optional>

#include "search/search.hpp"

namespace diskdepth {

/// A pair on a line with three or more points, which may be deeper than general position allows.
struct CrowdedPair {
  Pair pair;
  int bound;  ///< No pair of its line has a depth above this.
};

/// If any of the search's pairs has a depth above floor((n-2)/2), the deepest is among these. The highest
/// bound comes first.
///
/// A pair's depth is at most the points on its line plus those on the smaller side, so such a line holds the
/// median of the points' projections across it. This follows that median through all directions, halving the
/// range of directions and keeping only the points that can be the median there: about n log n in all.
/// Gives nothing when so many points lie almost on one line that twice the precision cannot part them.
std::optional<std::vector<CrowdedPair>> pairs_on_crowded_lines(const Search& search, Heartbeat& heartbeat);

/// Gives whoever watches a search for depth the bound from those lines: floor((n-2)/2) in general position.
void report_depth_ceiling(Search& search);

}  // namespace diskdepth
