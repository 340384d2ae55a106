#include "plane/voronoi/voronoi.hpp"

#include "geometry/hull.hpp"
#include "geometry/random.hpp"
#include "geometry/selection.hpp"
#include "plane/voronoi/delaunay.hpp"
#include "plane/voronoi/edge_joiner.hpp"

namespace diskdepth {
namespace {

/// Enters the cells that have the points `inside` and a run of `order`, in which copies stand together. A run
/// may wrap around if the order is a rim's, and never parts copies.
void add_cells_of_runs(Points points, int k, std::span<const int> inside, std::span<const int> order,
                       bool is_rim, CellIndex& cells) {
  const int size = count_of(order);
  const int run = k - count_of(inside);
  const auto starts_position = [&](int i) {
    return points[order[i % size]] != points[order[(i + size - 1) % size]];
  };
  for (int first = 0; first < (is_rim ? size : size - run + 1); ++first) {
    if (!starts_position(first) || !starts_position(first + run)) continue;
    std::vector<int> sites(inside.begin(), inside.end());
    for (int i = first; i < first + run; ++i) sites.push_back(order[i % size]);
    std::sort(sites.begin(), sites.end());
    cells.number_of(sites);
  }
}

/// Collinear points have no vertices. A pair's one segment has the weight of the points from one to the
/// other.
void add_parallel_edges(Points points, int k, CellIndex* cells, Diagram& diagram) {
  const std::vector<int> sorted = sorted_by_position(points);
  const auto same = [&](int a, int b) { return points[sorted[a]] == points[sorted[b]]; };
  const int n = count_of(points);
  for (int first = 0, last = k; last < n; ++first, ++last) {
    if (same(first, last) || (first > 0 && same(first - 1, first)) || (last + 1 < n && same(last, last + 1)))
      continue;
    for (int a = first; same(a, first); ++a) {
      for (int b = last; same(b, last); --b) {
        Diagram::Edge& edge = diagram.edges.emplace_back(Diagram::Edge{Pair{sorted[a], sorted[b]}.sorted()});
        if (cells == nullptr) continue;
        std::vector<int> inside;
        std::copy_if(&sorted[first], &sorted[last] + 1, std::back_inserter(inside),
                     [&](int x) { return x != edge.pair.p && x != edge.pair.q; });
        std::sort(inside.begin(), inside.end());
        edge.cells = cells->cells_beside(edge.pair, inside);
      }
    }
  }
  if (cells != nullptr) add_cells_of_runs(points, k, {}, sorted, false, *cells);
}

/// At order 1, each point without a copy has a cell.
void add_lone_cells(Points points, CellIndex& cells) {
  if (cells.size() == count_of(points)) return;
  const Copies copies(points);
  for (int point = 0; point < count_of(points); ++point) {
    if (copies.at(point) == 1) cells.number_of({point});
  }
}

bool is_collinear(Points points) {
  const auto [least, greatest] = std::minmax_element(points.begin(), points.end());
  return std::all_of(points.begin(), points.end(),
                     [p = *least, q = *greatest](Point x) { return orientation(p, q, x) == 0; });
}

/// Requires k > 1, and points that are not collinear.
Diagram joined_diagram(Plane& plane, int k, CellIndex* cells, Heartbeat& heartbeat) {
  for (Random random(1);;) {
    std::vector<std::uint64_t> tags(plane.size());
    for (std::uint64_t& tag : tags) tag = random.next();
    EdgeJoiner joiner(plane.points(), k, std::move(tags), cells);
    for_each_voronoi_vertex(plane, k, heartbeat, [&](const VoronoiVertex& vertex) {
      joiner.add(vertex);
      if (cells != nullptr && vertex.rim.size() > 3)
        add_cells_of_runs(plane.points(), k, vertex.inside, vertex.rim, true, *cells);
    });
    if (std::optional<Diagram> diagram = joiner.finish(plane)) return std::move(*diagram);
  }
}

}  // namespace

Diagram voronoi_diagram(Plane& plane, int k, bool with_cells, Heartbeat& heartbeat) {
  Diagram diagram;
  CellIndex cells;
  if (is_collinear(plane.points())) {
    add_parallel_edges(plane.points(), k, with_cells ? &cells : nullptr, diagram);
  } else if (k > 1) {
    diagram = joined_diagram(plane, k, with_cells ? &cells : nullptr, heartbeat);
  } else {
    diagram = nearest_point_diagram(plane, heartbeat);
    for (int i = 0; with_cells && i < count_of(diagram.edges); ++i)
      diagram.edges[i].cells = cells.cells_beside(diagram.edges[i].pair, {});
    if (with_cells) add_lone_cells(plane.points(), cells);
  }
  diagram.cells = cells.release();
  return diagram;
}

}  // namespace diskdepth
