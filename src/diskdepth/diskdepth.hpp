// Disk Depth: pairs of points such that every disk containing both holds many others.
// This header is the C++ interface. Every function refuses bad input by throwing diskdepth::Error.
#pragma once

#include "diagram.hpp"
#include "error.hpp"
#include "problem.hpp"

namespace diskdepth {

/// Finds a pair by the method and measure in `options`.
Result solve(const Scene& scene, const Options& options = {});

struct Inspection {
  std::vector<int> weights;  ///< Of the bisector's open segments, from the left of p->q to its right.
  int depth = 0;
  int balanced = 0;
  int diametral = 0;
  Disk disk;                   ///< An emptiest disk through the pair.
  std::vector<int> inside;     ///< The other points in it.
  std::vector<Pair> matching;  ///< Disjoint (left, right) links: every disk holds an end of each.
  std::vector<int> always;     ///< The points in every disk. With the links, they number `depth`.
};

/// Everything about one pair.
Inspection inspect(const Scene& scene, Pair pair);

/// The Voronoi diagram of order k, for 1 <= k < n.
Diagram voronoi(const Scene& scene, int k, const ProgressCallback& on_progress = {});

}  // namespace diskdepth
