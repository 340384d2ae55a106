// What a step shows beyond its pair.
#include <numbers>

#include "app/layers/layers.hpp"
#include "app/step_state.hpp"

namespace diskdepth {
namespace {

void paint_region(const Figure& figure, const Disk& disk, Rgba color, Brush& brush) {
  figure.is_geodesic() ? brush.geodesic_disk(figure.editor().room()->outline_of(disk), color)
                       : brush.disk(disk, color);
}

/// The part of a disk to the right of its chord from a to b.
void paint_cap(const Disk& disk, Point a, Point b, Rgba color, Brush& brush) {
  constexpr int kCorners = 64;
  const auto angle_of = [&](Point p) { return std::atan2(p.y - disk.center.y, p.x - disk.center.x); };
  const double span = angle_of(b) - angle_of(a) + (angle_of(b) < angle_of(a) ? 2 * std::numbers::pi : 0);
  std::vector<Point> outline(kCorners + 1);
  for (int i = 0; i <= kCorners; ++i) {
    const double angle = angle_of(a) + span * i / kCorners;
    outline[i] = disk.center + Point{std::cos(angle), std::sin(angle)} * disk.radius;
  }
  brush.area(outline, color);
}

/// The last few steps of the same kind, the fainter the older. The table of pairs remembers the rest.
void paint_recent(const Figure& figure, const Step& step, Brush& brush) {
  constexpr int kRemembered = 6;
  const std::vector<Point>& points = figure.scene().points;
  const Playback& playback = figure.playback();
  for (int age = 1; age <= std::min(kRemembered, playback.index()); ++age) {
    const Step& earlier = playback.trace().steps[playback.index() - age];
    if (earlier.kind != step.kind) break;
    const double strength = 0.5 * (1 - age / (kRemembered + 1.0));
    if (step.kind == StepKind::pruned && earlier.disk.radius > 0)
      brush.rim(earlier.disk, brush.palette.highlight.faded(strength));
    if (step.kind == StepKind::marked || step.kind == StepKind::drawn)
      brush.line(points[earlier.pair.p], points[earlier.pair.q], 1, brush.palette.pair.faded(strength));
  }
}

/// The triangles found so far, and the two caps. Any other disk through the pair keeps one cap whole.
void paint_farthest(const Figure& figure, const Step& step, Brush& brush) {
  const std::vector<Point>& points = figure.scene().points;
  for (const Step& earlier :
       std::span(figure.playback().trace().steps).first(figure.playback().index() + 1)) {
    const std::array corners{points[earlier.pair.p], points[earlier.pair.q], points[earlier.third]};
    brush.polyline(corners, true, 1.5, brush.palette.tone(0.6));
  }
  const Pair chord = smaller_cap_of(figure, step);
  paint_cap(step.disk, points[chord.p], points[chord.q], brush.palette.pair.faded(0.14), brush);
}

/// The enclosing disk, and the diametral disks so far. Each of those holds the cap that its side cuts off,
/// which is at most a half-disk, and the triangle as far as the feet of the altitudes. So together they cover
/// it.
void paint_cover(const Figure& figure, Brush& brush) {
  const std::vector<Point>& points = figure.scene().points;
  for (int i = figure.playback().index(); i >= 0; --i) {
    const Step& step = figure.playback().trace().steps[i];
    if (step.kind == StepKind::diametral && !figure.is_geodesic()) {
      const Point p = points[step.pair.p];
      const Point q = points[step.pair.q];
      brush.disk({midpoint(p, q), distance(p, q) / 2}, brush.palette.disk.faded(0.45));
      brush.line(p, q, 1, brush.palette.pair.faded(0.5));
    }
    if (step.kind == StepKind::enclosing)
      return paint_region(figure, step.disk, brush.palette.highlight, brush);
  }
}

/// The dashed circle of inversion, each point's image as a small ring, and the line that is the image of the
/// step's circle.
void paint_inversion(const Figure& figure, const Step& step, Brush& brush) {
  constexpr int kMostImages = 2000;
  const std::vector<Point>& points = figure.scene().points;
  const Point pivot = points[step.kind == StepKind::inverted ? step.third : step.pair.p];
  std::vector<double> distances;
  for (const Point point : points) {
    if (point != pivot) distances.push_back(distance(point, pivot));
  }
  // With a third of the points inside, the images spread about as widely as the points.
  const auto third = distances.begin() + count_of(distances) / 3;
  std::nth_element(distances.begin(), third, distances.end());
  const auto image_of = [&, radius = *third](Point x) {
    const double ratio = radius / distance(x, pivot);
    return pivot + (x - pivot) * ratio * ratio;
  };
  const Rgba color = brush.palette.blue;
  brush.set_dashed(true);
  brush.round({pivot, *third}, 1, {}, color.faded(0.7));
  brush.set_dashed(false);
  for (int x = 0; x < figure.size() && figure.size() <= kMostImages; ++x) {
    const Point image = image_of(points[x]);
    if (!is_finite(image)) continue;
    const bool is_named = step.kind == StepKind::turned && (x == step.pair.q || x == step.third);
    if (is_named || step.kind == StepKind::inverted) brush.line(points[x], image, 1, color.faded(0.3));
    brush.dot(image, is_named ? 4 : 2.5, is_named ? color : color.faded(0), color, 1.25);
  }
  if (step.kind == StepKind::inverted) return;
  const Point a = image_of(points[step.pair.q]);
  const Point b = image_of(points[step.third]);
  const Point reach = (b - a) * (100 * *third / distance(a, b));
  if (is_finite(reach)) brush.line(a - reach, b + reach, 1.75, color);
}

}  // namespace

void paint_step(const Figure& figure, Brush& brush) {
  const Step* const step = figure.playback().step();
  if (step == nullptr) {
    const std::optional<StepState> sweep = step_state_of(figure);
    if (sweep && sweep->step.third >= 0)
      brush.ring(figure.scene().points[sweep->step.third], 9, brush.palette.highlight);
    return;
  }
  const Palette& palette = brush.palette;
  if (!figure.is_geodesic()) paint_recent(figure, *step, brush);
  if (!figure.is_geodesic() && step->kind == StepKind::farthest) paint_farthest(figure, *step, brush);
  if (figure.question().method == Method::enclosing && step->disk.radius == 0) paint_cover(figure, brush);
  if (step->kind == StepKind::inverted || step->kind == StepKind::turned)
    paint_inversion(figure, *step, brush);
  if (step->kind == StepKind::inverted) brush.ring(figure.scene().points[step->third], 9, palette.pair);
  if (step->disk.radius == 0) return;
  const std::optional<CountedDisk> counted = counted_disk_of(figure);
  // Outside a disk is where its pairs lie, so its inside is not lit.
  paint_region(figure, counted ? counted->disk : step->disk,
               step->rule == Rule::outside ? palette.tone(0.6) : palette.highlight, brush);
  if (step->kind != StepKind::pruned && step->kind != StepKind::turned)
    brush.dot(step->disk.center, 4, palette.highlight, palette.background, 1.5);
  if (step->third >= 0) brush.ring(figure.scene().points[step->third], 9, palette.highlight);
}

}  // namespace diskdepth
