// Finds a place for each mark's label: beside its mark, in view, and clear of what else is drawn.
#pragma once

#include "app/layers/brush.hpp"

namespace diskdepth {

/// A closed path in pixels. Of a huge rim, it has the stretch that passes the viewport.
std::vector<Point> rim_in_view(const Disk& disk, const Brush& brush);

/// How far a box lies from the nearest line, rim, dot or note of the picture. It is 0 or less if they meet.
double clearance_of(const Box& box, const Picture& picture);

}  // namespace diskdepth
