#include "plane/paper/enclosing.hpp"

#include <cassert>

#include "geometry/selection.hpp"
#include "plane/methods.hpp"

namespace diskdepth {
namespace {

bool holds(Points points, const Support& support, Point x) {
  const Point p = points[support.pair.p];
  const Point q = points[support.pair.q];
  return (support.third < 0 ? diametral(p, q, x) : in_disk(p, q, points[support.third], x)) >= 0;
}

[[maybe_unused]] bool is_acute(Point a, Point b, Point c) {
  return diametral(a, b, c) < 0 && diametral(b, c, a) < 0 && diametral(c, a, b) < 0;
}

/// The smallest disk around a few points and one more, `rim`, which is outside theirs: Welzl's algorithm,
/// unrolled.
///
/// A support of three surrounds the centre, however many points share its circle. The disk would be smaller
/// without `rim`, so the others on the circle span an arc of under half a turn. The disk is the smallest
/// through `rim` for the others up to i, and not for those before. So the point opposite `rim` lies on that
/// arc, with point i on one side of it and all earlier ones, such as j, on the other.
Support smallest_with(Points points, std::span<const int> others, int rim) {
  Support support{{rim, rim}};
  for (int i = 0; i < count_of(others); ++i) {
    if (holds(points, support, points[others[i]])) continue;
    support = {{rim, others[i]}};
    for (int j = 0; j < i; ++j) {
      if (!holds(points, support, points[others[j]])) support = {{rim, others[i]}, others[j]};
    }
  }
  assert(support.third < 0 || is_acute(points[rim], points[support.pair.q], points[support.third]));
  return support;
}

/// Unless it `is_exact`, it passes over the points that only exact arithmetic could place.
void add_misses(Points points, const Support& support, bool is_exact, std::vector<int>& misses) {
  Point p = points[support.pair.p];
  Point q = points[support.pair.q];
  const bool is_diametral = support.third < 0;
  const Point third = points[std::max(support.third, 0)];
  if (orientation(p, q, third) < 0) std::swap(p, q);
  for (int i = 0; i < count_of(points); ++i) {
    const Term term = is_diametral ? power_term(p, q, points[i]) : circle_term(p, q, third, points[i]);
    if ((is_diametral ? -term.value : term.value) > term.error()) continue;
    if ((is_exact || term.is_sure()) && !holds(points, support, points[i])) misses.push_back(i);
  }
}

}  // namespace

Support smallest_enclosing_disk(Plane& plane, Search& search, bool is_answer) {
  // Clarkson's reduction: solve a sample and add the points that it misses. Each round adds a point of the
  // true support, so there are four rounds at most, and a sample of 3 sqrt(n) misses about sqrt(n) points in
  // each.
  const Points points = plane.points();
  const int n = plane.size();
  constexpr int kFewEnough = 500;  // To be their own sample. Any number gives the same disk.
  std::vector<int> chosen = all_indices(n <= kFewEnough ? n : 0);
  for (int i = 0; n > kFewEnough && i * i < 9 * n; ++i) chosen.push_back(search.random.below(n));
  const auto with_disk = [&](Support support) {
    const auto [p, q] = support.pair;
    support.disk =
        support.third < 0 ? plane.disk_at(support.pair, 0) : plane.disk_through(p, q, support.third);
    return support;
  };
  while (true) {
    search.random.shuffle(chosen);
    Support support{{chosen[0], chosen[0]}};
    for (int i = 1; i < count_of(chosen); ++i) {
      if (holds(points, support, points[chosen[i]])) continue;
      support = smallest_with(points, std::span(chosen).first(i), chosen[i]);
      search.heartbeat.tick(i);
      if (is_answer) search.record(with_disk(support).step());
    }
    const std::size_t before = chosen.size();
    add_misses(points, support, is_answer, chosen);
    if (chosen.size() == before) return with_disk(support);
  }
}

void search_enclosing(Plane& plane, Search& search) {
  try_diametral_disks(smallest_enclosing_disk(plane, search), search);
}

}  // namespace diskdepth
