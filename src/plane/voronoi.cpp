#include "plane/voronoi.hpp"

#include <utility>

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
  int vertex;
  bool is_start;  ///< The edge lies to the right of the vertex.
  std::array<int, 2> cells;
};

/// The points in the disks just to one side of a vertex, along a pair's bisector; ascending.
std::vector<int> inside_beside(Points points, const VoronoiVertex& vertex, Pair pair, int side) {
  std::vector<int> inside(vertex.inside.begin(), vertex.inside.end());
  for (const int x : vertex.rim) {
    if (x != pair.p && x != pair.q && orientation(points[pair.p], points[pair.q], points[x]) != -side) inside.push_back(x);
  }
  std::sort(inside.begin(), inside.end());
  return inside;
}

/// Sorts the ends by pair, and each pair's from left to right.
std::vector<EdgeEnd> sorted_along_bisectors(Points points, const std::vector<EdgeEnd>& ends) {
  std::vector<std::uint64_t> words(ends.size());
  std::vector<std::uint64_t> scratch;
  for (std::size_t i = 0; i < ends.size(); ++i) words[i] = static_cast<std::uint64_t>(ends[i].pair.q) << 32U | i;
  sort_by_upper_half(words, scratch);
  for (std::uint64_t& word : words) {
    word = static_cast<std::uint64_t>(ends[word & 0xffffffffU].pair.p) << 32U | (word & 0xffffffffU);
  }
  sort_by_upper_half(words, scratch);
  std::vector<EdgeEnd> sorted(ends.size());
  for (std::size_t i = 0; i < ends.size(); ++i) sorted[i] = ends[words[i] & 0xffffffffU];
  for (int begin = 0, end = 1; begin < count_of(sorted); begin = end++) {
    const Pair pair = sorted[begin].pair;
    while (end < count_of(sorted) && sorted[end].pair == pair) ++end;
    std::sort(sorted.begin() + begin, sorted.begin() + end, [&](const EdgeEnd& a, const EdgeEnd& b) {
      if (a.vertex == b.vertex) return !a.is_start && b.is_start;
      return compare_centers(points[pair.p], points[pair.q], points[a.third], points[b.third]) > 0;
    });
  }
  return sorted;
}

/// An open-addressed set of vertex names: a vertex near the wall of a box is reported from both sides.
class NameSet {
 public:
  bool insert(const std::array<int, 3>& name) {
    if (2 * ++size_ > slots_.size()) {
      std::vector<std::array<int, 3>> old(4 * slots_.size());
      old.swap(slots_);
      for (const auto& entry : old) {
        if (entry[2] != 0) slot_for(entry) = entry;
      }
    }
    return std::exchange(slot_for(name), name)[2] == 0;
  }

 private:
  std::array<int, 3>& slot_for(const std::array<int, 3>& name) {
    std::uint64_t hash = 0;
    for (const int part : name) hash = (hash + part) * 0x9e3779b97f4a7c15ULL;
    for (auto at = static_cast<std::size_t>(hash >> 36U);; ++at) {
      auto& slot = slots_[at & (slots_.size() - 1)];
      if (slot[2] == 0 || slot == name) return slot;
    }
  }

  std::vector<std::array<int, 3>> slots_{256};
  std::size_t size_ = 0;
};

/// Collinear points have no vertices. A pair's one segment has the weight of the points from one to the other.
void add_parallel_edges(Points points, int k, CellIndex* cells, Diagram& diagram) {
  const std::vector<int> sorted = sorted_by_position(points);
  const auto same = [&](int a, int b) { return points[sorted[a]] == points[sorted[b]]; };
  const int n = count_of(points);
  for (int first = 0, last = k; last < n; ++first, ++last) {
    if (same(first, last) || (first > 0 && same(first - 1, first)) || (last + 1 < n && same(last, last + 1))) continue;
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
}

bool is_collinear(Points points) {
  const auto [least, greatest] = std::minmax_element(points.begin(), points.end());
  return std::all_of(points.begin(), points.end(),
                     [p = *least, q = *greatest](Point x) { return orientation(p, q, x) == 0; });
}

}  // namespace

Diagram voronoi_diagram(Plane& plane, int k, bool with_cells, Heartbeat& heartbeat) {
  const Points points = plane.points();
  Diagram diagram;
  CellIndex cells;
  NameSet seen;
  std::vector<EdgeEnd> ends;
  const auto add_ends = [&](const VoronoiVertex& vertex) {
    if (!seen.insert(vertex.name)) return;
    const std::size_t before = ends.size();
    for_each_crossing(points, vertex, [&](const Crossing& crossing) {
      for (const bool is_start : {false, true}) {
        if ((is_start ? crossing.weight_right : crossing.weight_left) != k - 1) continue;
        ends.push_back({crossing.pair, crossing.third, count_of(diagram.vertices), is_start, {-1, -1}});
        if (!with_cells) continue;
        ends.back().cells =
            cells.cells_beside(crossing.pair, inside_beside(points, vertex, crossing.pair, is_start ? -1 : 1));
      }
    });
    if (ends.size() == before) return;
    diagram.vertices.push_back(plane.disk_through(vertex.name[0], vertex.name[1], vertex.name[2]).center);
  };
  if (is_collinear(points)) {
    add_parallel_edges(points, k, with_cells ? &cells : nullptr, diagram);
  } else if (k == 1) {
    diagram = nearest_point_diagram(plane, heartbeat);
    for (int i = 0; with_cells && i < count_of(diagram.edges); ++i) diagram.edges[i].cells = cells.cells_beside(diagram.edges[i].pair, {});
  } else {
    for_each_voronoi_vertex(plane, k, heartbeat, add_ends);
  }

  ends = sorted_along_bisectors(points, ends);
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const EdgeEnd& end = ends[i];
    if (end.is_start) {
      diagram.edges.push_back({end.pair, end.vertex, -1, end.cells});
    } else if (i > 0 && ends[i - 1].pair == end.pair) {
      diagram.edges.back().to = end.vertex;
    } else {
      diagram.edges.push_back({end.pair, -1, end.vertex, end.cells});
    }
  }
  diagram.cells = cells.release();
  return diagram;
}

}  // namespace diskdepth
