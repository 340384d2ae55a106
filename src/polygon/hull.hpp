#pragma once

#include "polygon/room.hpp"

namespace diskdepth {

/// The boundary of the points' geodesic hull, counterclockwise and in the input's coordinates. It bends at
/// points and at corners of the polygon, and runs twice along a stretch where the hull has no area.
std::vector<Point> geodesic_hull(const Room& room);

}  // namespace diskdepth
