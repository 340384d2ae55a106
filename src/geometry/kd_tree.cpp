#include "geometry/kd_tree.hpp"

#include "geometry/random.hpp"

namespace diskdepth {
namespace {

/// Beyond this distance from the middle, points are split more by direction than by distance. Any split is
/// valid.
constexpr double kHorizon = 8;

/// A fit along the widest axis that is steeper than this has failed. Any frame is valid.
constexpr double kSteepest = 100;

struct Extent {
  Vector low{kInfinity, kInfinity, kInfinity};
  Vector high{-kInfinity, -kInfinity, -kInfinity};

  void add(Vector at) { std::tie(low, high) = std::pair{lesser(low, at), greater(high, at)}; }
  Vector middle() const { return low * 0.5 + high * 0.5; }
  Vector half() const { return high * 0.5 - low * 0.5; }
  auto widest() const {
    const auto [x, y, z] = half();
    return z > std::max(x, y) ? &Vector::z : y > x ? &Vector::y : &Vector::x;
  }
};

/// The least-squares line through the points, as a step of 1 along their widest axis. Any vector would do, so
/// one that overflow has spoilt is replaced by none.
Vector slope_of(std::span<const Vector> points, const Extent& extent) {
  const auto axis = extent.widest();
  Vector mean;
  for (const Vector point : points) mean = mean + point * (1.0 / count_of(points));
  Vector sum;
  for (const Vector point : points) sum = sum + (point - mean) * ((point - mean).*axis / extent.half().*axis);
  const Vector slope = sum * (1 / sum.*axis);
  return sum_norm(slope) < kSteepest ? slope : Vector{};
}

/// Bounds the points' boxes. Each vector of the frame takes up the points' widest coordinate, and what it
/// leaves of them goes to the next. The box holds the last rests, widened by bound 7 of docs/rounding.md.
Cuboid around(std::span<const Cuboid> points, std::span<Vector> frame, std::vector<Vector>& rests) {
  Cuboid box{points[0].center};
  Vector size;
  Extent extent;
  rests.clear();
  for (const Cuboid& point : points) {
    extent.add(rests.emplace_back(point.center - box.center));
    std::tie(size, box.half) =
        std::pair{greater(size, magnitudes(point.center)), greater(box.half, point.half)};
  }
  for (Vector& vector : frame) {
    const auto axis = extent.widest();
    const Vector slope = slope_of(rests, extent);
    vector = slope * extent.half().*axis;
    box.center = box.center + slope * extent.middle().*axis;
    size = size + magnitudes(vector);
    extent = {};
    for (Vector& rest : rests) extent.add(rest = rest - slope * rest.*axis);
  }
  return {box.center + extent.middle(), extent.half() + box.half + (size + box.half) * (128 * kRoundoff)};
}

}  // namespace

void sort_as_kd_tree(std::span<KdItem> items) {
  if (items.size() < 2) return;
  Extent extent;
  for (const KdItem& item : items) extent.add(item.at);
  const auto axis = extent.widest();
  const int part = first_part_of(count_of(items));
  std::nth_element(items.begin(), items.begin() + part, items.end(),
                   [axis](const KdItem& a, const KdItem& b) {
                     return a.at.*axis < b.at.*axis || (a.at.*axis == b.at.*axis && a.index < b.index);
                   });
  sort_as_kd_tree(items.first(part));
  sort_as_kd_tree(items.subspan(part));
}

SpaceTree::SpaceTree(std::vector<Cuboid> boxes, bool has_frames) : order_(boxes.size()) {
  const int n = count_of(boxes);
  {
    std::vector<KdItem> items(n);
    // Seen from the middle, far points differ by their direction, which matters more than their distance.
    for (int i = 0; i < n; ++i)
      items[i] = {boxes[i].center * (1 / (kHorizon + sum_norm(boxes[i].center))), i};
    sort_as_kd_tree(items);
    for (int i = 0; i < n; ++i) order_[i] = items[i].index;
  }
  std::vector<Cuboid> leaves(n);
  for (int i = 0; i < n; ++i) leaves[i] = boxes[order_[i]];
  boxes = std::vector<Cuboid>();  // Its memory serves the levels.
  Random random(1);
  std::vector<Vector> rests;
  for (int span = 1; levels_.size() < 2 || levels_.back().boxes.size() > 1; span *= 4) {
    Level& level = levels_.emplace_back(Level{{}, {}, Cloud((n + span - 1) / span)});
    level.boxes.reserve(level.sample.size());
    for (int i = 0; i < level.sample.size(); ++i) {
      const auto own = std::span(leaves).subspan(1UL * i * span, std::min(span, n - i * span));
      std::array<Vector, 2> frame;
      const Cuboid box = span == 1 ? own[0] : around(own, std::span(frame).first(has_frames ? 2 : 0), rests);
      level.boxes.emplace_back(box.center, box.half);
      if (has_frames && span > 1) level.frames.emplace_back(frame[0], frame[1]);
      level.sample.set(i, own[span == 1 ? 0 : random.below(count_of(own))].center);
    }
  }
}

}  // namespace diskdepth
