#pragma once

#include "geometry/lift.hpp"
#include "search/profile.hpp"

namespace diskdepth {

/// The exact profile of one pair, in n log n: sort the centres, then a left point leaves and a right one
/// enters. A `sheared` lift of the same points, if there is one, makes it faster and changes nothing.
Profile sweep_bisector(Points points, Pair pair, const Lift* sheared = nullptr);

}  // namespace diskdepth
