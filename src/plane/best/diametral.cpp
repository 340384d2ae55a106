// The plane's part in the search for the fullest diametral disk: its nodes are boxes (Lemmas 8 to 10).
#include "geometry/selection.hpp"
#include "plane/best/diametral_disks.hpp"
#include "plane/best/round_set.hpp"
#include "plane/methods.hpp"
#include "plane/paper/enclosing.hpp"

namespace diskdepth {
namespace {

using Node = RingTree::Node;

/// Nodes this many times smaller than the pairs' own are not split: those blur the disks by more. It only
/// loosens a bound.
constexpr int kFinest = 16;

/// About the smallest enclosing circle. If many pairs are nearly the best, their disks are nearly this one.
/// Any other circle would give the same answer, and none is used where the products of Lemma 9 could
/// overflow.
Disk ring_around(Plane& plane, Search& search) {
  const Disk ring = smallest_enclosing_disk(plane, search, false).disk;
  return plane.scale == 1 && ring.radius > 1e-30 && ring.radius < 1e30 ? ring : Disk{};
}

struct Boxes {
  static constexpr Rule kRule = Rule::boxes;
  static constexpr bool kIsExact = true;

  static double reach(const Node& node, const Node& from) {
    const Point gap = node.box.center() - from.box.center();
    return length(Point{std::abs(gap.x), std::abs(gap.y)} + node.box.half_size());
  }
  template <class BoundBy>
  int bound(const Node& p, const Node& q, const BoundBy& bound_by) const {
    if (round.applies_to(p, q)) {
      const int most = std::max(bound_by(round.judge_of(p, q, 1)), bound_by(round.judge_of(p, q, -1)));
      if (most <= search.bar() && !round.has_antipodes(p, q)) return most;
    }
    const bool is_one_pair = p.is_one_position() && q.is_one_position();
    const DiametralDisks disks(p, q, ring);
    return bound_by([&](const Node& node) {
      const Containment containment = filters_apply ? disks.judge(node) : Containment::open;
      const bool is_coarse = is_one_pair || kFinest * node.size > std::max(p.size, q.size);
      if (containment != Containment::open || (is_coarse && !node.is_one_position())) return containment;
      return is_one_pair && diametral(p.box.low, q.box.low, node.box.low) < 0 ? Containment::outside
                                                                              : Containment::inside;
    });
  }

  const Search& search;
  Disk ring;
  RoundSet round;
  bool filters_apply;  ///< No difference of coordinates overflows.
};

}  // namespace

void search_fullest_diametral(Plane& plane, Search& search) {
  const Points points = plane.points();
  const Disk ring = ring_around(plane, search);
  const RingTree all(points, all_indices(search.size()), ring);
  const Node& root = all.root();
  const Boxes boxes{search, ring, {ring, root.power}, max_norm(root.box.half_size()) < 4e307};
  // On a thin ring, points are counted in a second tree that is split by power too, unless Lemma 10 serves
  // every pair. Pairs still come from the first, whose nodes are small in the plane.
  const std::optional<Interval> shell = thin_shell_of(points, ring);
  std::optional<RingTree> by_power;
  if (shell && boxes.round.has_antipodes(root, root))
    by_power.emplace(points, all_indices(search.size()), ring, shell);
  DiametralSearch fullest(search, boxes, by_power ? by_power->root() : root);
  if (!search.options.bichromatic) return fullest.run(root, root);
  fullest.run(RingTree(points, search.firsts(), ring).root(),
              RingTree(points, search.seconds(), ring).root());
}

}  // namespace diskdepth
