// The layers of a figure, from the back to the front.
#pragma once

#include "app/layers/brush.hpp"

namespace diskdepth {

void paint_map(const Figure& figure, Brush& brush);
void paint_polygon(const Figure& figure, Brush& brush);
void paint_diagram(const Figure& figure, Brush& brush);
void paint_trace(const Figure& figure, Brush& brush);
void paint_pair(const Figure& figure, Brush& brush);
void paint_callouts(const Figure& figure, Brush& brush);
void paint_points(const Figure& figure, Brush& brush);
void paint_lenses(const Figure& figure, Brush& brush);
void paint_edits(const Figure& figure, Brush& brush);
void paint_margins(const Figure& figure, Brush& brush);

/// The bisector thickens with its weight, so that its colours are not the only sign.
inline double ramp_width(double share) { return 2 + 2.5 * share; }

}  // namespace diskdepth
