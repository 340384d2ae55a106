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
  std::span<const int> rim;     ///< Counterclockwise, with copies of one position together.
};

/// The bisector of a pair on the rim, on both sides of the vertex.
struct Crossing {
  Pair pair;         ///< p < q.
  int third;         ///< A point on the rim at a third position.
  int weight_left;   ///< Of the segment that reaches the vertex from the left of p->q.
  int weight_right;  ///< Of the segment that leaves it to the right.
};

/// Reports every vertex of the order-k diagram at least once, in memory linear in n.
///
/// The centres, those at infinity too, form five faces of a cube. Each face is split like a quadtree, and a
/// box keeps only the points whose rank can be k or k + 1 somewhere in it. The cost follows the size of the
/// diagram: about k(n - k), plus n log n.
void for_each_voronoi_vertex(Plane& plane, int k, Heartbeat& heartbeat,
                             const std::function<void(const VoronoiVertex&)>& visit);

/// Calls `visit` for each pair on the vertex's rim.
template <class Visit>
void for_each_crossing(Points points, const VoronoiVertex& vertex, const Visit& visit) {
  const std::span<const int> rim = vertex.rim;
  const int size = count_of(rim);
  if (size == 3) {
    const int inside = count_of(vertex.inside);
    for (const auto& [p, q, third] :
         {std::array{rim[0], rim[1], rim[2]}, {rim[1], rim[2], rim[0]}, {rim[2], rim[0], rim[1]}}) {
      const int ascending = static_cast<int>(p < q);
      visit(Crossing{{std::min(p, q), std::max(p, q)}, third, inside + ascending, inside + 1 - ascending});
    }
    return;
  }
  const auto end_of_copies = [&](int from) {
    int end = from + 1;
    while (end < size && points[rim[end]] == points[rim[from]]) ++end;
    return end;
  };
  for (int a = 0, a_end = 0; a < size; a = a_end) {
    a_end = end_of_copies(a);
    for (int b = a_end, b_end = 0; b < size; b = b_end) {
      b_end = end_of_copies(b);
      // The arc from a to b lies to the right of a->b, and stays in the disks whose centres move that way.
      const int always = count_of(vertex.inside) + (a_end - a) + (b_end - b) - 2;
      const int right = always + b - a_end;
      const int left = always + size - b_end + a;
      const int third = rim[b > a_end ? a_end : b_end % size];
      for (int i = a; i < a_end; ++i) {
        for (int j = b; j < b_end; ++j) {
          visit(rim[i] < rim[j] ? Crossing{{rim[i], rim[j]}, third, left, right}
                                : Crossing{{rim[j], rim[i]}, third, right, left});
        }
      }
    }
  }
}

}  // namespace diskdepth
