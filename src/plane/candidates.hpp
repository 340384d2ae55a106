// Which pairs a covering has to visit.
#pragma once

#include "geometry/kd_tree.hpp"
#include "geometry/selection.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// Which of one point's pairs are worth a look. A pair of plain points has the lesser of their `with_plain`
/// as its cap, and a pair with an odd point has the other's `with_odd`.
struct Prospect {
  bool is_odd = false;
  int with_plain = std::numeric_limits<int>::max();
  int with_odd = std::numeric_limits<int>::max();
};

using Prospects = std::vector<Prospect>;

/// One bit for each pair of a child of one node and a child of another: 4 * first + second.
using Pairs = unsigned;

inline Pairs pairs_of(unsigned firsts, unsigned seconds) {
  return ((firsts & 1U) | (firsts & 2U) << 3U | (firsts & 4U) << 6U | (firsts & 8U) << 9U) * seconds;
}

/// Of the copies of a point in one colour, one is enough.
class Candidates {
 public:
  Candidates(const Search& search, const SpaceTree& tree, const Copies& copies, const Prospects& prospects);

  /// The pairs of children of nodes a and b that hold a pair with a cap above the bar, each once. The
  /// children are on level `below`.
  Pairs above(int bar, int below, int a, int b) const;

 private:
  void allow(int leaf, int role, int cap);

  /// In couples: a plain first and second; an odd first and any second; an odd second and any first.
  int roles_;
  std::vector<std::vector<int>> caps_;  ///< For each level, node and role, the highest of its points.
};

}  // namespace diskdepth
