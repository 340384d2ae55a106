#include "plane/voronoi.hpp"

#include <utility>

#include "geometry/compact_sort.hpp"
#include "geometry/hull.hpp"
#include "geometry/selection.hpp"
#include "plane/delaunay.hpp"
#include "plane/voronoi_vertices.hpp"

namespace diskdepth {
namespace {

/// One end of an edge.
struct EdgeEnd {
  Pair pair;
  int third;
  int vertex : 31;
  bool is_start : 1;  ///< The edge lies to the right of the vertex.
};

/// The points in the disks just to one side of a vertex, along a pair's bisector; ascending.
std::vector<int> inside_beside(Points points, const VoronoiVertex& vertex, Pair pair, int side) {
  std::vector<int> inside(vertex.inside.begin(), vertex.inside.end());
  for (const int x : vertex.rim) {
    if (x != pair.p && x != pair.q && orientation(points[pair.p], points[pair.q], points[x]) != -side)
      inside.push_back(x);
  }
  compact_sort(inside.begin(), inside.end());
  return inside;
}

/// The indices of the ends, by pair and each pair's from left to right, in the lower halves of words.
std::vector<std::uint64_t> order_along_bisectors(Points points, const std::vector<EdgeEnd>& ends) {
  std::vector<std::uint64_t> words(ends.size());
  std::vector<std::uint64_t> scratch;
  const auto end_of = [&](std::uint64_t word) -> const EdgeEnd& { return ends[word & 0xffffffffU]; };
  const auto key_of = [&](std::uint64_t word) {
    return std::uint64_t{points.size()} * end_of(word).pair.p + end_of(word).pair.q;
  };
  std::iota(words.begin(), words.end(), 0);
  for (unsigned shift = 0; shift <= (points.size() > 0xffffU ? 32U : 0U); shift += 32) {
    for (std::uint64_t& word : words) word = (key_of(word) >> shift) << 32U | (word & 0xffffffffU);
    sort_by_upper_half(words, scratch);
  }
  for (int begin = 0, end = 1; begin < count_of(words); begin = end++) {
    const Pair pair = end_of(words[begin]).pair;
    while (end < count_of(words) && end_of(words[end]).pair == pair) ++end;
    compact_sort(words.begin() + begin, words.begin() + end, [&](std::uint64_t first, std::uint64_t second) {
      const EdgeEnd& a = end_of(first);
      const EdgeEnd& b = end_of(second);
      if (a.vertex == b.vertex) return !a.is_start && b.is_start;
      return compare_centers(points[pair.p], points[pair.q], points[a.third], points[b.third]) > 0;
    });
  }
  return words;
}

/// An open-addressed set of vertex names: a vertex near the wall of a box is reported from both sides.
class NameSet {
 public:
  /// Holds up to `most` names, of points below 2^21.
  explicit NameSet(std::size_t most) : slots_(most + most / 2 + 1) {}

  bool insert(const std::array<int, 3>& name) {
    std::uint64_t key = 0;
    for (const int part : name) key = key << 21U | static_cast<std::uint64_t>(part);
    auto at = static_cast<std::size_t>((key * 0x9e3779b97f4a7c15ULL >> 32U) * slots_.size() >> 32U);
    while (slots_[at] != 0 && slots_[at] != key) at = at + 1 == slots_.size() ? 0 : at + 1;
    return std::exchange(slots_[at], key) == 0;
  }

 private:
  std::vector<std::uint64_t> slots_;
};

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
        compact_sort(inside.begin(), inside.end());
        edge.cells = cells->cells_beside(edge.pair, inside);
      }
    }
  }
}

bool is_collinear(Points points) {
  const auto [least, greatest] = std::minmax_element(points.begin(), points.end());
  return std::all_of(points.begin(), points.end(),
                     [p = *least, q = *greatest](Point x) { return orientation(p, q, x) == 0; });
}

/// Finds the vertices, and joins the ends of edges that meet them.
void add_edges_between_vertices(Plane& plane, int k, CellIndex* cells, Heartbeat& heartbeat,
                                Diagram& diagram) {
  const Points points = plane.points();
  // In general position V(k) and V(n - k) have 4k(n - k) - 2n vertices between them, and ties only merge
  // some.
  const std::size_t most_vertices = std::size_t{4} * k * (points.size() - k);
  NameSet seen(most_vertices);
  std::vector<EdgeEnd> ends;
  std::vector<std::array<int, 2>> cells_of_ends;
  ends.reserve(3 * most_vertices);
  diagram.vertices.reserve(most_vertices);
  for_each_voronoi_vertex(plane, k, heartbeat, [&](const VoronoiVertex& vertex) {
    if (!seen.insert(vertex.name)) return;
    const std::size_t before = ends.size();
    const auto add_end = [&](const Crossing& crossing, bool is_start) {
      ends.push_back({crossing.pair, crossing.third, count_of(diagram.vertices), is_start});
      if (cells != nullptr)
        cells_of_ends.push_back(cells->cells_beside(
            crossing.pair, inside_beside(points, vertex, crossing.pair, is_start ? -1 : 1)));
    };
    for_each_crossing(points, vertex, [&](const Crossing& crossing) {
      const bool starts = crossing.weight_right == k - 1;
      if (starts || crossing.weight_left == k - 1) add_end(crossing, starts);
      if (starts && crossing.weight_left == k - 1) add_end(crossing, false);
    });
    const auto [a, b, c] = vertex.name;
    if (ends.size() > before)
      diagram.vertices.push_back(plane.to_input({circumcenter(points[a], points[b], points[c]), 0}).center);
  });

  diagram.edges.reserve(ends.size() / 2 + points.size());
  for (const std::uint64_t word : order_along_bisectors(points, ends)) {
    const EdgeEnd& end = ends[word & 0xffffffffU];
    if (!end.is_start && !diagram.edges.empty() && diagram.edges.back().pair == end.pair) {
      diagram.edges.back().to = end.vertex;
      continue;
    }
    diagram.edges.push_back({end.pair, end.is_start ? end.vertex : -1, end.is_start ? -1 : end.vertex});
    if (cells != nullptr) diagram.edges.back().cells = cells_of_ends[word & 0xffffffffU];
  }
}

}  // namespace

Diagram voronoi_diagram(Plane& plane, int k, bool with_cells, Heartbeat& heartbeat) {
  Diagram diagram;
  CellIndex cells;
  if (is_collinear(plane.points())) {
    add_parallel_edges(plane.points(), k, with_cells ? &cells : nullptr, diagram);
  } else if (k > 1) {
    add_edges_between_vertices(plane, k, with_cells ? &cells : nullptr, heartbeat, diagram);
  } else {
    diagram = nearest_point_diagram(plane, heartbeat);
    for (int i = 0; with_cells && i < count_of(diagram.edges); ++i)
      diagram.edges[i].cells = cells.cells_beside(diagram.edges[i].pair, {});
  }
  diagram.cells = cells.release();
  return diagram;
}

}  // namespace diskdepth
