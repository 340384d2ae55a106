#pragma once

#include <functional>
#include <span>

#include "plane/plane.hpp"
#include "search/heartbeat.hpp"

namespace diskdepth {

/// A circle through three or more positions, with fewer than k points strictly inside and more than k in all.
struct VoronoiVertex {
  std::array<int, 3> name;      ///< Three points that fix it; the same whenever the vertex is reported.
  std::span<const int> inside;  ///< In no order.
  int unchanged;                ///< `inside` starts with this many of the last vertex's, in the same order.
  std::span<const int> rim;     ///< Counterclockwise, with copies of one position together.
};

/// A run of a vertex's rim. It may wrap around the end.
struct Arc {
  int first;
  int size;
};

/// The bisector of a pair on the rim. The disks just to each side of the vertex keep an arc of the rim,
/// which starts and ends with the pair.
struct Crossing {
  Pair pair;  ///< p < q.
  int third;  ///< A point on the rim at a third position.
  Arc left;   ///< Kept by the segment that reaches the vertex from the left of p->q.
  Arc right;  ///< Kept by the segment that leaves it to the right.
};

/// The weight of the segment that keeps `arc`.
inline int weight_of(const VoronoiVertex& vertex, Arc arc) { return count_of(vertex.inside) + arc.size - 2; }

/// Reports every vertex of the order-k diagram at least once, in memory linear in n.
///
/// A centre orders the lifted points by a linear function, whose direction matters and not its size. So the
/// centres, those at infinity too, form five faces of a cube. Each face is split like a quadtree. Over a box
/// each point's value lies in an interval. A point whose interval is below the k-th least lower end is
/// strictly nearer than the k-th point all over the box, and is only counted. One whose interval is above the
/// (k + 1)-th least upper end is strictly farther, and is dropped. A vertex's rim ties for the ranks k and k
/// + 1, so all its points are kept in every box that holds it. Where few are left, their triples are tried
/// exactly.
///
/// The cost follows the size of the diagram: about k(n - k), plus n log n. Stored runs of exercises are
/// marked against the first vertex that is reported, so for 20 points or fewer that must not change.
void for_each_voronoi_vertex(Plane& plane, int k, Heartbeat& heartbeat,
                             const std::function<void(const VoronoiVertex&)>& visit);

/// Calls `visit` for each pair on the vertex's rim.
template <class Visit>
void for_each_crossing(Points points, const VoronoiVertex& vertex, const Visit& visit) {
  const std::span<const int> rim = vertex.rim;
  const int size = count_of(rim);
  const auto end_of_copies = [&](int from) {
    int end = from + 1;
    while (size > 3 && end < size && points[rim[end]] == points[rim[from]]) ++end;
    return end;
  };
  for (int a = 0, a_end = 0; a < size; a = a_end) {
    a_end = end_of_copies(a);
    for (int b = a_end, b_end = 0; b < size; b = b_end) {
      b_end = end_of_copies(b);
      // The arc from a to b lies to the right of a->b, and stays in the disks whose centres move that way.
      const std::array<Arc, 2> arcs{{{b, size - b + a_end}, {a, b_end - a}}};
      const int third = rim[b > a_end ? a_end : b_end < size ? b_end : 0];
      for (int i = a; i < a_end; ++i) {
        for (int j = b; j < b_end; ++j) {
          const int reversed = static_cast<int>(rim[j] < rim[i]);
          visit(Crossing{{std::min(rim[i], rim[j]), std::max(rim[i], rim[j])},
                         third,
                         arcs[reversed],
                         arcs[1 - reversed]});
        }
      }
    }
  }
}

}  // namespace diskdepth
