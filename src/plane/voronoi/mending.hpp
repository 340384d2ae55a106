#pragma once

#include <optional>

#include "search/remnant.hpp"

namespace diskdepth {

/// Walks on from the vertices that have lost an edge, until all have three. A diagram is connected, so that
/// finds all the missing edges. Each costs a pass over the points. It rounds, and gives nothing where two
/// centres are too close to order, or where building the diagram afresh would be quicker.
std::optional<Diagram> mend_diagram(Points points, Remnant remnant);

}  // namespace diskdepth
