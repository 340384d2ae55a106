#include "plane/enclosing.hpp"

#include "geometry/selection.hpp"
#include "plane/methods.hpp"

namespace diskdepth {
namespace {

bool holds(Points points, const Support& support, Point x) {
  const Point p = points[support.pair.p];
  const Point q = points[support.pair.q];
  return (support.third < 0 ? diametral(p, q, x) : in_disk(p, q, points[support.third], x)) >= 0;
}

/// The smallest disk around a few points that has `rim` on its rim: Welzl's algorithm, unrolled.
Support smallest_with(Points points, std::span<const int> others, int rim) {
  Support support{{rim, rim}};
  for (int i = 0; i < count_of(others); ++i) {
    if (holds(points, support, points[others[i]])) continue;
    support = {{rim, others[i]}};
    for (int j = 0; j < i; ++j) {
      if (!holds(points, support, points[others[j]])) support = {{rim, others[i]}, others[j]};
    }
  }
  return support;
}

/// Among four or more points on the rim, Welzl's algorithm may name three that do not surround the centre.
Support surrounding_center(Points points, const Support& support) {
  if (support.third < 0) return support;
  std::array<int, 3> corners{support.pair.p, support.pair.q, support.third};
  const auto obtuse_corner = [&] {
    for (int i = 0; i < 3; ++i) {
      if (diametral(points[corners[(i + 1) % 3]], points[corners[(i + 2) % 3]], points[corners[i]]) > 0) return i;
    }
    return -1;
  };
  for (int obtuse = obtuse_corner(); obtuse >= 0; obtuse = obtuse_corner()) {
    // Some rim point lies across the long side. Swapping it in either ends this or makes that side longer.
    const Point p = points[corners[(obtuse + 1) % 3]];
    const Point q = points[corners[(obtuse + 2) % 3]];
    const Point tip = points[corners[obtuse]];
    for (int x = 0; x < count_of(points); ++x) {
      if (orientation(p, q, points[x]) != -orientation(p, q, tip) || in_circle(p, q, tip, points[x]) != 0) continue;
      const bool is_acute = diametral(p, points[x], q) <= 0 && diametral(q, points[x], p) <= 0;
      if (is_acute || points[corners[obtuse]] == tip) corners[obtuse] = x;
      if (is_acute) break;
    }
  }
  return {{corners[0], corners[1]}, corners[2]};
}

}  // namespace

Support smallest_enclosing_disk(Plane& plane, Search& search) {
  std::vector<int> order = all_indices(plane.size());
  search.random.shuffle(order);
  const std::vector<Point> shuffled = [&] {
    std::vector<Point> copy(order.size());
    std::transform(order.begin(), order.end(), copy.begin(), [&](int i) { return plane.points()[i]; });
    return copy;
  }();
  const std::vector<int> places = all_indices(plane.size());
  const auto named = [&](const Support& s) {
    Support result{{order[s.pair.p], order[s.pair.q]}, s.third < 0 ? -1 : order[s.third]};
    result.disk = s.third < 0 ? plane.disk_at(result.pair, 0) : plane.disk_through(result.pair.p, result.pair.q, result.third);
    return result;
  };
  Support support{{0, 0}};
  for (int i = 1; i < plane.size(); ++i) {
    if (holds(shuffled, support, shuffled[i])) continue;
    support = smallest_with(shuffled, std::span(places).first(i), i);
    search.heartbeat.tick(i);
    search.record(named(support).step());
  }
  return named(surrounding_center(shuffled, support));
}

void search_enclosing(Plane& plane, Search& search) {
  try_diametral_disks(smallest_enclosing_disk(plane, search), search);
}

}  // namespace diskdepth
