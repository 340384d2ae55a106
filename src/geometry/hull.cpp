#include "geometry/hull.hpp"

namespace diskdepth {

std::vector<int> sorted_by_position(Points points) {
  std::vector<std::pair<Point, int>> entries(points.size());
  for (int i = 0; i < count_of(points); ++i) entries[i] = {points[i], i};
  std::sort(entries.begin(), entries.end());
  std::vector<int> sorted(points.size());
  for (int i = 0; i < count_of(points); ++i) sorted[i] = entries[i].second;
  return sorted;
}

std::vector<int> convex_hull(Points points, const std::vector<int>& sorted) {
  if (points[sorted.front()] == points[sorted.back()]) return {sorted.front()};
  std::vector<int> hull;
  const auto add_chain = [&](auto first, auto last) {
    const std::size_t start = hull.size();
    for (; first != last; ++first) {
      while (hull.size() >= start + 2 &&
             orientation(points[hull[hull.size() - 2]], points[hull.back()], points[*first]) <= 0) {
        hull.pop_back();
      }
      hull.push_back(*first);
    }
    hull.pop_back();
  };
  add_chain(sorted.begin(), sorted.end());
  add_chain(sorted.rbegin(), sorted.rend());
  return hull;
}

}  // namespace diskdepth
