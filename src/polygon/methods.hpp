// The geodesic methods. Each leaves its answer, and what it proved, in the search.
#pragma once

#include "polygon/room.hpp"
#include "search/remnant.hpp"
#include "search/support.hpp"

namespace diskdepth {

void search_best(Room& room, Search& search);
void search_brute(Room& room, Search& search);

/// The optimum of depth: every pair, less those that a witness disk or the disk at a wall rules out.
void search_deepest(Room& room, Search& search);
void search_most_balanced(Room& room, Search& search);
void search_fullest_diametral(Room& room, Search& search);

/// Refuses the first point that lies strictly inside the geodesic hull of the others.
void require_convex_position(Room& room, Heartbeat& heartbeat);

/// A pair of depth ceil(n/3) - 1 among the edges of the farthest-point diagram.
/// Refuses points that are not in geodesically convex position.
void search_convex(Room& room, Search& search);

/// A pair with diametral count ceil(n/3) - 1 from the smallest enclosing geodesic disk.
void search_enclosing(Room& room, Search& search);

Support smallest_enclosing_disk(Room& room, Search& search);

/// The geodesic order-k diagram: every bisector segment of weight k - 1. Requires 1 <= k < n.
Diagram voronoi_diagram(Room& room, int k, bool with_cells, Heartbeat& heartbeat);
/// Walks on from the vertices that have lost an edge, and from the pairs that are new at the walls. That
/// misses a new part of the diagram if each of its pairs at a wall already met another. Requires a room that
/// is not rescaled.
Diagram mend_diagram(Room& room, int k, Remnant remnant);

}  // namespace diskdepth
