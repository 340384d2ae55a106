// The layers of a figure, from the back to the front.
#pragma once

#include "app/layers/brush.hpp"

namespace diskdepth {

void paint_polygon(const Figure& figure, Brush& brush);
void paint_diagram(const Figure& figure, Brush& brush);
void paint_trace(const Figure& figure, Brush& brush);
void paint_pair(const Figure& figure, Brush& brush);
void paint_points(const Figure& figure, Brush& brush);
void paint_edits(const Figure& figure, Brush& brush);

/// Whether the shown pair's own disk is drawn. A probe or a step with a disk of its own takes its place.
inline bool shows_pair_disk(const Figure& figure) {
  const Step* const step = figure.playback().step();
  return figure.shown() != nullptr && figure.rules().disk && !figure.hand().probe() &&
         (step == nullptr || step->disk.radius == 0);
}

}  // namespace diskdepth
