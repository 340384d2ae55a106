#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_hull(const Figure& figure, Brush& brush) {
  const std::vector<Point>& boundary = figure.editor().hull(figure.is_geodesic());
  brush.area(boundary, brush.palette.ink.faded(0.04));
  brush.polyline(boundary, true, 1.5, brush.palette.tone(0.6));
}

}  // namespace diskdepth
