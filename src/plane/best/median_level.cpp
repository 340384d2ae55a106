#include "plane/best/median_level.hpp"

namespace diskdepth {

void LevelWalk::note(const Dual& level, const Dual& rising) {
  const double nearer = std::min(level.rate, -rising.rate);
  const double farther = std::max(level.rate, -rising.rate);
  const std::array scores{farther <= reach ? nearer : 0, nearer, farther};
  for (int i = 0; i < count_of(rankings); ++i) {
    Crossing crossing{scores[i], level.point, rising.point};
    if (crossing.score <= rankings[i].back().score) continue;
    for (Crossing& kept : rankings[i]) {
      if (crossing.score > kept.score) std::swap(crossing, kept);
    }
  }
}

bool LevelWalk::is_simple(std::span<const Dual> duals, const Slopes& slopes, double start, int most_steps) {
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
  // Between two crossings each gap to the level is linear in the slope, so it is least at one of them. At
  // each crossing we check that only the two lines that cross are within the tolerance, which is twice the
  // error of a gap and more. Every other line then keeps its side throughout: rounding has hidden no crossing
  // and swapped no two, and no third line passes through one. If the check fails, the caller halves the range
  // instead.
  double slope = slopes.from;
  for (int expected = 1, steps = 0; steps < most_steps; ++steps) {
    const Dual level = duals[current];
    LaneMask near{};
    LaneMask index{0, 1};
    LaneMask first{};
    Lanes nearness{};  // One over the way to the first crossing.
    for (int i = 0; i < couples; ++i, index += 2) {
      const Lanes closing = rates_[i] - level.rate;
      const Lanes gap = intercepts_[i] - level.intercept - slope * closing;
      const LaneMask is_near = magnitude(gap) <= tolerance;
      const Lanes speed = closing / gap;
      const LaneMask is_first = (speed > nearness) & ~is_near;
      near -= is_near;
      nearness = is_first ? speed : nearness;
      first = is_first ? index : first;
    }
    if (near[0] + near[1] != expected) return false;
    if (slope == slopes.to) return true;
    const int lane = static_cast<int>(nearness[1] > nearness[0]);
    slope = nearness[lane] > 0 ? std::min(slope + 1 / nearness[lane], slopes.to) : slopes.to;
    expected = slope < slopes.to ? 2 : 1;
    if (expected == 1) continue;
    current = static_cast<int>(first[lane]);
    note(level, duals[current]);
  }
  return false;
}

}  // namespace diskdepth
