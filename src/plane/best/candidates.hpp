// Which pairs a covering has to visit.
#pragma once

#include "geometry/kd_tree.hpp"
#include "geometry/selection.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// One point's share of the upper bounds on pairs. Points are ordinary or exceptional. A pair of ordinary
/// points is bounded by the lesser of their `with_ordinary`, and a pair with an exceptional point by the
/// other's `with_exceptional`. The bound -1 leaves the pair to some other part of the search.
struct PairBound {
  bool is_exceptional = false;
  int with_ordinary = std::numeric_limits<int>::max();
  int with_exceptional = std::numeric_limits<int>::max();
};

using PairBounds = std::vector<PairBound>;

/// One bit for each pair of a child of one node and a child of another: 4 * first + second.
using Pairs = unsigned;

/// All pairs from two sets of children, each set a bit for each child.
inline Pairs pairs_of(unsigned firsts, unsigned seconds) {
  return ((firsts & 1U) | (firsts & 2U) << 3U | (firsts & 4U) << 6U | (firsts & 8U) << 9U) * seconds;
}

/// Each node of the tree keeps the highest bound among its points. A pair of nodes can hold a pair above the
/// bar only if both nodes do, so no such pair is passed over. Of a point's copies in one colour only the
/// first is taken, since the others have the same values (Lemma 3).
class Candidates {
 public:
  Candidates(const Search& search, const SpaceTree& tree, const Copies& copies,
             const PairBounds& pair_bounds);

  /// The pairs of children of nodes a and b that hold a pair with a bound above the bar, each once. The
  /// children are on level `below`.
  Pairs above(int bar, int below, int a, int b) const;

 private:
  void allow(int leaf, int role, int bound);

  /// A point can be a pair's end in several roles, and role r pairs with r ^ 1. Roles 0 and 1 are the ends of
  /// an ordinary pair. Role 2 is an exceptional first end, and 3 any second end. Role 4 is an exceptional
  /// second end, and 5 any first. There are only two roles if no point is exceptional.
  int roles_;
  std::vector<std::vector<int>> bounds_;  ///< For each level, node and role, the highest of its points.
};

}  // namespace diskdepth
