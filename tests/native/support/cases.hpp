#pragma once

#include <string>

#include "diskdepth.hpp"

namespace diskdepth::test {

/// A scene with the reference values of all its pairs; -1 where two points are no pair.
struct Case {
  using Table = std::vector<std::vector<int>>;

  std::string name;
  Scene scene;
  Table depth;
  Table balanced;
  Table diametral;
  std::vector<std::vector<double>> distance;
  Pair sample_pair;
  std::vector<int> sample_weights;
};

/// The cases of a setting, from the folder in DISKDEPTH_CASES or else the project's own.
std::vector<Case> load_cases(const std::string& setting);

/// Expects `inspect` to give every value that the case lists.
void expect_listed_values(const Case& listed);

/// Small seeded sets: general ones, and grids, repeats, lines, circles and extreme magnitudes.
std::vector<Point> seeded_points(int seed, int n);

/// The code of the refusal that `action` throws, with its message; "none" if it throws nothing.
std::string refusal_of(const std::function<void()>& action);

inline std::vector<Pair> all_pairs(const Scene& scene) {
  std::vector<Pair> pairs;
  for (int p = 0; p < count_of(scene.points); ++p) {
    for (int q = p + 1; q < count_of(scene.points); ++q) {
      if (scene.points[p] != scene.points[q]) pairs.push_back({p, q});
    }
  }
  return pairs;
}

inline int value_of(const Scene& scene, Pair pair, Measure measure) {
  const Inspection seen = inspect(scene, pair);
  return measure == Measure::depth      ? seen.depth
         : measure == Measure::balanced ? seen.balanced
                                        : seen.diametral;
}

inline constexpr std::array<Measure, 3> kMeasures{Measure::depth, Measure::balanced, Measure::diametral};

}  // namespace diskdepth::test
