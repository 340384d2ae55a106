// The optimum of depth and of balanced depth.
#include "geometry/scaling.hpp"
#include "plane/covering.hpp"
#include "plane/halving.hpp"
#include "plane/methods.hpp"

namespace diskdepth {
namespace {

/// A point whose line with p halves the others. As that line makes half a turn, the left side's lead changes
/// sign, and a quickselect among the directions finds where.
int halving_partner(Points points, int p, Random& random) {
  struct Ray {
    int point;
    int side;  ///< Of the first line.
  };
  const auto side_of = [&](int towards, int x) { return orientation(points[towards], points[x], points[p]); };
  const int first = random.below(count_of(points));
  if (points[first] == points[p]) return first;
  std::vector<Ray> open(points.size());
  std::vector<Ray> later(points.size());
  int size = 0;
  int lead = -1;  // The first point itself, once the line has turned past it.
  for (int x = 0; x < count_of(points); ++x) {
    open[size] = {x, x == p || x == first ? 0 : side_of(first, x)};
    lead += open[size].side;
    size += std::abs(open[size].side);
  }
  const bool starts_ahead = lead >= 0;
  Ray pivot{first, 0};
  while (size > 0) {
    pivot = open[random.below(size)];
    int before = 0;
    int after = 0;
    int lost = 0;
    int on_line = 0;
    for (int i = 0; i < size; ++i) {
      const Ray ray = open[before] = later[after] = open[i];
      const int turn = ray.point == pivot.point ? 0 : side_of(pivot.point, ray.point) * ray.side * pivot.side;
      before += static_cast<int>(turn < 0);
      after += static_cast<int>(turn > 0);
      lost += 2 * ray.side * static_cast<int>(turn < 0);
      on_line += ray.side * static_cast<int>(turn == 0);
    }
    const int here = lead - lost - on_line;
    if (std::abs(here) <= 1) break;
    size = (here > 0) == starts_ahead ? after : before;
    if ((here > 0) != starts_ahead) continue;
    open.swap(later);
    lead = here - on_line;
  }
  return pivot.point;
}

/// On most inputs an outer point and its halving partner are as deep as general position allows. This tries
/// the outermost within `reach` of the middle, and goes on for longer while they come close.
void try_halving_pairs(WitnessFinder& finder, Search& search, const Disk& reach, int most_rounds) {
  const Points points = search.setting.points();
  const Cloud& cloud = finder.spread().cloud();
  const int ceiling = half_ceiling(search.size());
  std::vector<std::uint8_t> is_open(points.size());
  for (int i = 0; i < count_of(points); ++i)
    is_open[i] = static_cast<std::uint8_t>(max_norm(points[i] - reach.center) <= reach.radius);
  for (int round = 0, rounds = 12; round < std::min(rounds, most_rounds); ++round) {
    if (search.bar() >= ceiling || search.is_done()) return;
    const Vector outward{search.random.unit() - 0.5, search.random.unit() - 0.5, round % 4 == 0 ? 1.0 : 0.0};
    int p = -1;
    double farthest = -kInfinity;
    for (int i = 0; i < cloud.size(); ++i) {
      if (dot(outward, cloud[i]) > farthest && is_open[i] != 0)
        std::tie(farthest, p) = std::pair{dot(outward, cloud[i]), i};
    }
    if (p < 0) return;
    is_open[p] = 0;
    search.heartbeat.tick(search.size());
    const Pair pair{p, halving_partner(points, p, search.random)};
    if (points[pair.p] == points[pair.q]) continue;
    const int value = finder.estimate(pair).value;
    if (value >= ceiling && search.admits(pair)) search.try_pair(pair);
    if (value >= ceiling - std::sqrt(ceiling) / 8) rounds += 8;
  }
}

/// Brings the search's bound down to that ceiling, or to the best pair above it.
void try_crowded_lines(WitnessFinder& finder, Search& search) {
  const auto crowded = pairs_on_crowded_lines(search, search.heartbeat);
  if (!crowded) return;
  for (int i = 0; i < count_of(*crowded); ++i) {
    const auto [pair, bound] = (*crowded)[i];
    search.lower_bound_to(bound);
    if (search.is_done()) return;
    if (i < 3) search.try_pair(pair);  // Often the end, and then no tree is needed.
    if (i >= 3) settle_pair(finder, search, pair);
  }
  if (!search.is_satisfied()) search.lower_bound_to(std::max(half_ceiling(search.size()), search.bar()));
}

}  // namespace

void search_deepest(Plane& plane, Search& search) {
  WitnessFinder finder(plane.points(), search.measure());
  if (search.measure() == Measure::depth) {
    // Far outliers come last, since a picture of their disk would dwarf the rest.
    const Disk bulk = bulk_of(plane.points());
    if (max_norm(bounds(plane.points()).half_size()) > 5 * bulk.radius)
      try_halving_pairs(finder, search, {bulk.center, 4 * bulk.radius}, 32);
    try_halving_pairs(finder, search, {bulk.center, kInfinity}, 200);
    const bool wants_little = search.options.at_least && search.bar() < half_ceiling(search.size());
    if (!search.is_done() && !wants_little) try_crowded_lines(finder, search);
  }
  if (!search.is_done()) cover_all_pairs(finder, search);
}

}  // namespace diskdepth
