// Small shallow sets make large ones: if n points have no pair deeper than d, then N points in n tiny
// clusters have none deeper than ceil(N / n) (d + 2) - 2. docs/shallow.md has the proof.
#pragma once

#include <cstdint>

#include "shallow/six_arcs.hpp"

namespace diskdepth {

inline int blowup_bound(int n, int depth, int size) { return (size + n - 1) / n * (depth + 2) - 2; }

/// Points may move this far, and each pair still lies in a disk with at most `depth` others. It sweeps every
/// pair. Requires points at different positions, and no pair deeper than `depth`.
double safe_radius(Points points, int depth);

/// `size` points, shared out evenly among clusters that lie within `radius` of the centres.
std::vector<Point> blow_up(Points centers, int size, double radius, std::uint64_t seed);

/// The row of `kFittedArcs` whose blow-up to this size has the least bound.
const SixArcs& best_arcs_for(int size);

/// Below the safe radius of every row; the tests check that.
inline constexpr double kArcsRadius = 2e-12;

}  // namespace diskdepth
