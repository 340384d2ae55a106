// Refusals that come before any work. docs/limits.md lists the limits.
#pragma once

#include "diskdepth/problem.hpp"

namespace diskdepth {

inline constexpr int kMostPoints = 10'000'000;
inline constexpr int kMostVertices = 2'000'000;

/// Refuses coordinates that are not finite, mismatched colours and fewer than two positions.
void check_scene(const Scene& scene);
void check_pair(const Scene& scene, Pair pair);
/// Refuses a method that does not apply or would not cope.
void check_options(const Scene& scene, const Options& options);
void check_order(const Scene& scene, int k, bool with_cells);

}  // namespace diskdepth
