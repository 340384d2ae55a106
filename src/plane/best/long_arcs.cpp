#include "plane/best/long_arcs.hpp"

#include "geometry/predicates.hpp"
#include "geometry/ring_fit.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

constexpr double kHalfTurn = 2;
/// Covers the rounding of a bearing, and of sums of them.
constexpr double kBearingError = 1e-14;

/// Points in order round the circle, twice over.
class Round {
 public:
  struct Stop {
    double bearing;
    int point;
  };

  Round(Points points, Point center, const std::vector<int>& items) {
    for (const int i : items) stops.push_back({bearing_of(points[i] - center), i});
    std::stable_sort(stops.begin(), stops.end(), [](Stop a, Stop b) { return a.bearing < b.bearing; });
    for (std::size_t i = 0; i < items.size(); ++i)
      stops.push_back({stops[i].bearing + 2 * kHalfTurn, stops[i].point});
  }

  int count_before(double bearing) const {
    const auto is_before = [&](Stop stop) { return stop.bearing < bearing; };
    return static_cast<int>(std::partition_point(stops.begin(), stops.end(), is_before) - stops.begin());
  }

  /// The points from one bearing to another; n or more for a whole turn. Requires -4 <= from <= 4.
  int count_between(double from, double to) const {
    const double shift = from < 0 ? 2 * kHalfTurn : 0;
    return count_before(to + shift) - count_before(from + shift);
  }

  std::vector<Stop> stops;
};

/// How far the points stray from their circle, as a share of its radius.
double stray_of(Points points, Point center) {
  double least = kInfinity;
  double most = 0;
  for (const Point p : points) {
    const double radius = distance(p, center);
    least = std::min(least, radius);
    most = std::max(most, radius);
  }
  return (most - least) / (most + least) + kBearingError;
}

/// How far past the ends of its short arc a pair's disk can hold points, for pairs `gap` or more from
/// antipodal.
///
/// On the unit circle, the power of a point at angle t from the arc's middle is 2h(h - cos t), where
/// h = cos(arc / 2) >= gap / pi. Straying changes it by 9 stray at most, so cos t >= h - e for a point in the
/// disk, with e = 4.5 stray / h. That widens the arc by at most acos(1 - e) <= pi sqrt(e / 2). The constant
/// is rounded up past the errors of bearings.
double overhang(double gap, double stray) {
  return std::min(1.5 * kHalfTurn, 8.4 * std::sqrt(stray / std::max(gap, kUnderflow)));
}

/// Pairs each of `firsts` with the `seconds` up to half a turn ahead, from the farthest back, for as long as
/// the arc and its overhang hold enough points (Lemma 9).
void try_long_arcs(Search& search, const Round& all, const Round& firsts, const Round& seconds, double stray,
                   const std::function<void(Pair)>& visit) {
  const int count = count_of(firsts.stops) / 2;
  // In random order the best so far changes only about log n times.
  std::vector<int> order = all_indices(count);
  search.random.shuffle(order);
  for (int i = 0; i < count && !search.is_done(); ++i) {
    const auto [from, p] = firsts.stops[order[i]];
    const int nearest = seconds.count_before(from);
    for (int j = seconds.count_before(from + kHalfTurn + kBearingError) - 1; j >= nearest; --j) {
      const auto [to, q] = seconds.stops[j];
      const double extra = overhang(from + kHalfTurn - to - kBearingError, stray);
      search.heartbeat.tick(20);
      const int most = all.count_between(from - extra, to + extra) - 2;
      if (most <= search.bar()) {
        const auto nearer = std::span(seconds.stops).subspan(nearest, j + 1 - nearest);
        search.rule_out(Rule::arc, most, [nearer, first = p](Pair pair) {
          return pair.p == first && std::any_of(nearer.begin(), nearer.end(),
                                                [&](Round::Stop stop) { return stop.point == pair.q; });
        });
      }
      if (search.is_done() || most <= search.bar()) break;
      visit({p, q});
    }
    search.heartbeat.set_fraction((i + 1.0) / count);
  }
}

}  // namespace

bool goes_round(Points points, Point center) {
  return bounds(points).contains(center) && stray_of(points, center) * count_of(points) < 0.1;
}

void for_each_long_arc(Search& search, Point center, const std::function<void(Pair)>& visit) {
  const Points points = search.setting.points();
  const Round all(points, center, all_indices(search.size()));
  const double stray = stray_of(points, center);
  if (!search.options.bichromatic) return try_long_arcs(search, all, all, all, stray, visit);
  const Round reds(points, center, search.firsts());
  const Round blues(points, center, search.seconds());
  search.heartbeat.begin_phase(0, 0.5);
  try_long_arcs(search, all, reds, blues, stray, visit);
  search.heartbeat.begin_phase(0.5, 0.5);
  try_long_arcs(search, all, blues, reds, stray, visit);
}

}  // namespace diskdepth
