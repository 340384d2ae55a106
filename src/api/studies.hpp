// What the page and the lessons ask of the solvers, beyond the public interface.
#pragma once

#include "diskdepth.hpp"
#include "search/sampling.hpp"
#include "search/stroke.hpp"

namespace diskdepth {

/// `solve`, recording its steps.
Result solve_with_trace(const Scene& scene, const Options& options, Trace* trace);

/// `voronoi`, with or without the cells' sites.
Diagram build_diagram(const Scene& scene, int k, bool with_cells, const ProgressCallback& on_progress);

/// A huge diagram gets no cells. In a hurry, nor does one that is too large to be shaded when all is in view.
DrawnDiagram drawing_of(const Diagram& diagram, const Scene& scene, int k, bool is_hurried = false);

inline DrawnDiagram draw_diagram(const Scene& scene, int k, const ProgressCallback& on_progress = {}) {
  return drawing_of(build_diagram(scene, k, false, on_progress), scene, k);
}

/// Whether some centre in the setting is equally far from the pair and the third point.
bool has_center(const Scene& scene, Pair pair, int third);

/// The values of all pairs, or of a sample that takes about the same time for any n.
Histogram histogram_of(const Scene& scene, const Options& options);

struct Circles {
  std::vector<int>
      counts;  ///< For each j from 0 to n - 3, the circles through three points that hold j others.
  std::vector<int> held;  ///< For few points, the j of each triple p < q < x, in lexicographic order.
};

/// Refuses a polygon, and points that are not in general position.
Circles count_circles(const Scene& scene, const ProgressCallback& on_progress = {});

/// Every pair's value, by `table_index`; -1 for no candidate. It has the limits of `brute`.
std::vector<int> values_of_pairs(const Scene& scene, Options options);

struct PairTable {
  std::vector<int> values;           ///< By `table_index`; -1 for no candidate. Empty for many points.
  std::vector<double> most_shallow;  ///< For each k, how many pairs may have a value below it.
  int floor = 0;                     ///< The largest k for which those are not all the pairs.
};

PairTable table_of(const Scene& scene, const Options& options);

}  // namespace diskdepth
