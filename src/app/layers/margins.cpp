// Each edge says how many points lie beyond it.
#include "app/layers/layers.hpp"
#include "app/wording.hpp"

namespace diskdepth {

void paint_margins(const Figure& figure, Brush& brush) {
  if (!figure.shows(Layer::points)) return;
  const Box& viewport = brush.viewport();
  const Point half = viewport.half_size();
  const Point reach = half / brush.to_screen.scale;
  const Point center = figure.camera().center;
  const Box in_view{center - reach, center + reach};
  if (in_view.contains(figure.editor().extent().low) && in_view.contains(figure.editor().extent().high))
    return;
  std::array<int, 4> counts{};  // Left, right, below and above.
  for (const Point p : figure.scene().points) {
    const double across = (p.x - center.x) * half.y;
    const double up = (p.y - center.y) * half.x;
    const int side =
        std::abs(across) > std::abs(up) ? static_cast<int>(across > 0) : 2 + static_cast<int>(up > 0);
    counts[side] += static_cast<int>(!in_view.contains(p));
  }
  constexpr std::array<Point, 4> kWays{{{-1, 0}, {1, 0}, {0, 1}, {0, -1}}};
  for (int side = 0; side < 4; ++side) {
    if (counts[side] == 0) continue;
    const Point way = kWays[side];
    const Point tip = viewport.center() + Point{way.x * (half.x - 6), way.y * (half.y - 7)};
    for (const double wing : {-5, 5})
      brush.screen_line(tip, tip - way * 5 + left_normal(way) * wing, 1.5, brush.palette.tone(0.65));
    brush.note(tip + Point{side == 1 ? -10.0 : 10.0, 4 - 3 * way.y},
               side == 1 ? Picture::Align::right : Picture::Align::left,
               say("beyond", {{"count", counts[side]}}));
  }
}

}  // namespace diskdepth
