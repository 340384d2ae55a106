#include "plane/covering.hpp"

#include <array>
#include <utility>

#include "geometry/lanes.hpp"
#include "plane/rim_witnesses.hpp"

namespace diskdepth {
namespace {

/// The boxes of two nodes' children: child i of each node shares the i-th pair of lanes.
class Children {
 public:
  Children(const std::vector<Cuboid>& boxes, int a, int b) {
    for (int i = 0; i < 4; ++i) {
      const Cuboid& first = boxes[std::min(4 * a + i, count_of(boxes) - 1)];
      const Cuboid& second = boxes[std::min(4 * b + i, count_of(boxes) - 1)];
      for (int axis = 0; axis < 3; ++axis) {
        centers_[i][axis] = Lanes{first.center[axis], second.center[axis]};
        halves_[i][axis] = Lanes{first.half[axis], second.half[axis]};
      }
    }
  }

  /// The pairs that the witness holds, and those that it touches.
  std::pair<Pairs, Pairs> meet(const Witness& witness) const {
    const Vector normal = witness.normal;
    const Vector size = magnitudes(normal);
    LaneMask held{};
    LaneMask touched{};
    for (int i = 3; i >= 0; --i) {
      const Lanes center = centers_[i][0] * normal.x + centers_[i][1] * normal.y + centers_[i][2] * normal.z;
      const Lanes reach = halves_[i][0] * size.x + halves_[i][1] * size.y + halves_[i][2] * size.z;
      held = held + held - (center + reach < witness.threshold);
      touched = touched + touched - (center - reach < witness.threshold);
    }
    return {pairs_of(held[0], held[1]), pairs_of(touched[0], touched[1])};
  }

 private:
  std::array<std::array<Lanes, 3>, 4> centers_{};
  std::array<std::array<Lanes, 3>, 4> halves_{};
};

class Covering {
 public:
  Covering(WitnessFinder& finder, Search& search, const Prospects& prospects)
      : finder_(finder),
        search_(search),
        tree_(finder.tree()),
        candidates_(search, tree_, finder.copies(), prospects),
        rims_(search.setting.points()),
        touches_(tree_.height() + 2),
        trusts_estimates_(!search.is_traced()),
        share_(std::any_of(prospects.begin(), prospects.end(),
                           [&](Prospect p) { return p.with_plain > search.bar(); })
                   ? 1
                   : 0) {}

  /// Early passes follow just one pair below some level. They raise the bar all over the set, so that few
  /// witnesses are made against a low one. At the lowest levels they would cost almost as much as the last.
  void run() {
    for (thinned_ = std::max(0, tree_.height() - 2); thinned_ >= 0 && !search_.is_done(); --thinned_) {
      if (thinned_ < 3) thinned_ = 0;
      const double end = share_ / (1 << thinned_);
      const double start = thinned_ > 0 ? end / 2 : end / 8;
      search_.heartbeat.begin_phase(start, end - start);
      const std::size_t proved = witnesses_.size();
      pass();
      if (confirm_hope()) continue;
      witnesses_.resize(proved);
      rims_ = RimWitnesses(search_.setting.points());
      trusts_estimates_ = false;
      pass();
    }
  }

 private:
  static constexpr int kBatch = 32;

  struct Touch {
    int witness;
    Pairs pairs;
  };

  /// A pair whose estimate has raised the bar. Its exact sweep waits, since a better one may come soon.
  struct Hope {
    Pair pair;
    int value = -1;
  };

  int bar() const { return std::max(search_.bar(), hope_.value); }
  bool may_be_done() const {
    return search_.is_done() || bar() >= search_.bound() ||
           hope_.value >= search_.options.at_least.value_or(search_.size());
  }

  /// Says whether the bar that the pass used was a true one.
  bool confirm_hope() {
    const Hope hope = std::exchange(hope_, {});
    if (hope.value > search_.bar()) search_.try_pair(hope.pair);
    return search_.bar() >= hope.value;
  }

  void pass() {
    std::vector<Touch>& all = touches_.back();
    all.clear();
    for (int i = 0; i < count_of(witnesses_); ++i) all.push_back({i, 1});
    done_ = 0;
    visit(tree_.height(), 0, 0, 1, 1);
  }

  /// `place` is this pair's bit among its parent's.
  void visit(int level, int a, int b, Pairs place, double share) {
    const Children children(tree_[level - 1].boxes, a, b);
    const std::vector<Touch>& inherited = touches_[level + 1];
    std::vector<Touch>& touches = touches_[level];
    touches.clear();
    Pairs open = candidates_.above(bar(), level - 1, a, b);
    // In batches, so that no branch waits on a witness's verdict.
    std::array<Touch, kBatch> batch{};
    const auto apply = [&](int size) {
      int kept = 0;
      for (int i = 0; i < size; ++i) {
        const auto [held, touched] = children.meet(witnesses_[batch[i].witness]);
        open &= ~held;
        batch[kept] = {batch[i].witness, touched};
        kept += static_cast<int>((open & touched) != 0);
      }
      if (level > 1) touches.insert(touches.end(), batch.begin(), batch.begin() + kept);
    };
    search_.heartbeat.tick(20 + count_of(inherited));
    for (int i = 0; i < count_of(inherited) && open != 0;) {
      int size = 0;
      for (const int end = std::min(i + kBatch, count_of(inherited)); i < end; ++i) {
        batch[size] = inherited[i];
        size += static_cast<int>((inherited[i].pairs & place) != 0);
      }
      apply(size);
    }
    const double until = done_ + share;
    while (open != 0 && !may_be_done()) {
      const int start = search_.random.below(16);
      const int child = (start + std::countr_zero((open | open << 16U) >> start)) % 16;
      const double part = (until - done_) / std::popcount(open);
      open &= ~(1U << child);
      const int known = count_of(witnesses_);
      if (level > 1) {
        visit(level - 1, 4 * a + child / 4, 4 * b + child % 4, 1U << child, part);
      } else {
        probe({tree_.point_at(4 * a + child / 4), tree_.point_at(4 * b + child % 4)});
      }
      if (level <= thinned_) break;
      for (int i = known; i < count_of(witnesses_) && open != 0; ++i) {
        batch[0].witness = i;
        apply(1);
      }
    }
    search_.heartbeat.set_fraction(done_ = until);
  }

  void probe(Pair pair) {
    if (finder_.copies().at(pair.q) > finder_.copies().at(pair.p)) std::swap(pair.p, pair.q);
    if (!search_.admits(pair) || rims_.hold(pair.p, pair.q)) return;
    search_.heartbeat.tick(search_.size() / 8);
    std::optional<Witness> witness = finder_.from_samples(pair, bar());
    if (!witness) {
      const PencilSweep::Estimate estimate = finder_.estimate(pair);
      const bool is_promising = estimate.value > bar();
      if (is_promising && trusts_estimates_) hope_ = {pair, estimate.value};
      const bool is_swept = is_promising && !trusts_estimates_;
      if (is_swept) search_.try_pair(pair);
      witness = finder_.inflate(estimate.normal, bar(), pair);
      if (!is_swept && !finder_.holds(*witness, pair) && !is_held_at_rim(pair, estimate.normal))
        search_.try_pair(pair);
    }
    witnesses_.push_back(*witness);
    if (search_.is_traced() && finder_.holds(*witness, pair) && bar() > 0) {
      const double pairs = (bar() + 2.0) * (bar() + 1) / 2;
      search_.record({.kind = StepKind::pruned,
                      .pair = pair,
                      .bar = bar(),
                      .count = static_cast<int>(std::min(pairs, 2e9))});
    }
  }

  bool is_held_at_rim(Pair pair, Vector normal) {
    if (search_.measure() != Measure::balanced || finder_.copies().at(pair.p) == 1 || bar() < 0) return false;
    const Spread& spread = finder_.spread();
    const Point p = search_.setting.points()[pair.p];
    rims_.add(pair.p, pair.q, spread.normal_in_plane(p, spread.cloud()[pair.p], normal), bar());
    return rims_.hold(pair.p, pair.q);
  }

  WitnessFinder& finder_;
  Search& search_;
  const SpaceTree& tree_;
  Candidates candidates_;
  std::vector<Witness> witnesses_;
  RimWitnesses rims_;
  std::vector<std::vector<Touch>> touches_;  ///< For each level, those of the pair of nodes being visited.
  Hope hope_;
  bool trusts_estimates_;
  double share_;  ///< Of the progress: none if only the few pairs with an odd point are covered.
  int thinned_ = 0;
  double done_ = 0;
};

}  // namespace

void cover_pairs(WitnessFinder& finder, Search& search, const Prospects& prospects) {
  Covering(finder, search, prospects).run();
}

void settle_pair(WitnessFinder& finder, Search& search, Pair pair) {
  search.heartbeat.tick(search.size() / 8);
  if (finder.from_samples(pair, search.bar())) return;
  if (!finder.holds(finder.inflate(finder.estimate(pair).normal, search.bar(), pair), pair))
    search.try_pair(pair);
}

}  // namespace diskdepth
