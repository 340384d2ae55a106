// The optimum of the diametral count: branch and bound over pairs of boxes. A pair is dropped when too many
// points lie outside all its disks, and those are counted by whole nodes of a tree (Lemmas 8 and 9).
#include <cassert>

#include "geometry/selection.hpp"
#include "plane/best/diametral_disks.hpp"
#include "plane/methods.hpp"
#include "plane/paper/enclosing.hpp"

namespace diskdepth {
namespace {

using Node = RingTree::Node;
using Verdict = DiametralDisks::Verdict;

/// Nodes this many times smaller than the pairs' own are not split: those blur the disks by more. It only
/// loosens a bound.
constexpr int kFinest = 16;
/// A ring is thin if an eighth of the points have a power within this share of its squared radius.
constexpr double kThin = 0.05;

/// The smallest enclosing circle. If many pairs are nearly the best, their disks are nearly this one. Any
/// other circle would give the same answer, and none is used where the products of Lemma 9 could overflow.
Disk ring_around(Plane& plane, Search& search) {
  const Disk ring = smallest_enclosing_disk(plane, search, false).disk;
  return !plane.is_rescaled() && ring.radius > 1e-30 && ring.radius < 1e30 ? ring : Disk{};
}

class FullestDiametral {
 public:
  FullestDiametral(Plane& plane, Search& search)
      : points_(plane.points()),
        search_(search),
        ring_(ring_around(plane, search)),
        is_thin_(ring_.radius > 0 &&
                 outer_shell_of(points_, ring_).low > -kThin * ring_.radius * ring_.radius),
        all_(points_, all_indices(search.size()), ring_, is_thin_),
        filters_apply_(max_norm(bounds(points_).half_size()) < 4e307) {}

  void run() {
    // Pairs come from nodes that are small in the plane, which those of a tree split by power are not.
    std::optional<RingTree> firsts;
    std::optional<RingTree> seconds;
    if (is_thin_ || search_.options.bichromatic) firsts.emplace(points_, search_.firsts(), ring_);
    if (search_.options.bichromatic) seconds.emplace(points_, search_.seconds(), ring_);
    const Node& root = (firsts ? *firsts : all_).root();
    branch(root, seconds ? seconds->root() : root, 1);
    if (!search_.is_satisfied()) search_.conclude();
  }

 private:
  /// A bound on the count of the boxes' pairs, made only as tight as decides whether it beats the bar. For
  /// one pair that does, it is the count.
  int bound(const Node& p, const Node& q) {
    const bool is_one_pair = p.is_one_position() && q.is_one_position();
    const DiametralDisks disks(p, q, ring_);
    int most = search_.size() - 2;
    int undecided = search_.size();
    queue_.assign(1, &all_.root());
    for (int next = 0; next < count_of(queue_) && most > search_.bar(); ++next) {
      if (!is_one_pair && most - undecided > search_.bar()) break;
      const Node& node = *queue_[next];
      Verdict verdict = filters_apply_ ? disks.judge(node) : Verdict::open;
      if (verdict == Verdict::open) {
        if (!node.is_one_position() && (is_one_pair || kFinest * node.size > std::max(p.size, q.size))) {
          const auto [first, second] = RingTree::children_of(node);
          queue_.push_back(first);
          queue_.push_back(second);
          continue;
        }
        if (is_one_pair && diametral(p.box.low, q.box.low, node.box.low) < 0) verdict = Verdict::outside;
      }
      undecided -= node.size;
      if (verdict == Verdict::outside) most -= node.size;
    }
    assert(!is_one_pair || most <= search_.bar() || undecided == 0);  // A count leaves no point out.
    search_.heartbeat.tick(4 * count_of(queue_));
    return most;
  }

  void branch(const Node& p, const Node& q, double share) {
    if (search_.is_done()) return;
    const int most = bound(p, q);
    const Pair pair{p.point, q.point};
    if (most <= search_.bar()) {
      search_.rule_out(Rule::boxes, most, [&](Pair other) { return p.has(other.p) && q.has(other.q); });
    } else if (!p.is_one_position() || !q.is_one_position()) {
      return split(p, q, share);
    } else if (search_.admits(pair)) {
      search_.record({.kind = StepKind::tried, .pair = pair, .value = most, .bar = search_.best_value()});
      search_.offer(pair, most);
    }
    search_.heartbeat.set_fraction(done_ += share);
  }

  void split(const Node& p, const Node& q, double share) {
    const auto width = [](const Node& node) {
      return node.is_one_position() ? -1 : max_norm(node.box.half_size());
    };
    if (width(q) > width(p)) return split(q, p, share);
    auto [first, second] = RingTree::children_of(p);
    if (&p == &q) {
      branch(*first, *second, share / 2);
      branch(*first, *first, share / 4);
      return branch(*second, *second, share / 4);
    }
    // The farther half first, since large disks tend to be full.
    const auto reach = [&](const Node* half) {
      const Point gap = half->box.center() - q.box.center();
      return length(Point{std::abs(gap.x), std::abs(gap.y)} + half->box.half_size());
    };
    if (reach(second) > reach(first)) std::swap(first, second);
    branch(*first, q, share / 2);
    branch(*second, q, share / 2);
  }

  Points points_;
  Search& search_;
  Disk ring_;
  bool is_thin_;
  RingTree all_;
  bool filters_apply_;
  std::vector<const Node*> queue_;
  double done_ = 0;
};

}  // namespace

void search_fullest_diametral(Plane& plane, Search& search) { FullestDiametral(plane, search).run(); }

}  // namespace diskdepth
