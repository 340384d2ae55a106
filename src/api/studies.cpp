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

/// Requires that each other point has a centre of its own on the pair's bisector.
void check_position(const Profile& profile, const std::vector<Crossers>& crossers) {
  const auto [p, q] = profile.pair;
  for (int x = 0; x < count_of(profile.stays); ++x) {
    const auto [first, last] = profile.stays[x];
    if (x == p || x == q) continue;
    if (first > last || last - first + 1 == profile.segments())
      refuse_position({p, q, x}, " are on one line.");
    const int other = crossers[first > 0 ? first - 1 : last].last;
    if (other != x) refuse_position({p, q, x, other}, " are on one circle.");
  }
}

std::vector<int> evaluate_all(Search& search) {
  search.setting.expect_many_pairs();
  std::vector<int> values(table_index({0, search.size()}), -1);
  for_each_pair(search, [&](Pair pair) {
    values[table_index(pair)] = search.evaluate(pair);
    return true;
  });
  return values;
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
  std::vector<int> held(n);
  for (int p = 0; p < n; ++p) {
    for (int q = p + 1; q < n; ++q) {
      if (!plane.is_pair({p, q})) refuse_position({p, q}, " are at one position.");
    }
  }
  for (int p = 0; p < n; ++p) {
    for (int q = p + 1; q < n; ++q) {
      heartbeat.tick(n);
      const Profile profile = plane.profile({p, q});
      const std::vector<Crossers> crossers = profile.crossers();
      check_position(profile, crossers);
      // Of the two segments that meet at a circle's centre, one holds the third point and the other does not.
      for (int cut = 0; cut < count_of(crossers); ++cut)
        held[crossers[cut].last] = std::min(profile.weights[cut], profile.weights[cut + 1]);
      for (int x = q + 1; x < n; ++x) {
        ++circles.counts[held[x]];
        if (n <= kMostForHeld) circles.held.push_back(held[x]);
      }
    }
  }
  return circles;
}

PairTable table_of(const Scene& scene, const Options& options) {
  const std::unique_ptr<Setting> setting = make_setting(scene);
  check_options(scene, {.measure = options.measure, .bichromatic = options.bichromatic});
  Search search(*setting, scene, options);
  PairTable table{.floor = floor_by_count(search.population, options.measure)};
  for (int k = 0; k <= half_ceiling(search.size()); ++k)
    table.most_shallow.push_back(static_cast<double>(pairs_below(search.population, options.measure, k)));
  if (search.size() <= Trace::kMostTabled) table.values = evaluate_all(search);
  return table;
}

std::vector<int> values_of_pairs(const Scene& scene, Options options) {
  options.method = Method::brute;
  const std::unique_ptr<Setting> setting = make_setting(scene);
  check_options(scene, options);
  Search search(*setting, scene, options);
  return evaluate_all(search);
}

}  // namespace diskdepth
