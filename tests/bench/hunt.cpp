// Hunts for the next slow input: `hunt SECONDS [SEED]` mixes and bends the families to make a solve take as
// long as it can, and prints each new worst recipe. One worth keeping becomes a family.
#include <chrono>
#include <cstdio>
#include <string>

#include "../native/support/families.hpp"
#include "diskdepth.hpp"
#include "diskdepth/error.hpp"

namespace diskdepth::bench {
namespace {

constexpr int kSize = 10'000;
constexpr double kLongestSolve = 4;

double seconds_now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// Two families, a share in tenths of the second, and powers of ten: its size, its distance, a squash of
/// both, and the grid that they are rounded to (0 for none). The last gene is the measure.
using Recipe = std::array<int, 8>;
constexpr Recipe kChoices{test::kHardFamilies.size(), test::kHardFamilies.size(), 10, 7, 7, 7, 5, 3};

Scene scene_of(const Recipe& recipe) {
  const auto [first, second, share, size, away, squash, grid, measure] = recipe;
  Scene scene{test::family_of(test::kHardFamilies[first].name, kSize, 1)};
  const std::vector<Point> more = test::family_of(test::kHardFamilies[second].name, kSize, 2);
  for (int i = 0; i < kSize; ++i) {
    Point& p = scene.points[i];
    if (i % 10 < share) p = more[i] * std::pow(10, size - 3) + Point{std::pow(10, away) - 1, 0};
    p.y /= std::pow(10, squash);
    if (grid > 0) p = test::rounded(p, std::pow(10, grid));
  }
  return scene;
}

double seconds_for(const Recipe& recipe) {
  const Scene scene = scene_of(recipe);
  const double start = seconds_now();
  try {
    solve(scene, {.measure = static_cast<Measure>(recipe.back()),
                  .on_progress = [&](const Progress&) { return seconds_now() < start + kLongestSolve; }});
  } catch (const Error& error) {
    if (std::string(error.code()) != "aborted") return 0;
  }
  return seconds_now() - start;
}

void hunt(double seconds, int seed) {
  Random random(seed);
  Recipe worst{};
  double longest = 0;
  for (const double end = seconds_now() + seconds; seconds_now() < end && longest < kLongestSolve;) {
    Recipe recipe = worst;
    for (int gene = 0; gene < count_of(recipe); ++gene) {
      if (longest == 0 || random.below(3) == 0) recipe[gene] = random.below(kChoices[gene]);
    }
    const double taken = seconds_for(recipe);
    if (taken <= longest) continue;
    std::tie(worst, longest) = std::pair{recipe, taken};
    std::printf("%.2f s, %s: %s with %d/10 of %s, 1e%d as large, 1e%d away, squashed by 1e%d, grid %d\n",
                taken, kMeasureNames[recipe[7]], test::kHardFamilies[recipe[0]].name.data(), recipe[2],
                test::kHardFamilies[recipe[1]].name.data(), recipe[3] - 3, recipe[4], recipe[5], recipe[6]);
  }
}

}  // namespace
}  // namespace diskdepth::bench

int main(int argc, char** argv) {
  diskdepth::bench::hunt(argc > 1 ? std::strtod(argv[1], nullptr) : 60,
                         argc > 2 ? static_cast<int>(std::strtol(argv[2], nullptr, 10)) : 1);
}
