// The optimum of the diametral count: branch and bound over pairs of boxes. A pair is dropped when too many
// points lie outside all its disks, and those are counted by whole nodes of a tree (Lemma 8).
#include <array>

#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "geometry/twofold.hpp"
#include "plane/best/long_arcs.hpp"
#include "plane/best/ring_tree.hpp"
#include "plane/methods.hpp"

namespace diskdepth {
namespace {

using Node = RingTree::Node;

Lanes lesser(Lanes a, Lanes b) { return b < a ? b : a; }
Lanes greater(Lanes a, Lanes b) { return a < b ? b : a; }

/// The diametral disks of all pairs from two boxes. x and y each have a lane.
class Disks {
 public:
  enum class Verdict : std::uint8_t {
    outside,  ///< Of all the disks.
    inside,   ///< Of some disk, which for one pair is the disk. Smaller boxes may say otherwise.
    open
  };

  Disks(const Node& p, const Node& q, const std::optional<Disk>& ring)
      : p_{lanes_of(p.box.low), lanes_of(p.box.high)},
        q_{lanes_of(q.box.low), lanes_of(q.box.high)},
        scale_(
            unit_scale(std::max({1.0, max_norm(p.box.high - q.box.low), max_norm(q.box.high - p.box.low)}))),
        has_ring_(ring.has_value()),
        power_of_p_(p.most_power) {
    if (!ring) return;
    for (int axis = 0; axis < 2; ++axis) {
      const double center = lanes_of(ring->center)[axis];
      for (int end = 0; end < 2; ++end)
        sums_[end][axis] = (exact_sum(p_[end][axis], -center) + exact_sum(q_[end][axis], -center)).rounded();
    }
    noise_ = 0x1p-96 * ring->radius * ring->radius;
  }

  Verdict judge(const Node& node) const {
    const Lanes low = lanes_of(node.box.low);
    const Lanes high = lanes_of(node.box.high);
    if (has_ring_) {
      // The power of x to a disk is its power to the ring, less that of p, less (p + q) . (x - p).
      const Lanes from = low - p_[1];
      const Lanes to = high - p_[0];
      const Lanes most =
          greater(greater(sums_[0] * from, sums_[0] * to), greater(sums_[1] * from, sums_[1] * to));
      const Lanes least =
          greater(lesser(sums_[0] * from, sums_[0] * to), lesser(sums_[1] * from, sums_[1] * to));
      const auto sure_sign = [&](double power, Lanes tilt) {
        const double value = power - power_of_p_ - tilt[0] - tilt[1];
        const double size = std::abs(power) + std::abs(power_of_p_) + std::abs(tilt[0]) + std::abs(tilt[1]);
        return std::abs(value) > 16 * kRoundoff * size + noise_ ? value : 0;
      };
      if (sure_sign(node.least_power, most) > 0) return Verdict::outside;
      if (sure_sign(node.most_power, least) < 0) return Verdict::inside;
    }
    // x is outside the disk of p and q when its power (x - p) . (x - q) is positive. That is one term for
    // each axis, and each term is a product of two differences that range over intervals. A product is least
    // at the intervals' ends, so the least of four products bounds it below. The verdict `inside` only saves
    // time, except for one pair. There the power is convex in x, and so is greatest at a corner of x's box.
    const std::array<Lanes, 2> a{(low - p_[1]) * scale_, (high - p_[0]) * scale_};
    const std::array<Lanes, 2> b{(low - q_[1]) * scale_, (high - q_[0]) * scale_};
    if (is_surely_positive(lesser(lesser(a[0] * b[0], a[0] * b[1]), lesser(a[1] * b[0], a[1] * b[1]))))
      return Verdict::outside;
    const std::array<Lanes, 2> c{(high - p_[1]) * scale_, (low - p_[0]) * scale_};
    const std::array<Lanes, 2> d{(high - q_[1]) * scale_, (low - q_[0]) * scale_};
    const Lanes most = lesser(lesser(greater(a[0] * b[0], c[0] * d[0]), greater(a[0] * d[1], c[0] * b[1])),
                              lesser(greater(c[1] * b[0], a[1] * d[0]), greater(c[1] * d[1], a[1] * b[1])));
    return is_surely_positive(-most) ? Verdict::inside : Verdict::open;
  }

 private:
  /// Of the lanes' sum (bound 11 of docs/rounding.md). One that has overflowed is sure, unless the other has
  /// too.
  static bool is_surely_positive(Lanes terms) {
    const double most = std::max(terms[0], terms[1]);
    return most * (1 - 16 * kRoundoff) + std::min(terms[0], terms[1]) > kUnderflow;
  }

  std::array<Lanes, 2> p_;
  std::array<Lanes, 2> q_;
  double scale_;  ///< Keeps the powers of huge pairs finite.
  bool has_ring_;
  double power_of_p_;
  std::array<Lanes, 2> sums_{};  ///< Of p and q, from the ring's centre.
  double noise_ = 0;
};

class FullestDiametral {
 public:
  FullestDiametral(Points points, Search& search)
      : points_(points),
        search_(search),
        ring_(ring_of(points)),
        all_(points, all_indices(search.size()), ring_),
        filters_apply_(max_norm(bounds(points).half_size()) < 4e307) {}

  void run() {
    if (ring_ && goes_round(points_, ring_->center)) {
      for_each_long_arc(search_, ring_->center, [&](Pair pair) {
        if (search_.admits(pair))
          branch(RingTree::leaf(points_, pair.p, ring_), RingTree::leaf(points_, pair.q, ring_), 0);
      });
    } else if (search_.options.bichromatic) {
      branch(RingTree(points_, search_.firsts(), ring_).root(),
             RingTree(points_, search_.seconds(), ring_).root(), 1);
    } else {
      branch(all_.root(), all_.root(), 1);
    }
    if (!search_.is_satisfied()) search_.conclude();
  }

 private:
  /// A bound on the count of the boxes' pairs, made only as tight as decides whether it beats the bar. For
  /// one pair that does, it is the count.
  int bound(const Node& p, const Node& q) {
    const bool is_one_pair = p.is_one_position() && q.is_one_position();
    const Disks disks(p, q, ring_);
    int most = search_.size() - 2;
    int undecided = search_.size();
    queue_.assign(1, &all_.root());
    for (int next = 0; next < count_of(queue_) && most > search_.bar(); ++next) {
      if (!is_one_pair && most - undecided > search_.bar()) break;
      const Node& node = *queue_[next];
      Disks::Verdict verdict = filters_apply_ ? disks.judge(node) : Disks::Verdict::open;
      if (verdict == Disks::Verdict::open) {
        if (!node.is_one_position() && (is_one_pair || 16 * node.size > std::max(p.size, q.size))) {
          const auto [first, second] = RingTree::children_of(node);
          queue_.push_back(first);
          queue_.push_back(second);
          continue;
        }
        if (is_one_pair && diametral(p.box.low, q.box.low, node.box.low) < 0)
          verdict = Disks::Verdict::outside;
      }
      undecided -= node.size;
      if (verdict == Disks::Verdict::outside) most -= node.size;
    }
    search_.heartbeat.tick(4 * count_of(queue_));
    return most;
  }

  void branch(const Node& p, const Node& q, double share) {
    if (search_.is_done()) return;
    const int most = bound(p, q);
    if (most <= search_.bar()) {
      search_.rule_out(Rule::boxes, most, [&](Pair pair) {
        return p.box.contains(points_[pair.p]) && q.box.contains(points_[pair.q]);
      });
    }
    if (most > search_.bar() && !(p.is_one_position() && q.is_one_position())) return split(p, q, share);
    if (const Pair pair{p.point, q.point}; most > search_.bar() && search_.admits(pair)) {
      const int before = search_.best_value();
      search_.offer(pair, most);
      search_.record({.kind = StepKind::tried, .pair = pair, .value = most, .bar = before});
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
  std::optional<Disk> ring_;
  RingTree all_;
  bool filters_apply_;
  std::vector<const Node*> queue_;
  double done_ = 0;
};

}  // namespace

void search_fullest_diametral(Plane& plane, Search& search) {
  FullestDiametral(plane.points(), search).run();
}

}  // namespace diskdepth
