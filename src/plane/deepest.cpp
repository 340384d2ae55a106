// The optimum of depth and of balanced depth.
#include "geometry/scaling.hpp"
#include "plane/covering.hpp"
#include "plane/halving.hpp"
#include "plane/heap.hpp"
#include "plane/methods.hpp"
#include "plane/outliers.hpp"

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

void try_for_ceiling(WitnessFinder& finder, Search& search, Pair pair) {
  const int ceiling = half_ceiling(search.size());
  if (search.bar() < ceiling && search.admits(pair) && finder.estimate(pair).value >= ceiling)
    search.try_pair(pair);
}

/// On most inputs an outer point and its halving partner are as deep as general position allows. This tries
/// the outermost within `reach` of the middle.
void try_halving_pairs(WitnessFinder& finder, Search& search, const Disk& reach) {
  const Points points = search.setting.points();
  const Cloud& cloud = finder.spread().cloud();
  const int ceiling = half_ceiling(search.size());
  std::vector<std::uint8_t> is_open(points.size());
  for (int i = 0; i < count_of(points); ++i)
    is_open[i] = static_cast<std::uint8_t>(max_norm(points[i] - reach.center) <= reach.radius);
  for (int round = 0; round < 12; ++round) {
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
    try_for_ceiling(finder, search, pair);
  }
}

/// `are_all` says that no pair still in question is deeper than these and the ceiling.
void settle_in_order(WitnessFinder& finder, Search& search, const std::vector<CrowdedPair>& pairs,
                     bool are_all) {
  for (int i = 0; i < count_of(pairs); ++i) {
    const auto [pair, bound] = pairs[i];
    if (are_all) search.lower_bound_to(bound);
    if (search.is_done() || bound <= search.bar()) return;
    if (i < 3) search.try_pair(pair);  // Often the end, and then no tree is needed.
    if (i >= 3) settle_pair(finder, search, pair);
  }
}

/// Brings the search's bound down to the ceiling, or to the best pair above it. The heap's pairs must be
/// settled.
void try_crowded_lines(WitnessFinder& finder, Search& search, Heap heap) {
  const auto found = walk_halving_lines(search, search.heartbeat, heap);
  if (!found) return;
  for (const Pair pair : found->wide) try_for_ceiling(finder, search, pair);
  settle_in_order(finder, search, found->crowded, true);
  if (!search.is_satisfied()) search.lower_bound_to(std::max(half_ceiling(search.size()), search.bar()));
}

[[gnu::cold]] void search_depth(WitnessFinder& finder, Search& search, Heap heap) {
  // Far outliers come last, since a picture of their disk would dwarf the rest.
  const Points points = search.setting.points();
  const Disk bulk = bulk_of(points);
  if (max_norm(bounds(points).half_size()) > 5 * bulk.radius)
    try_halving_pairs(finder, search, {bulk.center, 4 * bulk.radius});
  if (search.options.at_least) try_halving_pairs(finder, search, {bulk.center, kInfinity});
  if (search.is_done()) return;

  RoundHeap round;
  if (heap.copies > 0) {
    round = look_round(heap, search);
    cover_pairs(finder, search, round.own);
    settle_in_order(finder, search, round.across, false);
  }
  const bool wants_little = search.options.at_least && search.bar() < half_ceiling(search.size());
  if (!search.is_done() && !wants_little) try_crowded_lines(finder, search, heap);
  if (!search.options.at_least) try_halving_pairs(finder, search, {bulk.center, kInfinity});
  if (search.is_done()) return;
  if (heap.copies > 0) return cover_pairs(finder, search, round.others);
  if (!cover_with_outliers(finder, search)) cover_pairs(finder, search, Prospects(search.size()));
}

}  // namespace

[[gnu::cold]] void search_deepest(Plane& plane, Search& search) {
  WitnessFinder finder(plane.points(), search.measure());
  const Heap heap = heap_of(plane.points(), finder.copies());
  if (search.measure() == Measure::depth) {
    search_depth(finder, search, heap);
  } else if (heap.copies > 0) {
    cover_balanced_round(heap, finder, search);
  } else {
    cover_pairs(finder, search, Prospects(search.size()));
  }
  if (!search.is_satisfied()) search.conclude();
}

}  // namespace diskdepth
