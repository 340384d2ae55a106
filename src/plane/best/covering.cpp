#include "plane/best/covering.hpp"

#include <cassert>

#include "plane/best/refuter.hpp"

namespace diskdepth {
namespace {

/// On the children of a node, which are on this level.
Containments verdicts_on(const Witness& witness, const SpaceTree& tree, int level, int parent) {
  if (witness.listing != nullptr) return (*witness.listing)[level][parent];
  unsigned held = 0;
  unsigned touched = 0;
  for (int i = 3; i >= 0; --i) {
    const auto [low, high] =
        tree[level].range(std::min(4 * parent + i, count_of(tree[level].boxes) - 1), witness.normal);
    held = 2 * held + static_cast<unsigned>(high < witness.threshold);
    touched = 2 * touched + static_cast<unsigned>(low < witness.threshold);
  }
  return {static_cast<std::uint8_t>(held), static_cast<std::uint8_t>(touched)};
}

class Covering {
 public:
  Covering(WitnessFinder& finder, Search& search, const PairBounds& pair_bounds)
      : search_(search),
        tree_(finder.tree()),
        candidates_(search, tree_, finder.copies(), pair_bounds),
        refuter_(finder, search, !search.is_traced()),
        touches_(tree_.height() + 2),
        share_(std::any_of(pair_bounds.begin(), pair_bounds.end(),
                           [&](PairBound p) { return p.with_ordinary > search.bar(); })
                   ? 1
                   : 0) {}

  /// Early passes follow just one pair below some level. They raise the bar all over the set, so that few
  /// witnesses are made against a low one.
  void run() {
    for (thinned_ = std::max(0, tree_.height() - 2); thinned_ >= 0 && !search_.is_done(); --thinned_) {
      if (thinned_ < search_.tuning.lowest_coarse_level) thinned_ = 0;
      const double end = share_ / (1 << thinned_);
      const double start = thinned_ > 0 ? end / 2 : end / 8;
      search_.heartbeat.begin_phase(start, end - start);
      const std::size_t proved = witnesses_.size();
      pass();
      if (refuter_.confirm()) continue;
      witnesses_.resize(proved);
      pass();
    }
  }

 private:
  /// A witness, and the pairs of children that it has points in both of.
  struct Touch {
    int witness;
    Pairs pairs;
  };

  void pass() {
    std::vector<Touch>& all = touches_.back();
    all.clear();
    for (int i = 0; i < count_of(witnesses_); ++i) all.push_back({i, 1});
    done_ = 0;
    visit(tree_.height(), 0, 0, 1, 1);
  }

  /// `place` is this pair's bit among its parent's.
  void visit(int level, int a, int b, Pairs place, double share) {
    assert(level > 0 && a <= b);
    const std::vector<Touch>& inherited = touches_[level + 1];
    std::vector<Touch>& touches = touches_[level];
    touches.clear();
    Pairs open = candidates_.above(refuter_.bar(), level - 1, a, b);
    const auto apply = [&](int witness) {
      const Containments on_a = verdicts_on(witnesses_[witness], tree_, level - 1, a);
      if ((open & pairs_of(on_a.touched, 0b1111)) == 0) return;
      const Containments on_b = verdicts_on(witnesses_[witness], tree_, level - 1, b);
      const Pairs touched = pairs_of(on_a.touched, on_b.touched);
      open &= ~pairs_of(on_a.held, on_b.held);  // Lemmas 1 and 2.
      if (level > 1 && (open & touched) != 0) touches.push_back({witness, touched});
    };
    search_.heartbeat.tick(20 + count_of(inherited));
    for (int i = 0; i < count_of(inherited) && open != 0; ++i) {
      if ((inherited[i].pairs & place) != 0) apply(inherited[i].witness);
    }
    const double until = done_ + share;
    while (open != 0 && !refuter_.may_be_done()) {
      // An open pair of children at random, so that the bar rises all over the set.
      const int start = search_.random.below(16);
      const int child = (start + std::countr_zero((open | open << 16U) >> start)) % 16;
      const double part = (until - done_) / std::popcount(open);
      open &= ~(1U << child);
      const int known = count_of(witnesses_);
      if (level > 1) {
        visit(level - 1, 4 * a + child / 4, 4 * b + child % 4, 1U << child, part);
      } else if (const auto witness = refuter_.settle(
                     {tree_.point_at(4 * a + child / 4), tree_.point_at(4 * b + child % 4)})) {
        witnesses_.push_back(*witness);
      }
      if (level <= thinned_) break;
      for (int i = known; i < count_of(witnesses_) && open != 0; ++i) apply(i);
    }
    search_.heartbeat.set_fraction(done_ = until);
  }

  Search& search_;
  const SpaceTree& tree_;
  Candidates candidates_;
  Refuter refuter_;
  std::vector<Witness> witnesses_;
  std::vector<std::vector<Touch>> touches_;  ///< For each level, those of the pair of nodes being visited.
  double share_;     ///< Of the progress: none if only the few pairs with an exceptional point are covered.
  int thinned_ = 0;  ///< At this level and below, the pass follows only one pair of children.
  double done_ = 0;
};

}  // namespace

void cover_pairs(WitnessFinder& finder, Search& search, const PairBounds& pair_bounds) {
  Covering(finder, search, pair_bounds).run();
}

}  // namespace diskdepth
