// The optimum of the diametral count, by branch and bound over pairs of a tree's nodes (Lemma 8).
#pragma once

#include <cassert>

#include "search/point_tree.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// Where one node's points are, to the diametral disks of all pairs from two others. A bound rests only on
/// `outside`. The containment `inside` ends the inquiry into a node, and `open` hands it to the node's
/// halves.
enum class Containment : std::uint8_t { outside, inside, open };

/// A pair of nodes is discarded when too many points lie outside all its disks. Otherwise its wider node is
/// halved, and the halves share out its pairs. So each pair is discarded or counted.
///
/// A node's `width()` is negative if it cannot be halved. `Metric` is the plane's or a polygon's part:
/// - `reach(node, from)` guesses how far the first node extends from the second.
/// - `bound(p, q, bound_by)` bounds the pairs' counts. It hands `bound_by` a judge: a function from a
///   node to its containment.
/// - `kRule` names its lemma for the auditor.
/// - `kIsExact` says that for two positions the containment `inside` is as sure as `outside`.
template <class Metric, class Node>
class DiametralSearch {
 public:
  /// `all` is the root of a tree of all the points.
  DiametralSearch(Search& search, const Metric& metric, const Node& all)
      : search_(search), metric_(metric), all_(all) {}

  /// Settles the pairs with one point in each of two roots, which are the same or share no point.
  void run(const Node& firsts, const Node& seconds) {
    branch(firsts, seconds, 1);
    if (!search_.is_satisfied()) search_.conclude();
  }

 private:
  /// `share` is this pair of nodes' part of the progress.
  void branch(const Node& p, const Node& q, double share) {
    if (search_.is_done()) return;
    search_.heartbeat.tick(100);
    const bool is_one_pair = p.width() < 0 && q.width() < 0;
    const int most = metric_.bound(p, q, [&](const auto& judge) { return bound_by(judge, is_one_pair); });
    const Pair pair{p.point, q.point};
    if (most <= search_.bar()) {
      search_.rule_out(Metric::kRule, most,
                       [&](Pair other) { return has_point(p, other.p) && has_point(q, other.q); });
    } else if (!is_one_pair) {
      return q.width() > p.width() ? split(q, p, share) : split(p, q, share);
    } else if (search_.admits(pair)) {
      search_.try_pair(pair, Metric::kIsExact ? std::optional(most) : std::nullopt);
    }
    search_.heartbeat.set_fraction(done_ += share);
  }

  void split(const Node& p, const Node& q, double share) {
    auto [first, second] = halves_of(p);
    if (&p == &q) {
      branch(*first, *second, share / 2);
      branch(*first, *first, share / 4);
      return branch(*second, *second, share / 4);
    }
    // The farther half first, since large disks tend to be full.
    if (metric_.reach(*second, q) > metric_.reach(*first, q)) std::swap(first, second);
    branch(*first, q, share / 2);
    branch(*second, q, share / 2);
  }

  /// A bound on the counts of the judge's disks, made only as tight as decides whether it beats the bar. For
  /// one pair that does, every node has been decided.
  template <class Judge>
  int bound_by(const Judge& judge, bool is_one_pair) {
    // Neighbouring pairs tend to miss the same points. On a circle they take turns at missing two halves.
    for (const std::vector<const Node*>& missed : last_missed_) {
      int most = search_.size() - 2;
      for (int i = 0; i < count_of(missed) && judge(*missed[i]) == Containment::outside; ++i) {
        if ((most -= missed[i]->size) <= search_.bar()) return most;
      }
    }
    int most = search_.size() - 2;
    int undecided = search_.size();
    missed_.clear();
    queue_.assign(1, &all_);
    for (int next = 0; next < count_of(queue_) && most > search_.bar(); ++next) {
      if (!(is_one_pair && Metric::kIsExact) && most - undecided > search_.bar()) break;
      const Node& node = *queue_[next];
      const Containment containment = judge(node);
      if (containment == Containment::open) {
        queue_.push_back(halves_of(node).first);
        queue_.push_back(halves_of(node).second);
        continue;
      }
      undecided -= node.size;
      if (containment == Containment::outside) most -= missed_.emplace_back(&node)->size;
    }
    assert(!is_one_pair || !Metric::kIsExact || most <= search_.bar() || undecided == 0);
    search_.heartbeat.tick(8 * count_of(queue_));
    if (most <= search_.bar()) {
      last_missed_[1].swap(last_missed_[0]);
      last_missed_[0].swap(missed_);
    }
    return most;
  }

  Search& search_;
  const Metric& metric_;
  const Node& all_;
  std::vector<const Node*> queue_;
  std::vector<const Node*> missed_;
  std::array<std::vector<const Node*>, 2> last_missed_;  ///< Each of nodes that share no point.
  double done_ = 0;
};

}  // namespace diskdepth
