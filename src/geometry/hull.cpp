#include "geometry/hull.hpp"

#include "geometry/predicates.hpp"

namespace diskdepth {

std::vector<int> sorted_by_position(Points points) {
  struct Entry {
    Point at;
    int index;
  };
  std::vector<Entry> entries(points.size());
  for (int i = 0; i < count_of(points); ++i) entries[i] = {points[i], i};
  std::sort(entries.begin(), entries.end(),
            [](const Entry& a, const Entry& b) { return a.at == b.at ? a.index < b.index : a.at < b.at; });
  std::vector<int> sorted(points.size());
  std::transform(entries.begin(), entries.end(), sorted.begin(), [](const Entry& e) { return e.index; });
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
