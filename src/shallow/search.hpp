// The search for sets in which no pair is deep.
#pragma once

#include "diskdepth/problem.hpp"

namespace diskdepth {

inline constexpr int kMostShallowPoints = 200;

struct ShallowSet {
  std::vector<Point> points;
  int value = 0;  ///< The best of any pair.
};

struct ShallowGoal {
  int size = 0;
  Measure measure = Measure::depth;
  int target = 0;
  std::uint64_t seed = 1;
};

/// Small integer points in general position whose value is at most the target. It tries `start`, of any size
/// or empty, the construction, and symmetric sets, and goes on until it succeeds or `on_progress` stops it.
ShallowSet find_shallow_set(const ShallowGoal& goal, Points start, const ProgressCallback& on_progress = {});

/// The same search for some moves, from these points alone. They stay within their box and apart, and the
/// best depth never rises.
std::vector<Point> make_shallower(const Scene& scene, int moves, std::uint64_t seed);

}  // namespace diskdepth
