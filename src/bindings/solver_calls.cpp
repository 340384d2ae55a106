#include "bindings/solver_calls.hpp"

#include "api/dragged.hpp"
#include "api/settings.hpp"
#include "app/generators.hpp"
#include "shallow/blowup.hpp"

namespace diskdepth::js::solver {

Result solve(const Scene& scene, Options job, Report report) {
  job.on_progress = report;
  return diskdepth::solve(scene, job);
}

Trace trace(const Scene& scene, Options job, Report report) {
  job.on_progress = report;
  Trace trace;
  solve_with_trace(scene, job, &trace);
  return trace;
}

std::vector<ShownStep> steps(const Scene& scene, Options job, Report report) {
  std::vector<ShownStep> shown;
  for (const Step& step : trace(scene, std::move(job), report).steps) shown.push_back({step});
  return shown;
}

Histogram histogram(const Scene& scene, Options job, Report report) {
  job.on_progress = report;
  return histogram_of(scene, job);
}

Circles circles(const Scene& scene, Nothing /*job*/, Report report) { return count_circles(scene, report); }

std::vector<int> pairs(const Scene& scene, Options job, Report report) {
  job.on_progress = report;
  return values_of_pairs(scene, std::move(job));
}

PairTable table(const Scene& scene, const Options& job, Report /*report*/) { return table_of(scene, job); }

Floors floors(const Scene& scene, const Options& job, Report /*report*/) {
  const Population population = population_of(scene, job.bichromatic);
  Population colorless = population;
  colorless.bichromatic = false;
  // The diametral floor of a third is only for pairs of any colours.
  const Measure measure = job.bichromatic && job.measure == Measure::diametral ? Measure::depth : job.measure;
  return {floor_for_some_pair(colorless, measure), floor_for_share(colorless, measure, 0.5),
          floor_of_a_third(population.points), floor_for_some_pair(population, job.measure)};
}

Inspection inspect(const Scene& scene, PairJob job, Report /*report*/) {
  return diskdepth::inspect(scene, job.pair);
}

std::vector<Stay> stays(const Scene& scene, PairJob job, Report /*report*/) {
  const auto setting = make_setting(scene);
  check_pair(scene, job.pair);
  return setting->profile(job.pair).stays;
}

bool center(const Scene& scene, PairJob job, Report /*report*/) {
  const auto [p, q] = job.pair;
  for (const Pair two : {job.pair, Pair{p, job.third}, Pair{q, job.third}}) check_pair(scene, two);
  return has_center(scene, job.pair, job.third);
}

FlatDiagram voronoi(const Scene& scene, DiagramJob job, Report report) {
  Diagram diagram = build_diagram(scene, job.order, job.cells, report);
  FlatDiagram flat{std::move(diagram.vertices), std::move(diagram.edges)};
  for (const std::vector<int>& cell : diagram.cells)
    flat.sites.insert(flat.sites.end(), cell.begin(), cell.end());
  for (const auto& course : diagram.pieces) {
    flat.pieces.insert(flat.pieces.end(), course.begin(), course.end());
    flat.piece_ends.push_back(count_of(flat.pieces));
  }
  return flat;
}

DrawnDiagram strokes(const Scene& scene, DiagramJob job, Report report) {
  static DraggedDiagram dragged;
  if (job.hurried) return drawing_of(dragged.follow(scene, job.order, report), scene, job.order, true);
  dragged = {};
  return draw_diagram(scene, job.order, report);
}

std::vector<std::uint8_t> locate(const Scene& scene, Nothing /*job*/, Report /*report*/) {
  const Triangulation polygon(scene.polygon);
  std::vector<std::uint8_t> inside(scene.points.size());
  for (int i = 0; i < count_of(inside); ++i) inside[i] = polygon.place(scene.points[i]) ? 1 : 0;
  return inside;
}

Scene generate(const Scene& scene, const Recipe& job, Report /*report*/) {
  const auto& [family, n, seed, colors] = job;
  Scene made{{}, colors ? generate_colors(n, seed) : std::vector<Color>{}, scene.polygon};
  if (std::find(kRoomNames.begin(), kRoomNames.end(), family) != kRoomNames.end())
    made.polygon = generate_room(family, family == "spiral" ? 80 : 20, seed);
  const bool is_cloud =
      !made.polygon.empty() || family == "uniform" || family == "gaussian" || family == "clusters";
  const int spare = is_cloud ? 8 * n : n;
  made.points =
      has_polygon(made) ? scatter_inside(made.polygon, spare, seed) : generate_points(family, spare, seed);
  if (is_cloud) made.points = spaced_out(made.points, n);
  return made;
}

std::vector<Point> shallower(const Scene& scene, ShallowJob job, Report /*report*/) {
  check_scene(scene);
  return make_shallower(scene, job.moves, job.seed);
}

Blowup blowup(const Scene& scene, const Recipe& job, Report /*report*/) {
  const double radius = safe_radius(scene.points, solve(scene).value);
  return {blow_up(scene.points, job.size, radius, job.seed), radius};
}

ShallowSet shallow(const Scene& scene, ShallowGoal job, Report report) {
  if (!scene.points.empty()) check_scene(scene);
  return find_shallow_set(job, scene.points, report);
}

}  // namespace diskdepth::js::solver
