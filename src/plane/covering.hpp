#pragma once

#include "plane/candidates.hpp"
#include "plane/witness.hpp"

namespace diskdepth {

/// Raises the bar to each pair's depth or balanced depth, or at least to its cap, by covering it with a
/// witness.
///
/// Pairs of nodes of one tree are visited, each with the witnesses that touch both, and dropped when one
/// holds both. A pair of points that is left gets a witness of its own, or raises the bar.
void cover_pairs(WitnessFinder& finder, Search& search, const Prospects& prospects);

/// Offers the pair unless a witness rules it out.
void settle_pair(WitnessFinder& finder, Search& search, Pair pair);

}  // namespace diskdepth
