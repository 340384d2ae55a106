#include "polygon/mesh/locator.hpp"

#include "geometry/hull.hpp"
#include "geometry/predicates.hpp"

namespace diskdepth {

bool Locator::Spine::triangle_holds(Point p) const {
  return orientation(first, last, p) != -side && orientation(last, tip, p) != -side &&
         orientation(tip, first, p) != -side;
}

Locator::Locator(Points corners, const std::vector<std::array<int, 3>>& triangles)
    : triangle_at_(corners.size()), lists_(2 * corners.size()) {
  const int m = count_of(corners);
  std::vector<int> ranks(m);
  for (const int corner : sorted_by_position(corners)) {
    ranks[corner] = count_of(corners_);
    corners_.push_back(corners[corner]);
  }
  for (int t = 0; t < count_of(triangles); ++t) {
    std::array three{ranks[triangles[t][0]], ranks[triangles[t][1]], ranks[triangles[t][2]]};
    std::sort(three.begin(), three.end());
    const auto [first, tip, last] = three;
    spines_.push_back({corners_[first], corners_[last], corners_[tip],
                       orientation(corners_[first], corners_[last], corners_[tip])});
    triangle_at_[first] = triangle_at_[tip] = triangle_at_[last] = t;
    for (int begin = m + first + 1, end = m + last + 1; begin < end; begin /= 2, end /= 2) {
      if (begin % 2 == 1) lists_[begin++].push_back(t);
      if (end % 2 == 1) lists_[--end].push_back(t);
    }
  }
  const auto is_below = [&](int s, int t) {
    const int order = compare_segments(spines_[s].first, spines_[s].last, spines_[t].first, spines_[t].last);
    return order == 0 ? spines_[s].side < spines_[t].side : order < 0;
  };
  for (std::vector<int>& list : lists_) std::sort(list.begin(), list.end(), is_below);
}

int Locator::find(Point p) const {
  const int m = count_of(corners_);
  const int slab = static_cast<int>(std::lower_bound(corners_.begin(), corners_.end(), p) - corners_.begin());
  if (slab < m && corners_[slab] == p) return triangle_at_[slab];
  for (int node = m + slab; slab < m && node > 0; node /= 2) {
    const std::vector<int>& list = lists_[node];
    const auto above = std::partition_point(list.begin(), list.end(), [&](int t) {
      return orientation(spines_[t].first, spines_[t].last, p) > 0;
    });
    if (above != list.end() && spines_[*above].triangle_holds(p)) return *above;
    if (above != list.begin() && spines_[above[-1]].triangle_holds(p)) return above[-1];
  }
  return -1;
}

}  // namespace diskdepth
