// The paper's central picture: a tick at each cut of the bisector, and beside each segment its weight.
#include "app/layers/layers.hpp"
#include "app/layers/tags.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

/// A place on the bisector and the unit vector along it there, in pixels.
struct Station {
  Point at;
  Point heading;
};

Station station_at(const PairView& shown, double position, const Brush& brush) {
  const double nudge = shown.is_geodesic() ? 1e-4 * shown.profile().cuts.back() : 1;
  const auto center_at = [&](double place) { return brush.to_screen(shown.disk_at(place).center); };
  const auto [first, last] = std::pair{shown.profile().cuts.front(), shown.profile().cuts.back()};
  const Point along =
      center_at(std::min(position + nudge, last)) - center_at(std::max(position - nudge, first));
  return {center_at(position), along / length(along)};
}

/// A position so far along a segment. An endless one is labelled near its end, where the figure is.
double position_in(double from, double to, double share, double pixel) {
  const double reach = 60 * pixel;
  if (from == -kInfinity) return (to == kInfinity ? reach / 2 : to) - reach * (1 - share);
  return to == kInfinity ? from + reach * share : from + (to - from) * share;
}

/// In the middle, above the bisector or to its right, unless something is in the way there.
void write_weight(const PairView& shown, int segment, double room, double pixel, Brush& brush) {
  const Profile& profile = shown.profile();
  std::string text = say_number(profile.weights[segment]);
  const Point half{3.5 * count_of(text), 5};
  const auto reach_along = [&](Point way) { return dot(half, {std::abs(way.x), std::abs(way.y)}); };
  const bool looks_around = brush.picture().lines.size() + brush.picture().dots.size() < 3000;
  std::optional<Point> best;
  double widest = -kInfinity;
  for (const double turn : {1, -1}) {
    for (const double share : {0.5, 0.3, 0.7}) {
      const auto [at, heading] = station_at(
          shown, position_in(profile.cuts[segment], profile.cuts[segment + 1], share, pixel), brush);
      Point side = left_normal(heading);
      side = side * (side.x < 2 * side.y ? -turn : turn);
      const Point center = at + side * (reach_along(side) + 8);
      const bool fits = room * std::min(share, 1 - share) >= reach_along(heading) + 1 &&
                        brush.viewport().contains(center - half) && brush.viewport().contains(center + half);
      if (!fits || widest >= 2) continue;
      const double clearance =
          looks_around ? clearance_of({center - half, center + half}, brush.picture()) : 2;
      if (clearance > widest) std::tie(best, widest) = std::pair{center, clearance};
    }
  }
  if (best) brush.note(*best + Point{0, 4.3}, Picture::Align::center, std::move(text), true);
}

}  // namespace

void paint_weights(const Figure& figure, Brush& brush) {
  const PairView* const shown = figure.shown();
  if (shown == nullptr || !figure.rules().disk || !figure.rules().values) return;
  const Profile& profile = shown->profile();
  const double pixel =
      1 / (distance(shown->disk_at(0).center, shown->disk_at(1).center) * brush.to_screen.scale);
  const Rgba color = brush.palette.tone(0.8);
  Point last{kInfinity, kInfinity};
  for (int cut = 1; cut < profile.segments(); ++cut) {
    const Point at = brush.to_screen(shown->disk_at(profile.cuts[cut]).center);
    if (!brush.viewport().contains(at) || distance(at, last) < 2.5) continue;
    const Point across = left_normal(station_at(*shown, profile.cuts[cut], brush).heading) * 5;
    brush.screen_line(at - across, at + across, 1.25, color);
    last = at;
  }
  for (int segment = 0; segment < profile.segments(); ++segment) {
    const auto [from, to] = std::pair{profile.cuts[segment], profile.cuts[segment + 1]};
    const bool is_endless = from == -kInfinity || to == kInfinity;
    const double room =
        is_endless ? kInfinity
                   : distance(shown->disk_at(from).center, shown->disk_at(to).center) * brush.to_screen.scale;
    if (room >= 9) write_weight(*shown, segment, room, pixel, brush);
  }
}

}  // namespace diskdepth
