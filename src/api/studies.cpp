#include "api/studies.hpp"

#include "api/settings.hpp"

namespace diskdepth {
namespace {

/// Counting sweeps every pair, so its cost grows as n^3 log n.
constexpr int kMostForCircles = 1500;
constexpr int kMostForHeld = 24;

[[noreturn]] void refuse_position(std::vector<int> points, const char* fault) {
  std::sort(points.begin(), points.end());
  std::string names = std::to_string(points[0]);
  for (int i = 1; i < count_of(points); ++i)
    names += (i + 1 < count_of(points) ? ", " : " and ") + std::to_string(points[i]);
  throw Error("not-general-position", "Circles are counted in general position, but points " + names + fault);
}

/// For each point, the cut of the bisector where it crosses the rim. Refuses two at one cut.
std::vector<int> cuts_of(Plane& plane, const Profile& profile) {
  const auto [p, q] = profile.pair;
  std::vector<int> cuts(plane.size());
  std::vector<int> crossers(plane.size(), -1);
  for (int x = 0; x < plane.size(); ++x) {
    if (x == p || x == q) continue;
    const auto [first, last] = profile.stays[x];
    if (first > last || last - first + 1 == profile.segments())
      refuse_position({p, q, x}, " are on one line.");
    cuts[x] = first > 0 ? first - 1 : last;
    if (crossers[cuts[x]] >= 0) refuse_position({p, q, x, crossers[cuts[x]]}, " are on one circle.");
    crossers[cuts[x]] = x;
  }
  return cuts;
}

}  // namespace

Circles count_circles(const Scene& scene, const ProgressCallback& on_progress) {
  check_scene(scene);
  const int n = count_of(scene.points);
  if (!scene.polygon.empty())
    throw Error("not-applicable",
                "Circles are counted in the plane. In a polygon three points may have none.");
  if (n < 3) throw Error("too-few-points", "A circle needs three points, and there are two.");
  if (n > kMostForCircles)
    throw Error("too-large",
                "Circles are counted for at most 1,500 points, and there are " + std::to_string(n) + ".");
  Plane plane(scene.points);
  Heartbeat heartbeat(on_progress);
  Circles circles{std::vector<int>(n - 2)};
  for (int p = 0; p < n; ++p) {
    for (int q = p + 1; q < n; ++q) {
      if (!plane.is_pair({p, q})) refuse_position({p, q}, " are at one position.");
    }
  }
  for (int p = 0; p < n; ++p) {
    for (int q = p + 1; q < n; ++q) {
      heartbeat.tick(n);
      const Profile profile = plane.profile({p, q});
      const std::vector<int> cuts = cuts_of(plane, profile);
      for (int x = q + 1; x < n; ++x) {
        // Of the two segments that meet at the circle's centre, one holds x and the other does not.
        const int held = std::min(profile.weights[cuts[x]], profile.weights[cuts[x] + 1]);
        ++circles.counts[held];
        if (n <= kMostForHeld) circles.held.push_back(held);
      }
    }
  }
  return circles;
}

PairTable table_of(const Scene& scene, const Options& options) {
  const std::unique_ptr<Setting> setting = make_setting(scene);
  check_options(scene, {.measure = options.measure, .bichromatic = options.bichromatic});
  Search search(*setting, scene, options);
  PairTable table{.floor = floor_for_share(search.population, options.measure, 0x1p-60)};
  for (int k = 0; k <= half_ceiling(search.size()); ++k)
    table.most_shallow.push_back(static_cast<double>(pairs_below(search.population, options.measure, k)));
  if (search.size() > Trace::kMostTabled) return table;
  setting->expect_many_pairs();
  table.values.assign(table_index({0, search.size()}), -1);
  for_each_pair(search,
                [&](Pair pair) { return (table.values[table_index(pair)] = search.evaluate(pair)) >= 0; });
  return table;
}

}  // namespace diskdepth
