#include "plane/ring_tree.hpp"

#include <array>
#include <tuple>

#include "geometry/kd_tree.hpp"
#include "geometry/random.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {
namespace {

void build(RingTree::Node* node, Points points, std::span<const KdItem> items,
           const std::optional<Disk>& ring) {
  if (items.size() == 1) {
    *node = RingTree::leaf(points, items[0].index, ring);
    return;
  }
  const int part = first_part_of(count_of(items));
  const RingTree::Node& first = node[1];
  const RingTree::Node& second = node[2L * part];
  build(node + 1, points, items.first(part), ring);
  build(node + 2L * part, points, items.subspan(part), ring);
  *node = {first.box, std::min(first.least_power, second.least_power),
           std::max(first.most_power, second.most_power), count_of(items), first.point};
  node->box.add(second.box.low);
  node->box.add(second.box.high);
}

}  // namespace

std::optional<Disk> ring_of(Points points) {
  const Box box = bounds(points);
  const double spread = bulk_of(points).radius;
  if (max_norm(box.half_size()) > 1e100 || spread < 1e-30) return std::nullopt;
  const std::vector<int> sample = sample_of(count_of(points), 64);
  Random random(1);
  const auto any = [&] { return points[sample[random.below(count_of(sample))]]; };
  std::optional<Disk> ring;
  double least_stray = 0.1 * spread;
  std::vector<double> strays(sample.size());
  Selector select;
  for (int round = 0; round < std::min(48, count_of(points)); ++round) {
    const std::array three{any(), any(), any()};
    const Disk circle = circumdisk(three[0], three[1], three[2]);
    if (!(circle.radius > spread / 2 && circle.radius < 100 * spread)) continue;
    for (int i = 0; i < count_of(sample); ++i) strays[i] = std::abs(power_to(circle, points[sample[i]]));
    const double stray = select(strays, 3 * count_of(sample) / 4) / (2 * circle.radius);
    if (stray < least_stray) std::tie(least_stray, ring) = std::pair{stray, circle};
  }
  return ring;
}

RingTree::Node RingTree::leaf(Points points, int point, const std::optional<Disk>& ring) {
  const double power = ring ? power_to(*ring, points[point]) : 0;
  return {{points[point], points[point]}, power, power, 1, point};
}

RingTree::RingTree(Points points, const std::vector<int>& items, const std::optional<Disk>& ring)
    : nodes_(2 * items.size() - 1) {
  std::vector<KdItem> leaves(items.size());
  for (int i = 0; i < count_of(items); ++i) leaves[i] = {{points[items[i]].x, points[items[i]].y}, items[i]};
  sort_as_kd_tree(leaves);
  build(nodes_.data(), points, leaves, ring);
}

}  // namespace diskdepth
