#pragma once

#include "geometry/lift.hpp"
#include "search/profile.hpp"

namespace diskdepth {

/// The exact profile of one pair, in n log n: sort the centres, then a left point leaves and a right one
/// enters. A `sheared` lift of the same points, if there is one, makes it faster and changes nothing.
Profile sweep_bisector(Points points, Pair pair, const Lift* sheared = nullptr);

/// Encloses -top / side, given a bound on the error of `top` and the true sign of the side (bound 4 of
/// docs/rounding.md).
Interval enclose_center(double top, double top_error, Term side, bool is_left);

}  // namespace diskdepth
