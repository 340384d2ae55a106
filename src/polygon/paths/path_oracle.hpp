#pragma once

#include <deque>

#include "polygon/mesh/triangulation.hpp"
#include "polygon/paths/funnel_tree.hpp"

namespace diskdepth {

/// Shortest paths between any two sites in O(log^2 m), from O(m log m) memory.
///
/// The polygon is halved recursively by diagonals. Each diagonal keeps the shortest-path trees of its two
/// ends over its part. Going down, a query meets a first diagonal that separates its sites, and the path
/// between them stays in that diagonal's part. The paths from one site to the diagonal's ends bound a funnel
/// with concave sides, and every path from that site across the diagonal follows one side and then leaves it
/// along a tangent. That holds for both sites, so the path is the common tangent of the two funnels. One
/// binary search along the first funnel finds it, and each of its steps is a binary search along the second.
///
/// A part is built when a query first needs it.
class PathOracle {
 public:
  explicit PathOracle(const Triangulation& polygon);

  /// The last bend of the shortest path from `source` to `target`.
  Anchor reach(const Site& source, const Site& target);

 private:
  struct Separator {
    std::array<FunnelTree, 2> trees;  ///< Rooted at the diagonal's ends, nodes 0 and 1; numbered alike.
    std::vector<std::array<Funnel, 2>> funnels;  ///< For each triangle of the part, by slot.
    std::vector<int> forks;                      ///< For each node, where its paths to the two ends part.
    int first_side_slots = 0;
    std::array<int, 2> children{-1, -1};
  };
  class Approach;

  /// The triangle and side of the diagonal that best halves the part that holds `triangle`.
  std::pair<int, int> central_diagonal(int triangle) const;
  int build(int triangle, int level);

  const Triangulation& polygon_;
  std::deque<Separator> separators_;
  std::vector<std::vector<int>> slots_;   ///< For each level and triangle.
  std::vector<std::array<int, 3>> open_;  ///< Each triangle's neighbours, less those cut off so far.
};

}  // namespace diskdepth
