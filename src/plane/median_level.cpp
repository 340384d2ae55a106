#include "plane/median_level.hpp"

namespace diskdepth {

void LevelWalk::note(const Dual& level, const Dual& rising) {
  Crossing crossing{std::min(level.rate, -rising.rate), level.point, rising.point};
  if (crossing.width <= widest.back().width) return;
  for (Crossing& kept : widest) {
    if (crossing.width > kept.width) std::swap(crossing, kept);
  }
}

bool LevelWalk::is_simple(std::span<const Dual> duals, const Slopes& slopes, double start) {
  const int size = count_of(duals);
  const int couples = (size + 1) / 2;
  intercepts_.assign(couples, Lanes{kInfinity, kInfinity});
  rates_.assign(couples, Lanes{});
  double tolerance = 0;
  int current = 0;
  for (int i = 0; i < size; ++i) {
    intercepts_[i / 2][i % 2] = duals[i].intercept;
    rates_[i / 2][i % 2] = duals[i].rate;
    tolerance = std::max(tolerance, 8 * slopes.slack(duals[i]));
    if (duals[i].at(slopes.from) == start) current = i;
  }
  // If just the two that cross are near each crossing, rounding has hidden no other and swapped no two.
  double slope = slopes.from;
  for (int expected = 1, steps = 0; steps < 4 * size; ++steps) {
    const Dual level = duals[current];
    LaneMask near{};
    LaneMask index{0, 1};
    LaneMask first{};
    Lanes haste{};  // One over the way to the first crossing.
    for (int i = 0; i < couples; ++i, index += 2) {
      const Lanes closing = rates_[i] - level.rate;
      const Lanes gap = intercepts_[i] - level.intercept - slope * closing;
      const LaneMask is_near = magnitude(gap) <= tolerance;
      const Lanes speed = closing / gap;
      const LaneMask is_first = (speed > haste) & ~is_near;
      near -= is_near;
      haste = is_first ? speed : haste;
      first = is_first ? index : first;
    }
    if (near[0] + near[1] != expected) return false;
    if (slope == slopes.to) return true;
    const int lane = static_cast<int>(haste[1] > haste[0]);
    slope = haste[lane] > 0 ? std::min(slope + 1 / haste[lane], slopes.to) : slopes.to;
    expected = slope < slopes.to ? 2 : 1;
    if (expected == 1) continue;
    current = static_cast<int>(first[lane]);
    note(level, duals[current]);
  }
  return false;
}

}  // namespace diskdepth
