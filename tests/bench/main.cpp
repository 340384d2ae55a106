#include <numeric>

#include "api/dragged.hpp"
#include "api/studies.hpp"
#include "harness.hpp"
#include "plane/paper/enclosing.hpp"

namespace diskdepth::bench {
namespace {

Work solving(const Options& options) {
  return [options](const Scene& scene, int /*parameter*/) { return solve(scene, options).value; };
}

std::map<std::string, Work> works() {
  return {
      {"depth", solving({})},
      {"red-blue", solving({.bichromatic = true})},
      {"inspect",
       [](const Scene& scene, int) {
         const Pair pair{0, 1};
         return inspect(scene, pair).depth;
       }},
      {"balanced", solving({.measure = Measure::balanced})},
      {"diametral", solving({.measure = Measure::diametral})},
      {"brute", solving({.method = Method::brute})},
      {"voronoi", solving({.method = Method::voronoi})},
      {"random", solving({.method = Method::random})},
      {"random-8", solving({.method = Method::random, .trials = 8})},
      {"convex", solving({.method = Method::convex})},
      {"enclosing", solving({.measure = Measure::diametral, .method = Method::enclosing})},
      {"voronoi-floor",
       [](const Scene& scene, int) {
         const int floor = floor_for_some_pair(population_of(scene, false), Measure::depth);
         return solve(scene, {.method = Method::voronoi, .at_least = floor}).value;
       }},
      {"voronoi-trials", solving({.method = Method::voronoi, .trials = kAutomaticTrials})},
      {"pivot", solving({.method = Method::pivot})},
      {"pair",
       [](const Scene& scene, int) {
         const std::vector<int> weights = Plane(scene.points).profile({0, 1}).weights;
         return std::fmod(std::accumulate(weights.begin(), weights.end(), 0.0), 1e9);
       }},
      {"diagram",
       [](const Scene& scene, int k) { return count_of(build_diagram(scene, k, false, {}).edges); }},
      {"drag",
       [](const Scene& scene, int k) {
         // Each run moves the first point a thousandth of the way towards the second.
         static DraggedDiagram dragged;
         static Scene moved = scene;
         moved.points[0] = lerp(moved.points[0], moved.points[1], 1e-3);
         return count_of(drawing_of(dragged.follow(moved, k), moved, k, true).strokes);
       }},
      {"disk",
       [](const Scene& scene, int) {
         const Options options;
         Plane plane(scene.points);
         Search search(plane, scene, options);
         return smallest_enclosing_disk(plane, search).disk.radius;
       }},
      {"sort",
       [](const Scene& scene, int) {
         static Random random(1);  // New values each run, or the processor learns the branches.
         std::vector<double> values(scene.points.size());
         for (double& value : values) value = random.unit();
         std::sort(values.begin(), values.end());
         return values[0];
       }},
  };
}

}  // namespace
}  // namespace diskdepth::bench

int main(int argc, char** argv) {
  return diskdepth::bench::run(diskdepth::bench::works(), {argv, argv + argc});
}
