#pragma once

#include "polygon/paths/path_map.hpp"

namespace diskdepth {

/// A piece of a geodesic disk's boundary, counterclockwise: an arc about `center`, or a piece of wall.
/// The pieces, each joined to its `center`, tile the disk.
struct OutlinePiece {
  Point from;
  Point to;
  Point center;       ///< The last bend of the shortest paths to this piece.
  double radius = 0;  ///< Of the arc, which spans less than half a turn; 0 for a piece of wall.
};

/// The boundary of the set of points within `radius` of the map's source, in order.
std::vector<OutlinePiece> disk_outline(const Triangulation& polygon, const PathMap& from_center,
                                       double radius);

}  // namespace diskdepth
