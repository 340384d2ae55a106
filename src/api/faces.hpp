#pragma once

#include "diskdepth/diagram.hpp"
#include "search/stroke.hpp"

namespace diskdepth {

/// Adds the cells' outlines and shades to a drawing. Edge e has the strokes from `firsts[e]` up to `firsts[e
/// + 1]`.
void trace_cells(const Scene& scene, const Diagram& diagram, const std::vector<int>& firsts,
                 DrawnDiagram& drawn);

}  // namespace diskdepth
