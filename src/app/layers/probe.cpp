// The cell or the edge of the diagram that the pointer asks about.
#include "app/layers/layers.hpp"

namespace diskdepth {
namespace {

bool holds(Points ring, Point x) {
  bool is_inside = false;
  Point a = ring.back();
  for (const Point b : ring) {
    if ((a.y > x.y) != (b.y > x.y) && (cross(b - a, x - a) > 0) == (b.y > a.y)) is_inside = !is_inside;
    a = b;
  }
  return is_inside;
}

}  // namespace

void paint_probe(const Figure& figure, Brush& brush) {
  const std::optional<Probe>& probe = figure.interaction().probe();
  if (!probe || figure.wanted_order() == 0 || !figure.has_current_diagram()) return;
  const Rgba color = brush.palette.highlight;
  const DrawnDiagram& diagram = figure.inquiry().diagram();
  if (probe->pair) {
    for (const Stroke& stroke : diagram.strokes) {
      if (stroke.pair == *probe->pair) brush.line(stroke.from, stroke.to, 3.5, color);
    }
    return figure.is_geodesic() ? brush.geodesic_disk(probe->outline, color) : brush.disk(probe->disk, color);
  }
  for (int cell = 0; cell < diagram.cells.size(); ++cell) {
    if (!holds(diagram.cells[cell], probe->disk.center)) continue;
    brush.area(diagram.cells[cell], color.faded(0.45));
    return brush.polyline(diagram.cells[cell], true, 2, color);
  }
}

}  // namespace diskdepth
