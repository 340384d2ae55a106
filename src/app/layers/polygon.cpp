#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_polygon(const Figure& figure, Brush& brush) {
  const Room* const room = figure.editor().room();
  if (room == nullptr) return;
  const std::vector<Point>& outline = figure.scene().polygon;
  const Palette& palette = brush.palette;
  if (figure.is_geodesic()) {
    const Triangulation& polygon = room->polygon();
    const auto corner = [&](int t, int i) { return room->to_input({polygon.corner(t, i), 0}).center; };
    for (int t = 0; t < count_of(polygon.triangles()); ++t)
      brush.triangle(corner(t, 0), corner(t, 1), corner(t, 2), palette.tone(0.045));
    brush.area(outline, palette.tone(0.045));
  }
  brush.polyline(outline, true, figure.is_geodesic() ? 2 : 1,
                 palette.tone(figure.is_geodesic() ? 0.62 : 0.25));

  constexpr int kMostHandles = 120;
  if (!figure.rules().add || count_of(outline) > kMostHandles) return;
  for (const Point vertex : outline)
    brush.dot(vertex, 2.6, palette.background, palette.tone(0.55), 1.2, Picture::Shape::square);
}

}  // namespace diskdepth
