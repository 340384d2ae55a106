#pragma once

#include <array>
#include <optional>

#include "search/search.hpp"

namespace diskdepth {

/// A pair on a line with three or more points, which may be deeper than general position allows.
struct CollinearPair {
  Pair pair;
  int bound;  ///< No pair of its line has a depth above this.
};

/// The ends of these collinear points: of each colour if that counts, and -1 for one that is absent. No pair
/// between them is deeper (Lemma 3).
std::array<Pair, 2> outermost_of(const Search& search, std::span<const int> line);

/// Adds the pairs of such ends.
void add_pairs(const Search& search, const std::array<Pair, 2>& ends, int bound,
               std::vector<CollinearPair>& pairs);

/// Puts the highest bound first, and drops repeats.
void sort_by_promise(Points points, std::vector<CollinearPair>& pairs);

/// A position with many copies.
struct RepeatedPoint {
  Point at;
  int multiplicity = 0;
};

struct HalvingPairs {
  /// If any of the search's pairs has a depth above the ceiling, the deepest is among these, sorted by
  /// promise.
  std::vector<CollinearPair> collinear;
  /// A few halving pairs that are far out. They are the likeliest to reach the ceiling.
  std::vector<Pair> hints;
};

/// Finds the pairs that may be deeper than the ceiling (Lemma 4).
///
/// A pair's depth is at most the other points on its line plus those on the smaller side. If that exceeds the
/// ceiling, neither open side has half of the points. So the line holds the median of the points' projections
/// across it, and a third point too. The walk follows that median through all directions. It halves the range
/// of directions, and keeps in each half only the points that can be the median there: about n log n in all.
/// It gives nothing when so many points lie almost on one line that twice the precision cannot part them.
///
/// A repeated point is on such a line with every point. If one is given, the pairs that hold it are left out.
std::optional<HalvingPairs> walk_halving_lines(const Search& search, Heartbeat& heartbeat,
                                               RepeatedPoint repeated = {});

}  // namespace diskdepth
