#include "plane/best/ring_tree.hpp"

#include "geometry/kd_tree.hpp"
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
