#include "app/layers/layers.hpp"

namespace diskdepth {
namespace {

void paint_course(const Figure& figure, const PairView& shown, Brush& brush) {
  const Profile& profile = shown.profile();
  const double range = std::max(1, shown.greatest_weight() - shown.least_weight());
  const auto share_of = [&](int segment) {
    return (profile.weights[segment] - shown.least_weight()) / range;
  };
  const auto width_of = [&](int segment) {
    return figure.rules().values ? ramp_width(share_of(segment)) : 1.5;
  };
  const auto color_of = [&](int segment) {
    return figure.rules().values ? brush.palette.ramp(share_of(segment)) : brush.palette.tone(0.4);
  };
  if (shown.is_geodesic()) {
    const auto& course = shown.course();
    for (std::size_t i = 1; i < course.size(); ++i) {
      const int segment = static_cast<int>(course[i - 1].slide);
      brush.line(course[i - 1].at, course[i].at, width_of(segment), color_of(segment));
    }
    return;
  }
  const Point p = brush.to_screen(figure.scene().points[shown.pair().p]);
  const Point q = brush.to_screen(figure.scene().points[shown.pair().q]);
  const Point middle = midpoint(p, q);
  const Point step = left_normal(q - p) / 2;  // On screen y points down, so this is to the right.
  const double pixel = 1 / length(step);
  const double nearest = dot(brush.viewport().center() - middle, step * pixel) * pixel;
  const double reach = (length(brush.viewport().half_size()) + 8) * pixel;
  if (!std::isfinite(nearest + reach)) return;
  double from = nearest - reach;
  for (int piece = 0, segment = 0; from < nearest + reach && piece < 10'000; ++piece) {
    segment = profile.segment_at(from, segment);
    const double to = std::clamp(profile.cuts[segment + 1], from + 1.5 * pixel, nearest + reach + 2 * pixel);
    brush.screen_line(middle + step * from, middle + step * to, width_of(segment), color_of(segment));
    from = to;
  }
}

/// The centre, as a handle. Where it cannot be dragged, an arrow shows which way the sweep goes on.
void paint_center(const Figure& figure, const PairView& shown, Brush& brush) {
  const PairView::Moment& moment = figure.moment();
  const Palette& palette = brush.palette;
  brush.dot(moment.disk.center, 6.5, palette.background, palette.disk, 2.5);
  brush.dot(moment.disk.center, 2, palette.disk);
  if (figure.rules().slide || figure.rules().values) return;
  const Point at = brush.to_screen(moment.disk.center);
  const Point ahead = brush.to_screen(shown.center_at(moment.segment + 1.5)) - at;
  if (!(length(ahead) > 0)) return;
  const Point unit = ahead / length(ahead);
  brush.screen_line(at, at + unit * 36, 2.5, palette.disk);
  brush.arrowhead(at, at + unit * 36, 2.5, palette.disk);
}

}  // namespace

void paint_bisector(const Figure& figure, Brush& brush) {
  const PairView* const shown = figure.shown();
  const Step* const step = figure.playback().step();
  if (shown == nullptr || !figure.rules().disk ||
      (step != nullptr && (step->kind == StepKind::enclosing || step->kind == StepKind::turned)))
    return;
  paint_course(figure, *shown, brush);
  if (figure.shows_disk()) paint_center(figure, *shown, brush);
}

}  // namespace diskdepth
