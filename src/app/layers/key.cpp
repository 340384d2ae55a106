// The legend: what the bisector's colours mean, and which diagram has which order.
#include "app/layers/layers.hpp"
#include "app/layers/tags.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

void paint_ramp(const Figure& figure, const PairView& shown, Brush& brush) {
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

void paint_orders(const Figure& figure, Brush& brush) {
  const std::vector<int> orders = figure.drawn_orders();
  const Box& viewport = brush.viewport();
  if (orders.size() < 2) return;
  // It takes the corner where it crosses least.
  const Point size{84, 8 + 18.0 * count_of(orders)};
  const Box corners{viewport.low + Point{6, 6}, viewport.high - size - Point{6, 6}};
  Point corner{corners.high.x, corners.low.y};
  const auto clearance_at = [&](Point at) {
    return std::min(0.0, clearance_of({at, at + size}, brush.picture()));
  };
  for (const Point other : {corners.low, corners.high}) {
    if (clearance_at(other) > clearance_at(corner)) corner = other;
  }
  for (int i = 0; i < count_of(orders); ++i) {
    const Point left = corner + Point{8, 13 + 18.0 * i};
    brush.screen_line(left, left + Point{20, 0}, 2, color_of_order(i, brush.palette));
    brush.note(left + Point{27, 4}, Picture::Align::left, say("key.order", {{"order", orders[i]}}));
  }
}

}  // namespace

void paint_key(const Figure& figure, Brush& brush) {
  const Point half = brush.viewport().half_size();
  if (half.x <= 150 || half.y <= 100) return;
  if (figure.shown() != nullptr && figure.shows(Layer::bisector)) paint_ramp(figure, *figure.shown(), brush);
  if (figure.shows(Layer::diagram)) paint_orders(figure, brush);
}

}  // namespace diskdepth
