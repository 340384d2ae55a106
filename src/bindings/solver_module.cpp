// The solvers' WebAssembly module. web/solver/tasks.ts declares these functions.
#include "api/studies.hpp"
#include "api/validation.hpp"
#include "app/generators.hpp"
#include "bindings/values.hpp"
#include "polygon/triangulation.hpp"

namespace diskdepth::js {
namespace {

ProgressCallback callback_from(const val& report) {
  return [report](const Progress& p) {
    report(object({{"fraction", val(p.fraction)},
                   {"pair", of(p.pair)},
                   {"value", p.pair ? val(p.value) : val::null()},
                   {"bound", val(p.bound)}}));
    return true;
  };
}

Options options_from(const val& job, const val& report) {
  Options options{.at_least = optional_from<int>(job["atLeast"]),
                  .trials = optional_from<int>(job["trials"]),
                  .seed = static_cast<std::uint64_t>(
                      static_cast<std::int64_t>(optional_from<double>(job["seed"]).value_or(1))),
                  .start = pair_from(job["start"]),
                  .on_progress = callback_from(report)};
  read(job, "measure", options.measure);
  read(job, "method", options.method);
  read(job, "bichromatic", options.bichromatic);
  read(job, "alpha", options.alpha);
  return options;
}

val run_solve(const Scene& scene, const val& job, const val& report) {
  const Result r = solve(scene, options_from(job, report));
  return object({{"pair", of(r.pair)},
                 {"value", r.pair ? val(r.value) : val::null()},
                 {"guarantee", of(r.guarantee)},
                 {"optimal", val(r.optimal)},
                 {"disk", r.pair ? of(r.disk) : val::null()}});
}

val run_trace(const Scene& scene, const val& job, const val& report) {
  Trace trace;
  solve_with_trace(scene, options_from(job, report), &trace);
  return object({{"steps", typed_array<std::uint8_t>(trace.steps)}, {"omitted", val(trace.omitted)}});
}

val run_inspect(const Scene& scene, const val& job, const val& /*report*/) {
  const Inspection seen = inspect(scene, pair_from(job["pair"]).value_or(Pair{}));
  return object({{"weights", typed_array<int>(seen.weights)},
                 {"depth", val(seen.depth)},
                 {"balanced", val(seen.balanced)},
                 {"diametral", val(seen.diametral)},
                 {"disk", of(seen.disk)},
                 {"inside", typed_array<int>(seen.inside)},
                 {"matching", typed_array<int>(seen.matching)},
                 {"always", typed_array<int>(seen.always)}});
}

val run_stays(const Scene& scene, const val& job, const val& /*report*/) {
  const auto setting = make_setting(scene);
  const Pair pair = pair_from(job["pair"]).value_or(Pair{});
  check_pair(scene, pair);
  return typed_array<int>(setting->profile(pair).stays);
}

val run_voronoi(const Scene& scene, const val& job, const val& report) {
  const Diagram diagram =
      build_diagram(scene, job["order"].as<int>(), job["cells"].as<bool>(), callback_from(report));
  std::vector<int> sites;
  for (const std::vector<int>& cell : diagram.cells) sites.insert(sites.end(), cell.begin(), cell.end());
  std::vector<BisectorPiece> pieces;
  std::vector<int> piece_ends;
  for (const auto& course : diagram.pieces) {
    pieces.insert(pieces.end(), course.begin(), course.end());
    piece_ends.push_back(count_of(pieces));
  }
  return object({{"vertices", typed_array<double>(diagram.vertices)},
                 {"edges", typed_array<int>(diagram.edges)},
                 {"sites", typed_array<int>(sites)},
                 {"pieces", typed_array<double>(pieces)},
                 {"pieceEnds", typed_array<int>(piece_ends)}});
}

val run_strokes(const Scene& scene, const val& job, const val& report) {
  return typed_array<std::uint8_t>(
      strokes_of(scene, build_diagram(scene, job["order"].as<int>(), false, callback_from(report))));
}

val run_histogram(const Scene& scene, const val& job, const val& report) {
  const Histogram histogram = histogram_of(scene, options_from(job, report));
  return object({{"counts", typed_array<int>(histogram.counts)}, {"sampled", val(histogram.sampled)}});
}

val run_floors(const Scene& scene, const val& job, const val& report) {
  const Options options = options_from(job, report);
  const Population population = population_of(scene, options.bichromatic);
  return object({{"some", val(floor_for_some_pair(population, options.measure))},
                 {"half", val(floor_for_share(population, options.measure, 0.5))},
                 {"third", val(floor_of_a_third(population.points))}});
}

/// Which points lie in the polygon. Refuses one that is not simple.
val run_locate(const Scene& scene, const val& /*job*/, const val& /*report*/) {
  const Triangulation polygon(scene.polygon);
  std::vector<std::uint8_t> inside;
  inside.reserve(scene.points.size());
  for (const Point p : scene.points) inside.push_back(polygon.locate(p) ? 1 : 0);
  return typed_array<std::uint8_t>(inside);
}

val run_center(const Scene& scene, const val& job, const val& /*report*/) {
  const Pair pair = pair_from(job["pair"]).value_or(Pair{});
  const int third = job["third"].as<int>();
  for (const Pair two : {pair, Pair{pair.p, third}, Pair{pair.q, third}}) check_pair(scene, two);
  return val(has_center(scene, pair, third));
}

/// Scenes for exercises and examples, whose points must be easy to tell apart.
val run_generate(const Scene& scene, const val& job, const val& /*report*/) {
  const auto family = job["family"].as<std::string>();
  const int n = job["size"].as<int>();
  const auto seed = static_cast<std::uint64_t>(job["seed"].as<double>());
  Scene made{{}, job["colors"].as<bool>() ? generate_colors(n, seed) : std::vector<Color>{}, scene.polygon};
  if (std::find(kRoomNames.begin(), kRoomNames.end(), family) != kRoomNames.end())
    made.polygon = generate_room(family, family == "spiral" ? 80 : 20, seed);
  const bool is_cloud =
      !made.polygon.empty() || family == "uniform" || family == "gaussian" || family == "clusters";
  const int spare = is_cloud ? 8 * n : n;
  made.points =
      made.polygon.empty() ? generate_points(family, spare, seed) : scatter_inside(made.polygon, spare, seed);
  if (is_cloud) made.points = spaced_out(made.points, n);
  return of(made);
}

val run_shallower(const Scene& scene, const val& job, const val& /*report*/) {
  return typed_array<double>(make_shallower(scene, job["moves"].as<int>(), job["seed"].as<int>()));
}

template <val (*task)(const Scene&, const val&, const val&)>
val guarded(const val& job, const val& report) {
  return or_refusal([&] { return task(scene_from(job["scene"]), job, report); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(solver) {
  emscripten::function("solve", guarded<run_solve>);
  emscripten::function("trace", guarded<run_trace>);
  emscripten::function("inspect", guarded<run_inspect>);
  emscripten::function("stays", guarded<run_stays>);
  emscripten::function("voronoi", guarded<run_voronoi>);
  emscripten::function("strokes", guarded<run_strokes>);
  emscripten::function("histogram", guarded<run_histogram>);
  emscripten::function("floors", guarded<run_floors>);
  emscripten::function("locate", guarded<run_locate>);
  emscripten::function("center", guarded<run_center>);
  emscripten::function("generate", guarded<run_generate>);
  emscripten::function("shallower", guarded<run_shallower>);
}

}  // namespace diskdepth::js
