// A witness holds all copies of a point or none. Where they are many, about n witnesses would have to pass
// just beside them. One turn of a line about the point does that work instead (Lemma 5).
#pragma once

#include "plane/best/covering.hpp"
#include "plane/best/halving.hpp"

namespace diskdepth {

/// The position with the most copies, if they are enough to matter. Otherwise its multiplicity is 0.
RepeatedPoint most_repeated(const Search& search, const Copies& copies);

/// All pairs, in three classes, with bounds on their depth.
struct LinesThrough {
  PairBounds own;                     ///< The pairs with an end at the repeated point.
  std::vector<CollinearPair> across;  ///< Of those that have it between them, the outermost of each line.
  PairBounds others;
};

LinesThrough bound_by_lines_through(RepeatedPoint repeated, Search& search);

/// Settles all pairs for balanced depth.
void cover_balanced_around(RepeatedPoint repeated, WitnessFinder& finder, Search& search);

}  // namespace diskdepth
