// Hunts for slow inputs of up to 20,000 points: `hunt SECONDS [SEED]` mixes and bends the families, and
// prints each recipe that takes longer than 100 sorts. One worth keeping becomes a family.
#include <cstdio>
#include <ctime>
#include <string>

#include "../native/support/families.hpp"
#include "diskdepth.hpp"
#include "diskdepth/error.hpp"

namespace diskdepth::bench {
namespace {

constexpr double kTargetInSorts = 100;
constexpr double kStopInSorts = 500;

double seconds_now() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

double seconds_per_sort(Random& random) {
  constexpr int kRounds = 20;
  std::vector<double> values(100'000);
  const double start = seconds_now();
  for (int round = 0; round < kRounds; ++round) {
    for (double& value : values) value = random.unit();
    std::sort(values.begin(), values.end());
  }
  return (seconds_now() - start) / kRounds;
}

struct Recipe {
  int n;
  Measure measure;
  std::array<std::string_view, 2> families;
  int tenths;   ///< The second family's share.
  double size;  ///< The second's, beside the first's.
  double away;  ///< How far the second is moved.
  double squash;
  double grid;  ///< Lines in a unit, to which all points are rounded. 0 for none.
  int copies;   ///< Of each point.
  double last;  ///< The last point is this far from the origin, unless that is negative.
};

/// Each bend is left out half of the time, and regular shapes are favoured, since people draw those.
Recipe some_recipe(Random& random) {
  const auto one_of = [&](const auto& list) { return list[random.below(count_of(list))]; };
  const auto family = [&] {
    constexpr std::array<std::string_view, 3> kRegular{"regular", "grid", "even-parabola"};
    return random.below(2) == 0 ? one_of(kRegular) : one_of(test::kHardFamilies).name;
  };
  const auto bend = [&](double plain, auto list) { return random.below(2) == 0 ? plain : one_of(list); };
  return {.n = one_of(std::array{130, 731, 2002, 6000, 20'000}),
          .measure = static_cast<Measure>(random.below(3)),
          .families = {family(), family()},
          .tenths = static_cast<int>(bend(0, std::array{1, 3, 5})),
          .size = bend(1, std::array{1e-3, 0.5, 2.0, 1e3}),
          .away = bend(0, std::array{1.0, 3.0, 1e3, 1e6}),
          .squash = bend(1, std::array{2.0, 1e3, 1e6}),
          .grid = bend(0, std::array{10, 1000, 1'000'000}),
          .copies = static_cast<int>(bend(1, std::array{2, 3, 10})),
          .last = bend(-1, std::array{0.0, 0.0, 1e3, 1e9})};
}

Scene scene_of(const Recipe& recipe) {
  const int positions = (recipe.n - static_cast<int>(recipe.last >= 0)) / recipe.copies;
  const int seconds = positions * recipe.tenths / 10;
  std::vector<Point> points = test::family_of(recipe.families[0], positions - seconds, 1);
  for (const Point p : seconds > 0 ? test::family_of(recipe.families[1], seconds, 2) : std::vector<Point>{})
    points.push_back(p * recipe.size + Point{recipe.away, 0});
  Scene scene;
  for (Point p : points) {
    p.y /= recipe.squash;
    scene.points.insert(scene.points.end(), recipe.copies,
                        recipe.grid > 0 ? test::rounded(p, recipe.grid) : p);
  }
  if (recipe.last >= 0) scene.points.push_back(Point{0.6, 0.8} * recipe.last);
  return scene;
}

double seconds_for(const Recipe& recipe, double longest) {
  const Scene scene = scene_of(recipe);
  const double start = seconds_now();
  try {
    solve(scene, {.measure = recipe.measure,
                  .on_progress = [&](const Progress&) { return seconds_now() < start + longest; }});
  } catch (const Error& error) {
    if (std::string(error.code()) != "aborted") return 0;
  }
  return seconds_now() - start;
}

void hunt(double seconds, int seed) {
  Random random(seed);
  const double sort = seconds_per_sort(random);
  int tried = 0;
  int slow = 0;
  for (const double end = seconds_now() + seconds; seconds_now() < end; ++tried) {
    const Recipe r = some_recipe(random);
    const double sorts = seconds_for(r, kStopInSorts * sort) / sort;
    if (sorts <= kTargetInSorts) continue;
    ++slow;
    std::printf(
        "%.0f sorts, %s of %d: %s with %d/10 of %s, size %g, away %g, squash %g, grid %g, copies %d, last "
        "%g\n",
        sorts, kMeasureNames[static_cast<int>(r.measure)], r.n, r.families[0].data(), r.tenths,
        r.families[1].data(), r.size, r.away, r.squash, r.grid, r.copies, r.last);
  }
  std::printf("%d of %d took over %.0f sorts of %.1f ms.\n", slow, tried, kTargetInSorts, 1000 * sort);
}

}  // namespace
}  // namespace diskdepth::bench

int main(int argc, char** argv) {
  diskdepth::bench::hunt(argc > 1 ? std::strtod(argv[1], nullptr) : 60,
                         argc > 2 ? static_cast<int>(std::strtol(argv[2], nullptr, 10)) : 1);
}
