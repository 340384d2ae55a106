#include "polygon/mesh/ring.hpp"

#include <cassert>
#include <set>

#include "diskdepth/error.hpp"
#include "geometry/hull.hpp"

namespace diskdepth {
namespace {

/// Two edges that cross or touch, if any do. This is Shamos and Hoey's sweep: the first two edges to meet are
/// neighbours on the sweep line before they do.
std::optional<Pair> meeting_edges(Points ring) {
  const int m = count_of(ring);
  assert(m >= 3);
  const std::vector<int> sorted = sorted_by_position(ring);
  for (int i = 0; i < m; ++i) {
    if (i > 0 && ring[sorted[i]] == ring[sorted[i - 1]]) return Pair{sorted[i - 1], sorted[i]};
    const Point before = ring[(i + m - 1) % m];
    const Point after = ring[(i + 1) % m];
    const bool folds = orientation(before, ring[i], after) == 0 && (before < ring[i]) == (after < ring[i]);
    if (folds) return Pair{(i + m - 1) % m, i};
  }
  const EdgeOrder order{ring};
  const auto meet = [&](int a, int b) {
    return (a + 1) % m != b && (b + 1) % m != a &&
           segments_meet(order.start(a), order.end(a), order.start(b), order.end(b));
  };
  std::set<int, EdgeOrder> active(order);
  std::vector<std::set<int, EdgeOrder>::iterator> places(m);
  for (const int corner : sorted) {
    const std::array<int, 2> edges{(corner + m - 1) % m, corner};
    for (const int edge : edges) {
      if (order.end(edge) != ring[corner]) continue;
      const auto above = active.erase(places[edge]);
      if (above != active.begin() && above != active.end() && meet(*std::prev(above), *above))
        return Pair{*std::prev(above), *above};
    }
    for (const int edge : edges) {
      if (order.start(edge) != ring[corner]) continue;
      const auto place = places[edge] = active.insert(edge).first;
      if (place != active.begin() && meet(*std::prev(place), edge)) return Pair{*std::prev(place), edge};
      if (std::next(place) != active.end() && meet(edge, *std::next(place)))
        return Pair{edge, *std::next(place)};
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Point> simple_ring(Points outline) {
  std::vector<Point> ring;
  std::vector<int> numbers;
  for (int i = 0; i < count_of(outline); ++i) {
    if (outline[i] == outline[(i + 1) % outline.size()]) continue;
    ring.push_back(outline[i]);
    numbers.push_back(i);
  }
  if (ring.size() < 3) throw Error("not-simple", "A polygon needs at least three different vertices.");
  const auto name = [&](int edge) {
    return "edge " + std::to_string(numbers[edge]) + " (vertex " + std::to_string(numbers[edge]) + " to " +
           std::to_string((numbers[edge] + 1) % outline.size()) + ")";
  };
  if (const std::optional<Pair> edges = meeting_edges(ring)) {
    throw Error("not-simple", "The polygon is not simple: " + name(edges->sorted().p) + " meets " +
                                  name(edges->sorted().q) + ".");
  }

  const int m = count_of(ring);
  const auto turn = [&](int i) { return orientation(ring[(i + m - 1) % m], ring[i], ring[(i + 1) % m]); };
  std::vector<Point> corners;
  for (int i = 0; i < m; ++i) {
    if (turn(i) != 0) corners.push_back(ring[i]);
  }
  if (turn(static_cast<int>(std::min_element(ring.begin(), ring.end()) - ring.begin())) < 0) {
    std::reverse(corners.begin(), corners.end());
  }
  return corners;
}

}  // namespace diskdepth
