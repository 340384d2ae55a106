#include "plane/heap.hpp"

#include <array>

#include "geometry/compact_sort.hpp"
#include "geometry/predicates.hpp"
#include "plane/opposite_disks.hpp"

namespace diskdepth {
namespace {

/// One line through the heap.
struct Line {
  std::span<const int> points;  ///< Without the heap's.
  std::array<int, 2> rays;      ///< How many of them lie after the heap, and before it.
  int fewer;                    ///< The points on its two sides.
  int more;
};

void for_each_line_through(Point center, Search& search, const std::function<void(const Line&)>& visit) {
  const Points points = search.setting.points();
  const auto ray_of = [&](int i) { return static_cast<int>(points[i] < center); };
  std::vector<int> order;
  std::array<int, 2> sides{};  // Of the line, as it makes half a turn.
  for (int i = 0; i < search.size(); ++i) {
    if (points[i] == center) continue;
    order.push_back(i);
    ++sides[ray_of(i)];
  }
  const auto precedes = [&](int a, int b) {
    search.heartbeat.tick(1);
    return points[a] != points[b] &&
           orientation(center, points[a], points[b]) == (ray_of(a) == ray_of(b) ? 1 : -1);
  };
  compact_sort(order.begin(), order.end(), precedes);
  for (int begin = 0, end = 0; begin < count_of(order); begin = end) {
    std::array<int, 2> rays{};
    for (; end < count_of(order) && !precedes(order[begin], order[end]); ++end) ++rays[ray_of(order[end])];
    const int left = sides[0] - rays[0];
    const int right = sides[1] - rays[1];
    visit(Line{std::span(order).subspan(begin, end - begin), rays, std::min(left, right),
               std::max(left, right)});
    sides = {left + rays[1], right + rays[0]};
  }
}

/// Inversion makes the circles through the center lines.
std::vector<Image> inverted(Points points, Point center) {
  std::vector<Image> images;
  for (int i = 0; i < count_of(points); ++i) {
    if (points[i] == center) continue;
    const Point offset = points[i] - center;
    const double squared = dot(offset, offset);
    images.push_back({offset / squared, squared > 1e-250 && squared < 1e250 ? 0 : kInfinity, i});
  }
  return images;
}

}  // namespace

Heap heap_of(Points points, const Copies& copies) {
  const auto most = std::max_element(copies.counts.begin(), copies.counts.end());
  return *most < std::max(2.0, std::sqrt(points.size()) / 4)
             ? Heap{}
             : Heap{points[most - copies.counts.begin()], *most};
}

// A pair's depth is at most what either of its half-planes holds. If its line misses the heap, it also shares
// an open half-plane through the heap.
[[gnu::cold]] RoundHeap look_round(Heap heap, Search& search) {
  const Points points = search.setting.points();
  RoundHeap round{Prospects(search.size(), {true, -1, -1}), Prospects(search.size(), {false, -1, -1}), {}};
  for_each_line_through(heap.at, search, [&](const Line& line) {
    const std::array<Pair, 2> ends = outermost_of(search, line.points);
    for (const int point : line.points) {
      const auto is_at = [&](Pair end) {
        return end.p >= 0 && (points[end.p] == points[point] || points[end.q] == points[point]);
      };
      const int ray = line.rays[static_cast<int>(points[point] < heap.at)];
      round.own[point] = {false, -1,
                          is_at(ends[0]) || is_at(ends[1]) ? line.fewer + ray + heap.copies - 2 : -1};
      round.others[point].with_plain = line.more + ray - 2;
    }
    const int bound = line.fewer + count_of(line.points) + heap.copies - 2;
    if (line.rays[0] > 0 && line.rays[1] > 0) add_pairs(search, ends, bound, round.across);
  });
  sort_by_promise(points, round.across);
  return round;
}

// The circle through a pair and the heap can put the heap on either side, so the pair's value is at most half
// of the rest, unless that circle has more points. A pair with the heap has only the rest outside its
// half-planes.
[[gnu::cold]] void cover_balanced_round(Heap heap, WitnessFinder& finder, Search& search) {
  const int ceiling = half_ceiling(search.size() - heap.copies);
  Prospects prospects(search.size(), {true, -1, -1});
  for_each_line_through(heap.at, search, [&](const Line& line) {
    for (const int point : line.points)
      prospects[point] = {false, ceiling, line.fewer + count_of(line.points) - 1};
  });
  cover_pairs(finder, search, prospects);
  if (!search.is_done() && search.bar() >= ceiling)
    cover_pairs(finder, search, turn_opposite_disks(search, inverted(search.setting.points(), heap.at)));
}

}  // namespace diskdepth
