#pragma once

#include "plane/best/candidates.hpp"
#include "plane/best/witness.hpp"

namespace diskdepth {

/// Settles every pair whose bound is above the bar.
///
/// Pairs of nodes of one tree are visited, each with the witnesses that touch both nodes. A pair of nodes is
/// dropped when one witness holds both boxes, since it then holds every pair of their points (Lemmas 1 and
/// 2). Otherwise it is split into the pairs of their children, which share out its pairs of points. A pair of
/// points that is left gets a witness of its own, or is swept. So the last, full pass leaves no pair out.
void cover_pairs(WitnessFinder& finder, Search& search, const PairBounds& pair_bounds);

}  // namespace diskdepth
