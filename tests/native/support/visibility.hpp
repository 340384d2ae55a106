// Geodesic distances from a visibility graph, and weights by bisection. It shares no code with the solvers.
#pragma once

#include "diskdepth/problem.hpp"

namespace diskdepth::test {

class VisibilityGraph {
 public:
  explicit VisibilityGraph(const Scene& scene) : ring_(scene.polygon), points_(scene.points) {
    double area = 0;
    for (int i = 0; i < count_of(ring_); ++i) area += cross(corner(i), corner(i + 1));
    if (area < 0) std::reverse(ring_.begin(), ring_.end());
    const int m = count_of(ring_);
    std::vector<std::vector<double>> hop(m, std::vector<double>(m));
    for (int a = 0; a < m; ++a) {
      for (int b = 0; b < m; ++b) hop[a][b] = straight(ring_[a], ring_[b]);
    }
    for (const Point p : points_) {
      std::vector<double>& row = to_corner_.emplace_back();
      for (const Point v : ring_) row.push_back(straight(p, v));
      for (int round = 0; round < m; ++round) {
        for (int i = 0; i < m * m; ++i) row[i % m] = std::min(row[i % m], row[i / m] + hop[i / m][i % m]);
      }
    }
  }

  bool holds(Point x) const {
    bool inside = false;
    for (int i = 0; i < count_of(ring_); ++i) {
      const Point a = corner(i);
      const Point b = corner(i + 1);
      if (touches(a, b, x)) return true;
      if ((a.y > x.y) != (b.y > x.y) && (cross(b - a, x - a) > 0) == (b.y > a.y)) inside = !inside;
    }
    return inside;
  }

  /// From every point to x.
  std::vector<double> distances(Point x) const {
    std::vector<double> legs;
    legs.reserve(ring_.size());
    for (const Point v : ring_) legs.push_back(straight(v, x));
    std::vector<double> result;
    for (int i = 0; i < count_of(points_); ++i) {
      result.push_back(straight(points_[i], x));
      for (int v = 0; v < count_of(ring_); ++v) result[i] = std::min(result[i], to_corner_[i][v] + legs[v]);
    }
    return result;
  }

  /// The other points in the closed disk through the pair around x, which must be equally far from both.
  std::vector<int> inside(Pair pair, Point x) const {
    const std::vector<double> d = distances(x);
    std::vector<int> held;
    for (int i = 0; i < count_of(d); ++i) {
      if (i != pair.p && i != pair.q && d[i] <= d[pair.p] + 1e-10) held.push_back(i);
    }
    return held;
  }

  /// Where the bisector meets the wall, left and right of p->q. Requires that no corner is equidistant.
  std::array<Point, 2> bisector_ends(Pair pair) const {
    const auto nearer_p = [&](Point x) {
      const std::vector<double> d = distances(x);
      return d[pair.p] < d[pair.q];
    };
    std::array<Point, 2> ends{};
    for (int i = 0; i < count_of(ring_); ++i) {
      Point a = corner(i);
      Point b = corner(i + 1);
      const bool starts_near_p = to_corner_[pair.p][i] < to_corner_[pair.q][i];
      const int next = (i + 1) % count_of(ring_);
      if (starts_near_p == (to_corner_[pair.p][next] < to_corner_[pair.q][next])) continue;
      for (int step = 0; step < 36; ++step)
        (nearer_p(midpoint(a, b)) == starts_near_p ? a : b) = midpoint(a, b);
      ends[starts_near_p ? 1 : 0] = a;
    }
    return ends;
  }

 private:
  static constexpr double kNoise = 1e-8;

  Point corner(int i) const { return ring_[i % ring_.size()]; }
  static bool touches(Point a, Point b, Point x) {
    return std::abs(cross(b - a, x - a)) <= kNoise && dot(x - a, x - b) <= kNoise;
  }
  static bool straddles(Point a, Point b, Point c, Point d) {
    return std::min(cross(b - a, c - a), cross(b - a, d - a)) < -kNoise &&
           std::max(cross(b - a, c - a), cross(b - a, d - a)) > kNoise;
  }

  /// The length of the segment, or infinity if it leaves the polygon.
  double straight(Point p, Point q) const {
    std::vector<double> stops{0, 1};
    for (int i = 0; i < count_of(ring_); ++i) {
      if (straddles(p, q, corner(i), corner(i + 1)) && straddles(corner(i), corner(i + 1), p, q))
        return kInfinity;
      if (touches(p, q, corner(i))) stops.push_back(nearest_on_segment(p, q, corner(i)));
    }
    std::sort(stops.begin(), stops.end());
    for (int i = 1; i < count_of(stops); ++i) {
      if (!holds(lerp(p, q, (stops[i - 1] + stops[i]) / 2))) return kInfinity;
    }
    return std::hypot(p.x - q.x, p.y - q.y);
  }

  std::vector<Point> ring_;
  std::vector<Point> points_;
  std::vector<std::vector<double>> to_corner_;
};

}  // namespace diskdepth::test
