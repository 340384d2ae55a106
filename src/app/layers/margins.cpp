// What is said at the edges: how many points lie beyond each, and what the bisector's colours mean.
#include "app/layers/layers.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

void paint_points_beyond(const Figure& figure, Brush& brush) {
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

void paint_key(const Figure& figure, const PairView& shown, Brush& brush) {
  if (shown.least_weight() == shown.greatest_weight() || !figure.rules().values || !figure.rules().disk)
    return;
  constexpr int kSteps = 12;
  constexpr double kWidth = 96;
  // It takes the corner where it hides least, and none if each has a part of the polygon.
  const Box& viewport = brush.viewport();
  const auto hidden_at = [&](Point at) {
    const Box key{at - Point{12, 26}, at + Point{kWidth + 12, 26}};
    const Box near{at - Point{30, 36}, at + Point{kWidth + 30, 40}};
    int hidden = 0;
    for (const int end : {shown.pair().p, shown.pair().q})
      hidden += static_cast<int>(near.contains(brush.to_screen(figure.scene().points[end])));
    if (figure.scene().polygon.empty()) return hidden;
    const Box walls = bounds(figure.scene().polygon);
    const Point low = brush.to_screen({walls.low.x, walls.high.y});
    const Point high = brush.to_screen({walls.high.x, walls.low.y});
    const bool overlaps =
        key.low.x < high.x && low.x < key.high.x && key.low.y < high.y && low.y < key.high.y;
    return hidden + 4 * static_cast<int>(overlaps && !figure.projection());
  };
  Point left{viewport.low.x + 14, viewport.high.y - 24};
  if (const Point top{left.x, viewport.low.y + 28}; hidden_at(top) < hidden_at(left)) left = top;
  if (hidden_at(left) >= 4) return;
  for (int i = 0; i < kSteps; ++i) {
    const double share = i / (kSteps - 1.0);
    brush.screen_line(left + Point{kWidth * i / kSteps, 0}, left + Point{kWidth * (i + 1) / kSteps, 0},
                      ramp_width(share), brush.palette.ramp(share));
  }
  brush.note(left - Point{1, 8}, Picture::Align::left, say("key.title"));
  brush.note(left + Point{-1, 16}, Picture::Align::left, say_number(shown.least_weight()));
  brush.note(left + Point{kWidth + 1, 16}, Picture::Align::right, say_number(shown.greatest_weight()));
}

}  // namespace

void paint_margins(const Figure& figure, Brush& brush) {
  const Point half = brush.viewport().half_size();
  if (figure.shows(Layer::points)) paint_points_beyond(figure, brush);
  if (figure.shown() != nullptr && figure.shows(Layer::bisector) && half.x > 150 && half.y > 100)
    paint_key(figure, *figure.shown(), brush);
}

}  // namespace diskdepth
