#include "plane/voronoi/mending.hpp"

#include <map>

#include "geometry/centers.hpp"

namespace diskdepth {
namespace {

/// Building one edge from nothing costs about as much as passing this many points.
constexpr double kPointsPerEdge = 200;
/// Centres whose positions are relatively this close may be one.
constexpr double kDoubt = 1e-9;
/// A point whose side is within this many of its errors is too near the line to place its centre.
constexpr double kLeastSide = 1e6;

/// Where the bisector of a pair next meets a third point's rim, from that of `third` to the right or the
/// left: -1 for nowhere, and nothing in doubt.
std::optional<int> next_crosser(Points points, Pair pair, int third, bool is_rightward) {
  const Point p = points[pair.p];
  const Point q = points[pair.q];
  const auto position = [&, sign = is_rightward ? -1.0 : 1.0](Point x) {
    return sign * power_term(p, q, x).value / side_term(p, q, x).value;
  };
  const double start = position(points[third]);
  const double doubt = kDoubt * (1 + std::abs(start));
  double nearest = kInfinity;
  double second = kInfinity;
  int next = -1;
  for (int x = 0; x < count_of(points); ++x) {
    if (x == pair.p || x == pair.q) continue;
    const Term side = side_term(p, q, points[x]);
    if (!(std::abs(side.value) > kLeastSide * side.error())) return std::nullopt;
    const double ahead = position(points[x]) - start;
    // One test, which seldom passes: whether a centre is ahead is as good as random.
    if ((static_cast<int>(ahead > -doubt) & static_cast<int>(ahead < second)) == 0 || x == third) continue;
    second = std::max(ahead, nearest);
    if (ahead < nearest) std::tie(nearest, next) = std::pair{ahead, x};
  }
  const bool is_clear = nearest > doubt && !(second - nearest < doubt + kDoubt * nearest);
  return is_clear ? std::optional(next) : std::nullopt;
}

/// A vertex that may lack edges. Along all three of them the third point is inside the disks, or along none.
struct Loose {
  int vertex;
  bool is_third_inside;
  std::vector<Pair> pairs;  ///< Of the edges that it has.
};

/// Moving right, the points on the pair's left leave the disk.
bool is_inside_rightward(Points points, Pair pair, int third) {
  return orientation(points[pair.p], points[pair.q], points[third]) < 0;
}

}  // namespace

std::optional<Diagram> mend_diagram(Points points, Remnant remnant) {
  Diagram& diagram = remnant.diagram;
  std::map<Triple, Loose> loose;
  std::vector<Triple> pending;
  const auto arrive = [&](Triple rim, int vertex, Pair pair, bool is_from) {
    const bool is_inside =
        is_inside_rightward(points, pair, rim[0] + rim[1] + rim[2] - pair.p - pair.q) == is_from;
    const auto [entry, is_new] = loose.try_emplace(rim, Loose{vertex, is_inside});
    if (is_new) pending.push_back(rim);
    entry->second.pairs.push_back(pair);
    return entry->second.vertex;
  };
  std::vector<int> degrees(diagram.vertices.size() + 1);
  for (const Diagram::Edge& edge : diagram.edges) {
    for (const int v : {edge.from, edge.to}) ++degrees[v + 1];
  }
  for (const Diagram::Edge& edge : diagram.edges) {
    for (const int v : {edge.from, edge.to}) {
      if (v >= 0 && degrees[v + 1] < 3) arrive(remnant.rims[v], v, edge.pair, v == edge.from);
    }
  }
  const double most_pending = kPointsPerEdge * count_of(diagram.edges) / count_of(points);
  for (int i = 0; i < count_of(pending); ++i) {
    if (count_of(pending) > most_pending) return std::nullopt;
    const auto [a, b, c] = pending[i];
    const Loose& start = loose.at(pending[i]);
    for (const auto& [pair, third] : {std::pair{Pair{a, b}, c}, {{a, c}, b}, {{b, c}, a}}) {
      if (std::count(start.pairs.begin(), start.pairs.end(), pair) > 0) continue;
      const bool is_rightward = is_inside_rightward(points, pair, third) == start.is_third_inside;
      const std::optional<int> next = next_crosser(points, pair, third, is_rightward);
      if (!next) return std::nullopt;
      Triple rim{pair.p, pair.q, *next};
      std::sort(rim.begin(), rim.end());
      const int end = *next < 0 ? -1 : arrive(rim, count_of(diagram.vertices), pair, !is_rightward);
      if (end == count_of(diagram.vertices))
        diagram.vertices.push_back(center_of(points[rim[0]], points[rim[1]], points[rim[2]]));
      diagram.edges.push_back({pair, is_rightward ? start.vertex : end, is_rightward ? end : start.vertex});
    }
  }
  return std::move(diagram);
}

}  // namespace diskdepth
