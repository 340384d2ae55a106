#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_polygon(const Figure& figure, Brush& brush) {
  if (figure.editor().room() == nullptr) return;
  const std::vector<Point>& outline = figure.scene().polygon;
  const Palette& palette = brush.palette;
  if (figure.is_geodesic()) brush.area(outline, palette.tone(0.045));
  brush.polyline(outline, true, figure.is_geodesic() ? 2 : 1,
                 palette.tone(figure.is_geodesic() ? 0.62 : 0.25));

  constexpr int kMostHandles = 120;
  if (!figure.rules().add || count_of(outline) > kMostHandles) return;
  for (const Point vertex : outline)
    brush.dot(vertex, 2.6, palette.background, palette.tone(0.55), 1.2, Picture::Shape::square);
}

}  // namespace diskdepth
