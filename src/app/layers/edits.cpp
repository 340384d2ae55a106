#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_edits(const Figure& figure, Brush& brush) {
  const Palette& palette = brush.palette;
  const Scene& scene = figure.scene();
  for (const Pair link : figure.interaction().links())
    brush.line(scene.points[link.p], scene.points[link.q], 2.5, palette.highlight);
  if (figure.interaction().chosen_vertex() >= 0)
    brush.ring(scene.polygon[figure.interaction().chosen_vertex()], 10, palette.tone(0.85));
  for (const Mark::Anchor& anchor : figure.interaction().anchors())
    brush.ring(anchor.kind == Mark::Anchor::Kind::point ? scene.points[anchor.point] : anchor.at, 9,
               palette.highlight);

  brush.polyline(figure.interaction().draft(), false, 2, palette.pair);
  for (const Point vertex : figure.interaction().draft())
    brush.dot(vertex, 3.5, palette.pair, {}, 0, Picture::Shape::square);
  if (figure.interaction().draft().size() >= 3) brush.ring(figure.interaction().draft()[0], 11, palette.pair);

  if (!figure.interaction().rejection()) return;
  brush.polyline(figure.interaction().rejection()->polygon, true, 2, palette.red);
  for (const Point p : figure.interaction().rejection()->outside) brush.ring(p, 9, palette.red);
}

}  // namespace diskdepth
