#pragma once

#include "plane/voronoi/vertices.hpp"
#include "search/cell_index.hpp"

namespace diskdepth {

/// Joins the vertices of an order-k diagram, as they are reported, into its edges.
///
/// An edge is fixed by its pair and the points in its disks, so its two ends meet in a hash table under the
/// sum of those points' random tags. Two edges of one pair with equal sums are always noticed, and the caller
/// then starts again with other tags: chance decides the time, never the answer.
class EdgeJoiner {
 public:
  /// `tags` has one for each point. With `cells`, each edge is given the cells beside it.
  EdgeJoiner(Points points, int k, std::vector<std::uint64_t> tags, CellIndex* cells);

  /// A vertex that was added before is ignored.
  void add(const VoronoiVertex& vertex);
  /// The edges and vertices, or nothing if two edges had equal sums.
  std::optional<Diagram> finish(const Plane& plane);

 private:
  void sum_tags(const VoronoiVertex& vertex);
  /// Finds or makes the edge that keeps `arc`.
  Diagram::Edge& edge_of(const VoronoiVertex& vertex, Pair pair, Arc arc);
  /// The edge with this pair and sum. If there is none, it is entered as `number`.
  int find_or_enter(Pair pair, std::uint64_t sum, int number);
  bool runs_left_to_right(const Diagram::Edge& edge) const;

  Points points_;
  int k_;
  std::vector<std::uint64_t> tags_;
  CellIndex* cells_;
  std::vector<std::uint64_t> inside_sums_;  ///< Of the first 0, 1, ... points inside the current vertex.
  std::vector<std::uint64_t> rim_sums_;     ///< The same, twice around its rim.
  std::vector<std::array<int, 3>> names_;   ///< Of each vertex.
  std::vector<Diagram::Edge> edges_;
  std::vector<std::uint64_t> sums_;  ///< Of each edge.
  /// Open-addressed, of a power-of-two size. 0 is empty; else an edge + 1, under its hash's spare high bits,
  /// which let a probe pass other edges without reading them.
  std::vector<std::uint32_t> slots_;
  bool collided_ = false;
};

}  // namespace diskdepth
