// Prints seeded problems with the native library's answers, as JSON lines, for the WebAssembly to repeat.
#include <cstdio>
#include <diskdepth.hpp>
#include <random>

namespace {

using namespace diskdepth;

void print_points(const char* name, const std::vector<Point>& points) {
  std::printf("\"%s\": [", name);
  for (const Point& p : points) std::printf("%s[%.17g, %.17g]", &p == points.data() ? "" : ", ", p.x, p.y);
  std::printf("]");
}

void print_answer(const Scene& scene, const Options& options) {
  const Result result = solve(scene, options);
  std::printf("{\"scene\": {");
  print_points("points", scene.points);
  std::printf(", ");
  print_points("polygon", scene.polygon);
  std::printf(R"(}, "options": {"measure": "%s", "method": "%s", "seed": %d}, "pair": [%d, %d], "value": %d})"
              "\n",
              name_of(options.measure), name_of(options.method), static_cast<int>(options.seed),
              result.pair->p, result.pair->q, result.value);
}

}  // namespace

int main() {
  std::mt19937 random(1);
  for (unsigned seed = 0; seed < 36; ++seed) {
    const unsigned steps = seed % 2 == 0 ? 10 : 1'000'000;
    const auto coordinate = [&] { return 10.0 * static_cast<double>(random() % steps) / steps; };
    Scene scene;
    if (seed % 3 == 0) scene.polygon = {{0, 0}, {10, 0}, {10, 4}, {4, 4}, {4, 10}, {0, 10}};
    while (scene.points.size() < 20 + 3 * seed) {
      const Point p{coordinate(), coordinate()};
      if (scene.polygon.empty() || std::min(p.x, p.y) <= 4) scene.points.push_back(p);
    }
    for (const Measure measure : {Measure::depth, Measure::balanced}) {
      for (const Method method :
           {Method::best, Method::random, scene.polygon.empty() ? Method::voronoi : Method::brute}) {
        print_answer(scene, {.measure = measure, .method = method, .seed = seed});
      }
    }
    for (const Method method : {Method::best, Method::enclosing})
      print_answer(scene, {.measure = Measure::diametral, .method = method, .seed = seed});
  }
}
