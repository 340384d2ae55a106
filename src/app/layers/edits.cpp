#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_edits(const Figure& figure, Brush& brush) {
  const Palette& palette = brush.palette;
  const Scene& scene = figure.scene();
  for (const Pair link : figure.hand().links())
    brush.line(scene.points[link.p], scene.points[link.q], 2.5, palette.highlight);
  if (figure.hand().chosen_vertex() >= 0)
    brush.ring(scene.polygon[figure.hand().chosen_vertex()], 10, palette.tone(0.85));

  brush.polyline(figure.hand().draft(), false, 2, palette.pair);
  for (const Point vertex : figure.hand().draft())
    brush.dot(vertex, 3.5, palette.pair, {}, 0, Picture::Shape::square);
  if (figure.hand().draft().size() >= 3) brush.ring(figure.hand().draft()[0], 11, palette.pair);

  if (!figure.hand().rejection()) return;
  brush.polyline(figure.hand().rejection()->polygon, true, 2, palette.red);
  for (const Point p : figure.hand().rejection()->outside) brush.ring(p, 9, palette.red);
}

}  // namespace diskdepth
