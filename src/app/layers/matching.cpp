#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_matching(const Figure& figure, Brush& brush) {
  const PairView* const shown = figure.shown();
  if (shown == nullptr || !figure.choices().matching || !figure.rules().values) return;
  const std::vector<Point>& points = figure.scene().points;
  const double width = shown->matching().size() > 200 ? 0.5 : 1.75;
  for (const Pair link : shown->matching())
    brush.line(points[link.p], points[link.q], width, brush.palette.highlight);
  for (const int x : shown->profile().always_inside()) brush.ring(points[x], 8, brush.palette.highlight);
}

}  // namespace diskdepth
