#include "app/layers/layers.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

/// Beside the rim, so that the picture says it in every export too.
void note_stand_in(const Figure& figure, Brush& brush) {
  const Disk& disk = figure.moment().disk;
  const Box& viewport = brush.viewport();
  const Point rim = brush.to_screen(disk.center + Point{0.8, 0.6} * disk.radius) + Point{8, -4};
  constexpr double kLength = 170;
  const bool fits = rim.x + kLength < viewport.high.x;
  const Point at{fits ? std::max(rim.x, viewport.low.x + 8) : viewport.high.x - 8,
                 std::max(std::min(rim.y, viewport.high.y - 8), viewport.low.y + 16)};
  brush.note(at, fits ? Picture::Align::left : Picture::Align::right,
             say(figure.question().measure == Measure::balanced ? "disk.not-uneven" : "disk.not-emptiest"),
             true);
}

}  // namespace

void paint_disk(const Figure& figure, Brush& brush) {
  if (!figure.shows_disk()) return;
  const PairView::Moment& moment = figure.moment();
  figure.is_geodesic() ? brush.geodesic_disk(moment.outline, brush.palette.disk)
                       : brush.disk(moment.disk, brush.palette.disk);
  if (moment.stands_in && !figure.shown()->attains_in_sight(figure.question().measure))
    note_stand_in(figure, brush);
}

}  // namespace diskdepth
