#include "geometry/kd_tree.hpp"

#include "geometry/predicates.hpp"
#include "geometry/random.hpp"

namespace diskdepth {
namespace {

struct Extent {
  Vector low{kInfinity, kInfinity, kInfinity};
  Vector high{-kInfinity, -kInfinity, -kInfinity};

  void add(Vector at) {
    low = {std::min(low.x, at.x), std::min(low.y, at.y), std::min(low.z, at.z)};
    high = {std::max(high.x, at.x), std::max(high.y, at.y), std::max(high.z, at.z)};
  }
  Vector half() const { return high * 0.5 - low * 0.5; }
};

/// Widened by bound 6 of docs/rounding.md.
Cuboid around(std::span<const Cuboid> boxes) {
  Extent extent;
  for (const Cuboid& box : boxes) {
    extent.add(box.center - box.half);
    extent.add(box.center + box.half);
  }
  return {extent.low * 0.5 + extent.high * 0.5,
          extent.half() + (magnitudes(extent.low) + magnitudes(extent.high)) * (8 * kRoundoff)};
}

}  // namespace

void sort_as_kd_tree(std::span<KdItem> items) {
  if (items.size() < 2) return;
  Extent extent;
  for (const KdItem& item : items) extent.add(item.at);
  const Vector half = extent.half();
  const auto axis = half.z > std::max(half.x, half.y) ? &Vector::z
                    : half.y > half.x                 ? &Vector::y
                                                      : &Vector::x;
  const int part = first_part_of(count_of(items));
  std::nth_element(items.begin(), items.begin() + part, items.end(),
                   [axis](const KdItem& a, const KdItem& b) {
                     return a.at.*axis < b.at.*axis || (a.at.*axis == b.at.*axis && a.index < b.index);
                   });
  sort_as_kd_tree(items.first(part));
  sort_as_kd_tree(items.subspan(part));
}

SpaceTree::SpaceTree(const std::vector<Cuboid>& boxes) : order_(boxes.size()) {
  const int n = count_of(boxes);
  {
    std::vector<KdItem> items(n);
    // Seen from the middle, far points differ by their direction, which matters more than their distance.
    for (int i = 0; i < n; ++i) items[i] = {boxes[i].center * (1 / (8 + sum_norm(boxes[i].center))), i};
    sort_as_kd_tree(items);
    for (int i = 0; i < n; ++i) order_[i] = items[i].index;
  }
  Random random(1);
  for (int span = 1; levels_.size() < 2 || levels_.back().boxes.size() > 1; span *= 4) {
    const int size = (n + span - 1) / span;
    Level level{std::vector<Cuboid>(size), Cloud(size)};
    for (int i = 0; i < size; ++i) {
      if (span == 1) {
        level.boxes[i] = boxes[order_[i]];
        level.sample.set(i, level.boxes[i].center);
      } else {
        const std::vector<Cuboid>& below = levels_.back().boxes;
        level.boxes[i] = around(std::span(below).subspan(4UL * i, std::min(4, count_of(below) - 4 * i)));
        level.sample.set(i, levels_[0].sample[i * span + random.below(std::min(span, n - i * span))]);
      }
    }
    levels_.push_back(std::move(level));
  }
}

}  // namespace diskdepth
