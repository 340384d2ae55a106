#pragma once

#include <array>
#include <optional>

#include "search/search.hpp"

namespace diskdepth {

/// A pair on a line with three or more points, which may be deeper than general position allows.
struct CrowdedPair {
  Pair pair;
  int bound;  ///< No pair of its line has a depth above this.
};

/// The ends of these collinear points: of each colour if that counts, and -1 for one that is absent. A disk
/// around two points holds all between them, so no others matter.
std::array<Pair, 2> outermost_of(const Search& search, std::span<const int> line);

/// Adds the pairs of such ends.
void add_pairs(const Search& search, const std::array<Pair, 2>& ends, int bound,
               std::vector<CrowdedPair>& pairs);

/// Puts the highest bound first, and drops repeats.
void sort_by_promise(Points points, std::vector<CrowdedPair>& pairs);

/// A position with many copies.
struct Heap {
  Point at;
  int copies = 0;
};

struct HalvingPairs {
  /// If any of the search's pairs has a depth above floor((n-2)/2), the deepest is among these, sorted by
  /// promise.
  std::vector<CrowdedPair> crowded;
  /// A few whose ends are both far from the middle. They are the likeliest to reach that ceiling.
  std::vector<Pair> wide;
};

/// A pair's depth is at most the points on its line plus those on the smaller side, so such a line holds the
/// median of the points' projections across it. This follows that median through all directions, halving the
/// range of directions and keeping only the points that can be the median there: about n log n in all.
/// Gives nothing when so many points lie almost on one line that twice the precision cannot part them.
///
/// A heap is on a crowded line with every point. If one is given, the pairs that hold it are left out.
std::optional<HalvingPairs> walk_halving_lines(const Search& search, Heartbeat& heartbeat, Heap heap = {});

/// Gives whoever watches a search for depth the bound from those lines: floor((n-2)/2) in general position.
void report_depth_ceiling(Search& search);

}  // namespace diskdepth
