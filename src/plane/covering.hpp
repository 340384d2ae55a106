#pragma once

#include "plane/witness.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// Proves a pair the best for depth or balanced depth, by covering all others with witnesses.
///
/// Pairs of nodes of one tree are visited, each with the witnesses that touch both, and dropped when one
/// holds both. A pair of points that is left gets a witness of its own, or raises the bar.
void cover_all_pairs(WitnessFinder& finder, Search& search);

/// Offers the pair unless a witness rules it out.
void settle_pair(WitnessFinder& finder, Search& search, Pair pair);

}  // namespace diskdepth
