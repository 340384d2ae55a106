// What the aids beside the figure, or an exercise, point at.
#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_callouts(const Figure& figure, Brush& brush) {
  const std::vector<Point>& points = figure.scene().points;
  const std::vector<int>& callouts = figure.presentation().callouts;
  const int count = count_of(callouts) / 3;
  const Rgba color = brush.palette.highlight;
  for (int i = 0; i < count; ++i) {
    const std::span<const int> ends = std::span(callouts).subspan(3 * i, callouts[3 * i + 2] < 0 ? 2 : 3);
    if (std::any_of(ends.begin(), ends.end(), [&](int x) { return x < 0 || x >= count_of(points); }))
      continue;
    if (callouts[3 * i + 2] == -2) {
      for (const Stroke& stroke : figure.inquiry().diagram().strokes) {
        if (stroke.pair == Pair{ends[0], ends[1]}.sorted()) brush.line(stroke.from, stroke.to, 4, color);
      }
      continue;
    }
    if (ends.size() == 2 && !figure.is_geodesic()) brush.line(points[ends[0]], points[ends[1]], 2, color);
    if (ends.size() == 3 && !figure.is_geodesic())
      brush.rim(circumdisk(points[ends[0]], points[ends[1]], points[ends[2]]),
                color.faded(count > 8 ? 0.5 : 1));
    if (count > 8) continue;
    for (const int x : ends.last(ends.size() == 3 && count > 1 ? 1 : ends.size()))
      brush.ring(points[x], 9, color);
  }
}

}  // namespace diskdepth
