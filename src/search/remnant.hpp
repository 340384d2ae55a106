#pragma once

#include <array>

#include "diskdepth/diagram.hpp"

namespace diskdepth {

/// The points that fix an edge's end, ascending: three for a vertex, and -1 and the pair at a wall.
using Triple = std::array<int, 3>;

/// The edges of a diagram in general position that a change has left standing, with all its old vertices.
struct Remnant {
  Diagram diagram;
  std::vector<Triple> rims;  ///< For each vertex. All -1 for one that had no edge.
};

}  // namespace diskdepth
