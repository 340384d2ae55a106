// The methods that need nothing from a setting but the value of one pair.
#pragma once

#include "search/search.hpp"

namespace diskdepth {

/// Evaluates every pair, but for those that are too close to be swept and cannot be the best.
void search_brute(Search& search);

/// Evaluates the first admitted pair.
void take_any_pair(Search& search);

/// Draws pairs until one reaches the floor for alpha, or keeps the best of a fixed number of draws.
/// Degenerate input can void the floor, so the first form gives up when bad luck no longer explains the
/// misses.
void search_random(Search& search);

/// Evaluates this many random pairs, or fewer if the search is then done.
void try_random_pairs(Search& search, int draws);

struct Histogram {
  std::vector<int> counts;  ///< How many pairs have each value.
  bool sampled = false;
};

/// The values of all pairs, or of `most` random ones when there are more.
Histogram value_histogram(Search& search, int most);

}  // namespace diskdepth
