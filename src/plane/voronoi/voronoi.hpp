#pragma once

#include "diskdepth/diagram.hpp"
#include "plane/plane.hpp"
#include "search/heartbeat.hpp"

namespace diskdepth {

/// The order-k diagram: every bisector segment of weight k - 1. Requires 1 <= k < n.
/// Listing each cell's sites costs k a cell, so it is done only on request.
Diagram voronoi_diagram(Plane& plane, int k, bool with_cells, Heartbeat& heartbeat);

}  // namespace diskdepth
