#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_diagram(const Figure& figure, Brush& brush) {
  if (figure.wanted_order() == 0) return;
  const Palette& palette = brush.palette;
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
