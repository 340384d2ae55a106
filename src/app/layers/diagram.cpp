#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_diagram(const Figure& figure, Brush& brush) {
  if (figure.wanted_order() == 0) return;
  const Palette& palette = brush.palette;
  if (const std::vector<int> orders = figure.drawn_orders(); orders.size() > 1) {
    for (int i = 0; i < count_of(orders); ++i) {
      const DrawnDiagram* const diagram = figure.inquiry().diagram_of(orders[i]);
      if (diagram == nullptr) continue;
      for (const Stroke& stroke : diagram->strokes)
        brush.line(stroke.from, stroke.to, diagram->strokes.size() > 500 ? 0.8 : 1.5,
                   color_of_order(i, palette));
    }
    return;
  }
  const std::vector<Stroke>& strokes = figure.inquiry().diagram().strokes;
  const bool is_dense = strokes.size() > 6000;
  const Rgba color = palette.ink.faded(!figure.has_current_diagram() ? 0.1 : is_dense ? 0.28 : 0.4);
  for (const Stroke& stroke : strokes) brush.line(stroke.from, stroke.to, is_dense ? 0.7 : 1, color);

  // The shown pair's own edges glow under its bisector: they are its segments of weight k - 1.
  const std::optional<Probe>& probe = figure.interaction().probe();
  if (!figure.has_current_diagram() || (probe && probe->pair)) return;
  if (figure.shown() == nullptr || !figure.rules().values || !figure.shows(Layer::bisector)) return;
  const Pair owner = figure.shown()->pair().sorted();
  for (const Stroke& stroke : strokes) {
    if (stroke.pair == owner) brush.line(stroke.from, stroke.to, 8, palette.tone(0.8));
  }
}

}  // namespace diskdepth
