// The planar methods. Each leaves its answer, and what it proved, in the search.
#pragma once

#include "plane/plane.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// Gives whoever watches a search for depth the bound of Lemma 4: the ceiling, in general position. It is
/// instant for as many points as the slow methods take.
void report_depth_ceiling(Search& search);

void search_best(Plane& plane, Search& search);
void search_brute(Plane& plane, Search& search);

/// A pair that reaches the floor, or `at_least`, by deciding one random point's pairs at a time.
void search_pivot(Plane& plane, Search& search);

/// The optimum of depth or balanced depth, by branch and bound with witness disks.
void search_deepest(Plane& plane, Search& search);

/// The optimum of the diametral count, by branch and bound over pairs of kd-tree boxes.
void search_fullest_diametral(Plane& plane, Search& search);

/// The paper's decision by marking the edges of Voronoi diagrams, or the optimum: by its binary search, or
/// with `trials` by sweeping random pairs before each diagram.
void search_voronoi(Plane& plane, Search& search);

/// A pair of depth ceil(n/3) - 1 from the farthest-point diagram. Refuses points not in convex position.
void search_convex(Plane& plane, Search& search);

/// A pair with diametral count ceil(n/3) - 1 from the smallest enclosing disk.
void search_enclosing(Plane& plane, Search& search);

}  // namespace diskdepth
