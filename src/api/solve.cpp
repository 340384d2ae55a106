#include "api/method_table.hpp"
#include "api/settings.hpp"
#include "api/studies.hpp"
#include "api/validation.hpp"
#include "plane/methods.hpp"
#include "plane/voronoi/voronoi.hpp"
#include "polygon/methods.hpp"
#include "polygon/paper/sweep.hpp"

namespace diskdepth {
namespace {

void try_start(Search& search) {
  const std::optional<Pair> start = search.options.start;
  if (!start || search.options.method != Method::best) return;
  const bool exists = std::min(start->p, start->q) >= 0 && std::max(start->p, start->q) < search.size();
  if (!exists || !search.admits(*start)) return;
  // A trace that began with the answer would teach nothing.
  search.is_traced() ? search.prefer(*start) : search.try_pair(*start);
}

Result result_of(Search& search) {
  const std::optional<int> at_least = search.options.at_least;
  if (at_least && !search.is_satisfied()) {
    if (search.bound() < *at_least) return {};
    throw Error("inconclusive", std::string("The method ") + name_of(search.options.method) +
                                    " found no pair that reaches " + std::to_string(*at_least) +
                                    ", and it cannot prove that there is none. Use best.");
  }
  const Pair pair = search.best().value();
  const int value = search.best_value();
  const int floor = promised_floor(search);
  if (search.fills_a_table() && search.is_done() && !at_least) search.record_open_pairs();
  search.record({.kind = StepKind::answer, .pair = pair, .value = value, .bar = floor});
  // Degenerate input can void a floor, so one is claimed only where it was met.
  return {pair, value, value >= floor ? std::optional(floor) : std::nullopt, value >= search.bound(),
          search.best_disk()};
}

}  // namespace

Result solve_with_trace(const Scene& scene, const Options& options, Trace* trace) {
  check_scene(scene);
  check_options(scene, options);
  return in_setting_of(scene, [&](auto& setting) {
    Search search(setting, scene, options, trace);
    try_start(search);
    if (!search.is_satisfied()) run_method(setting, search);
    return result_of(search);
  });
}

Result solve(const Scene& scene, const Options& options) { return solve_with_trace(scene, options, nullptr); }

Inspection inspect(const Scene& scene, Pair pair) {
  const std::unique_ptr<Setting> setting = make_setting(scene);
  check_pair(scene, pair);
  const Profile profile = setting->profile(pair);
  const int emptiest = profile.attaining_segment(Measure::depth);
  return {profile.weights,
          profile.weights[emptiest],
          profile.value(Measure::balanced),
          profile.diametral,
          setting->disk_at(pair, profile.position_in(emptiest)),
          profile.inside(emptiest),
          profile.matching(),
          profile.always_inside()};
}

Diagram build_diagram(const Scene& scene, int k, bool with_cells, const ProgressCallback& on_progress) {
  check_scene(scene);
  return in_setting_of(scene, [&](auto& setting) {
    check_order(scene, k, with_cells);
    Heartbeat heartbeat(on_progress);
    return voronoi_diagram(setting, k, with_cells, heartbeat);
  });
}

Diagram voronoi(const Scene& scene, int k, const ProgressCallback& on_progress) {
  return build_diagram(scene, k, true, on_progress);
}

bool has_center(const Scene& scene, Pair pair, int third) {
  if (!has_polygon(scene))
    return orientation(scene.points[pair.p], scene.points[pair.q], scene.points[third]) != 0;
  Room room(scene.points, scene.polygon);
  return center_of_three(room, pair, third).has_value();
}

Histogram histogram_of(const Scene& scene, const Options& options) {
  const std::unique_ptr<Setting> setting = make_setting(scene);
  Options drawing = options;
  drawing.method = Method::random;
  drawing.measure = Measure::depth;
  check_options(scene, drawing);
  setting->expect_many_pairs();
  Search search(*setting, scene, options);
  const int cost_of_a_pair =
      setting->is_geodesic() ? 8 * search.size() + count_of(scene.polygon) : search.size();
  return value_histogram(search, std::max(30, 6'000'000 / cost_of_a_pair));
}

}  // namespace diskdepth
