#pragma once

#include "diskdepth/diagram.hpp"
#include "plane/plane.hpp"
#include "search/heartbeat.hpp"

namespace diskdepth {

/// The vertices and edges of the order-1 diagram, as the dual of an incremental Delaunay triangulation.
/// Requires points that are not all collinear.
Diagram nearest_point_diagram(Plane& plane, Heartbeat& heartbeat);

}  // namespace diskdepth
