// A witness holds all copies of a point or none. Where they are many, about n witnesses would have to pass
// just beside them, and one turn of a line round them does that work.
#pragma once

#include "plane/covering.hpp"
#include "plane/halving.hpp"

namespace diskdepth {

/// The position with the most copies, if they are enough to matter. Otherwise it has none.
Heap heap_of(Points points, const Copies& copies);

struct RoundHeap {
  Prospects own;     ///< The pairs with an end in the heap.
  Prospects others;  ///< The rest, but for those across it.
  /// For depth: the best of each line that has points on both sides of the heap.
  std::vector<CrowdedPair> across;
};

RoundHeap look_round(Heap heap, Search& search);

/// Covers all pairs for balanced depth.
void cover_balanced_round(Heap heap, WitnessFinder& finder, Search& search);

}  // namespace diskdepth
