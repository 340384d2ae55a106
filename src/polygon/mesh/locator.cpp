#include "polygon/mesh/locator.hpp"

#include <bit>
#include <numeric>

#include "geometry/hull.hpp"
#include "geometry/predicates.hpp"

namespace diskdepth {

int Locator::Spine::node() const {
  return last & -static_cast<int>(std::bit_floor(static_cast<unsigned>(first ^ last)));
}

/// One point's search of one node. Each spine that it meets rules out those beyond that spine.
class Locator::Query {
 public:
  Query(const Locator& locator, Point p, int slab, int node)
      : locator_(locator),
        p_(p),
        slab_(slab),
        way_(static_cast<int>(slab > node)),
        low_(locator.starts_[node]),
        high_(locator.starts_[node + 1]) {}

  int run() {
    const int begin = low_;
    const int end = high_;
    if (meet(begin, end)) descend(begin, end);
    return found_;
  }

 private:
  bool is_open(int begin, int end) const {
    return found_ < 0 && std::max(begin, low_) < std::min(end, high_);
  }

  /// Compares the point with the range's winner. Returns false if nothing in the range can hold it.
  bool meet(int begin, int end) {
    if (!is_open(begin, end)) return false;
    const int at = locator_.winner(begin, end, way_);
    const Spine& spine = locator_.spines_[at];
    if (slab_ <= spine.first || slab_ > spine.last) return false;
    if (!is_open(at, at + 1)) return true;
    const Point first = locator_.corners_[spine.first];
    const Point last = locator_.corners_[spine.last];
    const Point tip = locator_.corners_[spine.tip];
    const int side = orientation(first, last, p_);
    const bool is_past_tip = slab_ > spine.tip;
    if (side != -spine.side &&
        orientation(is_past_tip ? tip : first, is_past_tip ? last : tip, p_) != spine.side)
      found_ = spine.triangle;
    (side > 0 ? low_ : high_) = side > 0 ? at + 1 : at;
    return true;
  }

  /// Meeting both halves before entering either keeps the search to a few ranges of each size.
  void descend(int begin, int end) {
    if (end - begin == 1 || !is_open(begin, end)) return;
    const int middle = (begin + end) / 2;
    const bool lower = meet(begin, middle);
    const bool upper = meet(middle, end);
    if (lower) descend(begin, middle);
    if (upper) descend(middle, end);
  }

  const Locator& locator_;
  Point p_;
  int slab_;
  int way_;
  int low_;  ///< The spines from `low_` up to `high_` are not yet ruled out.
  int high_;
  int found_ = -1;
};

Locator::Locator(Points corners, const std::vector<std::array<int, 3>>& triangles)
    : triangle_at_(corners.size(), -1),
      spines_(triangles.size()),
      starts_(corners.size() + 1),
      winners_(triangles.size()) {
  std::vector<int> ranks(corners.size());
  corners_.reserve(corners.size());
  for (const int corner : sorted_by_position(corners)) {
    ranks[corner] = count_of(corners_);
    corners_.push_back(corners[corner]);
  }
  const auto spine_of = [&](int t) {
    const auto [a, b, c] = triangles[t];
    const auto [first, last] = std::minmax({ranks[a], ranks[b], ranks[c]});
    const int tip = ranks[a] + ranks[b] + ranks[c] - first - last;
    return Spine{first, last, tip, t, orientation(corners_[first], corners_[last], corners_[tip])};
  };
  for (int t = 0; t < count_of(triangles); ++t) ++starts_[spine_of(t).node()];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (int t = 0; t < count_of(triangles); ++t) {
    const Spine spine = spine_of(t);
    spines_[--starts_[spine.node()]] = spine;
    triangle_at_[spine.first] = triangle_at_[spine.last] = triangle_at_[spine.tip] = t;
  }
  for (int node = 1; node < count_of(corners); ++node) {
    std::stable_sort(spines_.begin() + starts_[node], spines_.begin() + starts_[node + 1],
                     [&](const Spine& a, const Spine& b) { return is_below(a, b); });
    play(starts_[node], starts_[node + 1]);
  }
}

bool Locator::is_below(const Spine& a, const Spine& b) const {
  const int order =
      compare_segments(corners_[a.first], corners_[a.last], corners_[b.first], corners_[b.last]);
  return order == 0 ? a.side < b.side : order < 0;
}

void Locator::play(int begin, int end) {
  if (end - begin < 2) return;
  const int middle = (begin + end) / 2;
  play(begin, middle);
  play(middle, end);
  for (const int way : {0, 1}) {
    const int a = winner(begin, middle, way);
    const int b = winner(middle, end, way);
    winners_[middle][way] =
        (way == 0 ? spines_[a].first < spines_[b].first : spines_[a].last > spines_[b].last) ? a : b;
  }
}

int Locator::find(Point p) const {
  const int slab = static_cast<int>(std::lower_bound(corners_.begin(), corners_.end(), p) - corners_.begin());
  if (slab < count_of(corners_) && corners_[slab] == p) return triangle_at_[slab];
  if (slab == 0 || slab == count_of(corners_)) return -1;
  int found = -1;
  for (int bit = slab & -slab; bit < count_of(corners_) && found < 0; bit *= 2) {
    const int node = (slab & -(2 * bit)) | bit;
    if (node < count_of(corners_)) found = Query(*this, p, slab, node).run();
  }
  return found;
}

}  // namespace diskdepth
