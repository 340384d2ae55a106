#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_trace(const Figure& figure, Brush& brush) {
  const Step* const step = figure.playback().step();
  if (step == nullptr) return;
  const Palette& palette = brush.palette;
  const std::vector<Point>& points = figure.scene().points;
  const auto paint_disk = [&](const Disk& disk, Rgba color) {
    figure.is_geodesic() ? brush.geodesic_disk(figure.editor().room()->outline_of(disk), color)
                         : brush.disk(disk, color);
  };

  // What the method has gathered so far: the pairs of this round, or the enclosing disk.
  for (int i = figure.playback().index(); i >= 0; --i) {
    const Step& earlier = figure.playback().trace().steps[i];
    if (earlier.kind == StepKind::deciding) break;
    if (earlier.kind == StepKind::enclosing) {
      if (step->kind == StepKind::diametral) paint_disk(earlier.disk, palette.tone(0.4));
      break;
    }
    const bool leaves_chord = earlier.kind == StepKind::marked || earlier.kind == StepKind::drawn ||
                              earlier.kind == StepKind::farthest;
    if (!leaves_chord || figure.is_geodesic()) continue;
    brush.line(points[earlier.pair.p], points[earlier.pair.q], 1,
               palette.pair.faded(earlier.kind == StepKind::marked ? 0.16 : 0.4));
    if (earlier.kind != StepKind::farthest) continue;
    for (const int end : {earlier.pair.p, earlier.pair.q})
      brush.line(points[end], points[earlier.third], 1, palette.pair.faded(0.4));
  }
  if (step->disk.radius == 0) return;
  paint_disk(step->disk, palette.highlight);
  brush.dot(step->disk.center, 4, palette.highlight, palette.background, 1.5);
  if (step->third >= 0) brush.ring(points[step->third], 9, palette.highlight);
}

}  // namespace diskdepth
