#include "plane/best/candidates.hpp"

namespace diskdepth {

Candidates::Candidates(const Search& search, const SpaceTree& tree, const Copies& copies,
                       const PairBounds& pair_bounds)
    : roles_(std::any_of(pair_bounds.begin(), pair_bounds.end(), [](PairBound p) { return p.is_exceptional; })
                 ? 6
                 : 2),
      bounds_(tree.height() + 1) {
  const int n = search.size();
  for (int level = 0; level <= tree.height(); ++level)
    bounds_[level].assign(roles_ * (tree[level].boxes.size() + 3), -1);
  std::vector<int> taken(n);  // For each position, a bit for each end of a pair.
  for (int leaf = 0; leaf < n; ++leaf) {
    const int point = tree.point_at(leaf);
    const auto [is_exceptional, with_ordinary, with_exceptional] = pair_bounds[point];
    for (int end = 0; end < 2; ++end) {
      if (search.options.bichromatic && static_cast<int>(search.color(point)) != end) continue;
      if ((taken[copies.firsts[point]] & 1 << end) != 0) continue;
      taken[copies.firsts[point]] |= 1 << end;
      allow(leaf, is_exceptional ? 2 + 2 * end : end, is_exceptional ? n : with_ordinary);
      if (roles_ > 2) allow(leaf, 5 - 2 * end, with_exceptional);
    }
  }
}

void Candidates::allow(int leaf, int role, int bound) {
  for (int level = 0; level < count_of(bounds_); ++level) {
    int& most = bounds_[level][roles_ * (leaf >> (2 * level)) + role];
    if (most >= bound) return;
    most = bound;
  }
}

Pairs Candidates::above(int bar, int below, int a, int b) const {
  const int* const highest = bounds_[below].data();
  const auto with = [&](int node, int role) {
    unsigned children = 0;
    for (int i = 3; i >= 0; --i)
      children = 2 * children + static_cast<unsigned>(highest[roles_ * (4 * node + i) + role] > bar);
    return children;
  };
  Pairs pairs = 0;
  for (int role = 0; role < roles_; ++role) pairs |= pairs_of(with(a, role), with(b, role ^ 1));
  // A node with itself: the bits above the diagonal, and those on it unless the children are points.
  return a != b ? pairs : pairs & (below == 0 ? 0x08ceU : 0x8cefU);
}

}  // namespace diskdepth
