#include "geometry/hull.hpp"
#include "geometry/selection.hpp"
#include "plane/methods.hpp"

namespace diskdepth {
namespace {

struct Boundary {
  std::vector<int> corners;  ///< Counterclockwise.
  std::vector<int> passed;   ///< How many points come before each corner on the way round.
};

/// Refuses a point that is strictly inside the hull. Points on its edges, and copies, are accepted.
Boundary boundary_of(Points points) {
  const std::vector<int> sorted = sorted_by_position(points);
  Boundary boundary{convex_hull(points, sorted), {}};
  const int h = count_of(boundary.corners);
  const auto corner = [&](int i) { return points[boundary.corners[i % h]]; };
  std::vector<int> on_edge(h);
  int lower = 0;
  int upper = h - 1;
  for (const int i : sorted) {
    while (corner(lower + 1) < points[i]) ++lower;
    while (corner(upper) < points[i]) --upper;
    if (orientation(corner(lower), corner(lower + 1), points[i]) == 0) {
      ++on_edge[points[i] == corner(lower + 1) ? (lower + 1) % h : lower];
    } else if (orientation(corner(upper), corner(upper + 1), points[i]) == 0) {
      ++on_edge[upper];
    } else {
      throw Error("not-convex", "The method convex needs points in convex position, but point " +
                                    std::to_string(i) + " lies inside the hull of the others.");
    }
  }
  boundary.passed.resize(h);
  std::exclusive_scan(on_edge.begin(), on_edge.end(), boundary.passed.begin(), 0);
  return boundary;
}

/// A biased randomised insertion order (Amenta, Choi and Rote): each round is a random half of those left,
/// from the last round back. It has the expected cost of a shuffle, and each round runs through memory in
/// order.
std::vector<int> insertion_order(int size, Random& random) {
  std::vector<int> order = all_indices(size);
  std::vector<int> round;
  while (size > 1) {
    int earlier = 0;
    round.clear();
    for (int i = 0; i < size; ++i) {
      if (random.next() % 2 == 0) {
        order[earlier++] = order[i];
      } else {
        round.push_back(order[i]);
      }
    }
    std::copy(round.begin(), round.end(), order.begin() + earlier);
    size = earlier;
  }
  return order;
}

/// The vertices of the farthest-point Voronoi diagram of a convex polygon, as triangles of its corners.
/// Chew's algorithm: remove the corners in random order, then put them back; each takes O(1) expected flips.
std::vector<std::array<int, 3>> farthest_point_triangles(const std::vector<Point>& corners, Random& random) {
  const int h = count_of(corners);
  const std::vector<int> order = insertion_order(h, random);
  struct Neighbours {
    int before;
    int after;
    int edge;  ///< The half-edge from this corner to the next, as 3 * triangle + side.
  };
  std::vector<Neighbours> ring(h);
  for (int i = 0; i < h; ++i) ring[i] = {(i + h - 1) % h, (i + 1) % h, -1};
  for (int i = h - 1; i >= 2; --i) {
    const Neighbours& gone = ring[order[i]];
    ring[gone.before].after = gone.after;
    ring[gone.after].before = gone.before;
  }

  struct HalfEdge {
    int from;
    int twin;
  };
  std::vector<HalfEdge> edges;
  edges.reserve(3 * corners.size());
  const auto next = [](int e) { return e % 3 == 2 ? e - 2 : e + 1; };
  const auto join = [&](int e, int twin) {
    edges[e].twin = twin;
    (twin >= 0 ? edges[twin].twin : ring[edges[e].from].edge) = e;
  };
  std::vector<int> suspects;
  for (int i = 2; i < h; ++i) {
    const int corner = order[i];
    const int base = count_of(edges);
    const int covered = ring[ring[corner].before].edge;
    edges.insert(edges.end(), {{ring[corner].before, -1}, {corner, -1}, {ring[corner].after, -1}});
    join(base + 2, covered);
    join(base, -1);
    join(base + 1, -1);
    for (suspects.push_back(base + 2); !suspects.empty();) {
      // Triangle (a, b, corner) on `e` faces (b, a, far) on `twin`. Every disk must hold every corner.
      const int e = suspects.back();
      suspects.pop_back();
      const int twin = edges[e].twin;
      if (twin < 0) continue;
      const int far = edges[next(next(twin))].from;
      if (in_circle(corners[edges[e].from], corners[edges[twin].from], corners[corner], corners[far]) >= 0)
        continue;
      const int beyond_e = edges[next(next(e))].twin;
      const int beyond_twin = edges[next(next(twin))].twin;
      edges[e].from = far;
      edges[twin].from = corner;
      join(e, beyond_twin);
      join(twin, beyond_e);
      join(next(next(e)), next(next(twin)));
      suspects.insert(suspects.end(), {e, next(twin)});
    }
  }
  std::vector<std::array<int, 3>> triangles;
  triangles.reserve(edges.size() / 3);
  for (std::size_t e = 0; e < edges.size(); e += 3)
    triangles.push_back({edges[e].from, edges[e + 1].from, edges[e + 2].from});
  return triangles;
}

}  // namespace

void search_convex(Plane& plane, Search& search) {
  const int n = search.size();
  const Boundary boundary = boundary_of(plane.points());
  std::vector<Point> corners;
  corners.reserve(boundary.corners.size());
  for (const int i : boundary.corners) corners.push_back(plane.points()[i]);

  // A disk through p and q that holds everything shows that their depth is at least their smaller side.
  const auto smaller_side = [&](Pair chord) {
    const int between = std::abs(boundary.passed[chord.p] - boundary.passed[chord.q]) - 1;
    return std::min(between, n - 2 - between);
  };
  const auto pair_of = [&](Pair chord) { return Pair{boundary.corners[chord.p], boundary.corners[chord.q]}; };
  Pair best{0, 1};
  for (const auto& [a, b, c] : farthest_point_triangles(corners, search.random)) {
    const Pair chord = std::max({Pair{a, b}, Pair{b, c}, Pair{c, a}},
                                [&](Pair s, Pair t) { return smaller_side(s) < smaller_side(t); });
    if (smaller_side(chord) > smaller_side(best)) best = chord;
    if (!search.is_traced()) continue;
    const int third = boundary.corners[a + b + c - chord.p - chord.q];
    search.record({.kind = StepKind::farthest,
                   .pair = pair_of(chord),
                   .third = third,
                   .value = smaller_side(chord),
                   .bar = floor_of_a_third(n),
                   .order = n - 1,
                   .disk = plane.disk_through(pair_of(chord).p, pair_of(chord).q, third)});
  }
  search.evaluate(pair_of(best));
}

}  // namespace diskdepth
