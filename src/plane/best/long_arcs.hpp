// Candidates for the fullest diametral disk of points that all but share a circle. There a nearly antipodal
// pair's disk holds one half or the other, and no box around the pair can tell which.
#pragma once

#include "search/search.hpp"

namespace diskdepth {

/// Whether the points go round the centre, and stray from one circle by less than their spacing along it.
bool goes_round(Points points, Point center);

/// Calls `visit` on the pairs whose arc is long enough to beat the search's bar. Requires `goes_round`.
void for_each_long_arc(Search& search, Point center, const std::function<void(Pair)>& visit);

}  // namespace diskdepth
