#pragma once

#include "plane/witness.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// Which of one point's pairs are worth a look. A pair of plain points has the lesser of their `with_plain`
/// as its cap, and a pair with an odd point has the other's `with_odd`.
struct Prospect {
  bool is_odd = false;
  int with_plain = std::numeric_limits<int>::max();
  int with_odd = std::numeric_limits<int>::max();
};

using Prospects = std::vector<Prospect>;

/// Raises the bar to each pair's depth or balanced depth, or at least to its cap, by covering it with a
/// witness.
///
/// Pairs of nodes of one tree are visited, each with the witnesses that touch both, and dropped when one
/// holds both. A pair of points that is left gets a witness of its own, or raises the bar.
void cover_pairs(WitnessFinder& finder, Search& search, const Prospects& prospects);

/// Offers the pair unless a witness rules it out.
void settle_pair(WitnessFinder& finder, Search& search, Pair pair);

}  // namespace diskdepth
