#include "plane/best/repeated_point.hpp"

#include <array>
#include <cassert>

#include "geometry/predicates.hpp"
#include "plane/best/opposite_disks.hpp"

namespace diskdepth {
namespace {

/// One line through the repeated point.
struct Line {
  std::span<const int> points;  ///< Without the repeated point's.
  std::array<int, 2> rays;      ///< How many of them lie after the repeated point, and before it.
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
  std::stable_sort(order.begin(), order.end(), precedes);
  for (int begin = 0, end = 0; begin < count_of(order); begin = end) {
    std::array<int, 2> rays{};
    for (; end < count_of(order) && !precedes(order[begin], order[end]); ++end) ++rays[ray_of(order[end])];
    const int left = sides[0] - rays[0];
    const int right = sides[1] - rays[1];
    assert(left >= 0 && right >= 0 && left + right + end - begin == count_of(order));
    visit(Line{std::span(order).subspan(begin, end - begin), rays, std::min(left, right),
               std::max(left, right)});
    sides = {left + rays[1], right + rays[0]};
  }
}

/// Inversion turns the circles through the centre into lines. A point too near or too far gets no finite
/// image.
std::vector<Image> inverted(Points points, Point center) {
  std::vector<Image> images;
  for (int i = 0; i < count_of(points); ++i) {
    if (points[i] == center) continue;
    const Point offset = points[i] - center;
    const double squared = dot(offset, offset);
    images.push_back({squared > 1e-250 && squared < 1e250 ? offset / squared : Point{kInfinity, 0}, i});
  }
  return images;
}

}  // namespace

RepeatedPoint most_repeated(const Search& search, const Copies& copies) {
  const Points points = search.setting.points();
  const auto most = std::max_element(copies.counts.begin(), copies.counts.end());
  return *most < std::max(2.0, search.tuning.least_multiplicity * std::sqrt(points.size()))
             ? RepeatedPoint{}
             : RepeatedPoint{points[most - copies.counts.begin()], *most};
}

// A half-plane is a limit of disks, so a pair's depth is at most what lies on one side of its line and
// between its ends. That gives the bounds of `own` and `across`. Any other pair has a line through the
// repeated point, and through one of its own points, with the second on one side or on the same ray. Turn
// that line a little about the repeated point, so that it takes in the whole ray: the half-plane holds the
// pair and no copy.
LinesThrough bound_by_lines_through(RepeatedPoint repeated, Search& search) {
  const Points points = search.setting.points();
  LinesThrough lines{
      PairBounds(search.size(), {true, -1, -1}), {}, PairBounds(search.size(), {false, -1, -1})};
  for_each_line_through(repeated.at, search, [&](const Line& line) {
    const std::array<Pair, 2> ends = outermost_of(search, line.points);
    for (const int point : line.points) {
      const auto is_at = [&](Pair end) {
        return end.p >= 0 && (points[end.p] == points[point] || points[end.q] == points[point]);
      };
      const int ray = line.rays[static_cast<int>(points[point] < repeated.at)];
      lines.own[point] = {
          false, -1, is_at(ends[0]) || is_at(ends[1]) ? line.fewer + ray + repeated.multiplicity - 2 : -1};
      lines.others[point].with_ordinary = line.more + ray - 2;
    }
    const int bound = line.fewer + count_of(line.points) + repeated.multiplicity - 2;
    if (line.rays[0] > 0 && line.rays[1] > 0) add_pairs(search, ends, bound, lines.across);
  });
  sort_by_promise(points, lines.across);
  for (const auto& [pair, bound] : lines.across) search.rule_out(Rule::repeated, bound, pair);
  for (int point = 0; point < search.size(); ++point) {
    if (points[point] == repeated.at) continue;
    const int own = lines.own[point].with_exceptional;
    if (own >= 0)
      search.rule_out(Rule::repeated, own,
                      [&](Pair pair) { return pair.p == point && points[pair.q] == repeated.at; });
    search.rule_out(Rule::repeated, lines.others[point].with_ordinary, [&](Pair pair) {
      return pair.p == point && !segments_meet(points[point], points[pair.q], repeated.at, repeated.at);
    });
  }
  return lines;
}

// A pair with an end at the repeated point has every copy in all its disks, so only the rest can be outside,
// and one of its half-planes misses at most `bound` of them.
//
// For another pair, the circle through it and the repeated point can be moved a little to put the copies on
// either side. So its value is at most half of the rest, unless that circle has a fourth point. Until the bar
// gets there, all these pairs are covered. From then on Lemma 6 rules out all but the exceptions.
void cover_balanced_around(RepeatedPoint repeated, WitnessFinder& finder, Search& search) {
  const int ceiling = half_ceiling(search.size() - repeated.multiplicity);
  PairBounds pair_bounds(search.size(), {true, -1, -1});
  for_each_line_through(repeated.at, search, [&](const Line& line) {
    const int bound = line.fewer + count_of(line.points) - 1;
    for (const int point : line.points) {
      pair_bounds[point] = {false, ceiling, bound};
      search.rule_out(Rule::repeated, bound, [&](Pair pair) {
        return pair.p == point && search.setting.points()[pair.q] == repeated.at;
      });
    }
  });
  cover_pairs(finder, search, pair_bounds);
  if (!search.is_done() && search.bar() >= ceiling)
    cover_pairs(finder, search, turn_opposite_disks(search, inverted(search.setting.points(), repeated.at)));
}

}  // namespace diskdepth
