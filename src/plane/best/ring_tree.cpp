#include "plane/best/ring_tree.hpp"

#include "geometry/kd_tree.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {
namespace {

// These only choose the splits.
constexpr double kPowerAxis = 0.1;  ///< The length of the third axis, the power, over the set's radius.
constexpr double kThin = 0.05;      ///< The most depth of a thin shell, in powers over the squared radius.
constexpr int kShellSample = 4096;

void build(RingTree::Node* node, Points points, std::span<const KdItem> items, const Disk& ring) {
  if (items.size() == 1) {
    const Point p = points[items[0].index];
    const double power = ring.radius > 0 ? power_to(ring, p) : 0;
    *node = {{p, p}, {power, power}, 1, items[0].index};
    return;
  }
  const int part = first_part_of(count_of(items));
  const RingTree::Node& first = node[1];
  const RingTree::Node& second = node[2L * part];
  build(node + 1, points, items.first(part), ring);
  build(node + 2L * part, points, items.subspan(part), ring);
  const Interval power{std::min(first.power.low, second.power.low),
                       std::max(first.power.high, second.power.high)};
  *node = {first.box, power, count_of(items), first.point};
  node->box.add(second.box.low);
  node->box.add(second.box.high);
}

}  // namespace

RingTree::RingTree(Points points, const std::vector<int>& items, const Disk& ring,
                   std::optional<Interval> shell)
    : nodes_(2 * items.size() - 1) {
  std::vector<KdItem> leaves(items.size());
  for (int i = 0; i < count_of(items); ++i) leaves[i] = {{points[items[i]].x, points[items[i]].y}, items[i]};
  if (shell) {
    const auto [inner, outer] = *shell;
    const double height = kPowerAxis * bulk_of(points).radius;
    for (KdItem& leaf : leaves)
      leaf.at.z = height / (1 + std::max(0.0, outer - power_to(ring, points[leaf.index])) /
                                    (outer - inner + kUnderflow));
  }
  sort_as_kd_tree(leaves);
  build(nodes_.data(), points, leaves, ring);
}

std::optional<Interval> thin_shell_of(Points points, const Disk& ring) {
  if (ring.radius == 0) return std::nullopt;
  std::vector<double> powers;
  for (const int i : sample_of(count_of(points), kShellSample)) powers.push_back(power_to(ring, points[i]));
  const Interval shell{Selector()(powers, 7 * (count_of(powers) / 8)),
                       *std::max_element(powers.begin(), powers.end())};
  return shell.low > -kThin * ring.radius * ring.radius ? std::optional(shell) : std::nullopt;
}

}  // namespace diskdepth
