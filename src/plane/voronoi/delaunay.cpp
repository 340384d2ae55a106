#include "plane/voronoi/delaunay.hpp"

#include <bit>

#include "geometry/random.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

std::uint32_t hilbert_index(std::uint32_t x, std::uint32_t y) {
  std::uint32_t index = 0;
  for (int bit = 13; bit >= 0; --bit) {
    const std::uint32_t right = (x >> bit) & 1U;
    const std::uint32_t up = (y >> bit) & 1U;
    index = index << 2U | ((3 * right) ^ up);
    const std::uint32_t flip = 0U - (right & ~up);
    const std::uint32_t swap = (x ^ y) & (up - 1);
    x ^= flip ^ swap;
    y ^= flip ^ swap;
  }
  return index;
}

/// Random rounds that grow eightfold, each along a Hilbert curve: short walks, and the random order's bound.
std::vector<int> insertion_order(Points points) {
  const Box box = bounds(points);
  const double half = max_norm(box.half_size());
  Random random(1);
  std::vector<std::uint64_t> words(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Point cell = half > 0 ? (points[i] * 0.5 - box.low * 0.5) / half * 16383 : Point{};
    const std::uint64_t round = 15 - std::countr_zero(random.next() | 1ULL << 45U) / 3;
    words[i] = round << 60U |
               std::uint64_t{hilbert_index(static_cast<int>(cell.x), static_cast<int>(cell.y))} << 32U | i;
  }
  sort_by_upper_half(words);
  std::vector<int> order(points.size());
  std::transform(words.begin(), words.end(), order.begin(),
                 [](std::uint64_t word) { return word & 0xffffffffU; });
  return order;
}

/// Bowyer and Watson's algorithm. Triangles with the corner kInfinite lie outside the hull's edges.
class Delaunay {
 public:
  static constexpr int kInfinite = -1;

  /// Side i is opposite corner i. A side is named 4 * triangle + i.
  struct Triangle {
    std::array<int, 3> corners;
    std::array<int, 3> twins;

    bool is_finite() const { return (corners[0] | corners[1] | corners[2]) >= 0; }
  };

  /// The first three points must be counterclockwise.
  Delaunay(Points points, Heartbeat& heartbeat)
      : has_copy(points.size()), points_(points), fan_(points.size() + 1) {
    triangles.reserve(2 * points.size());
    triangles = {{{0, 1, 2}, {4, 8, 12}},
                 {{kInfinite, 2, 1}, {0, 14, 9}},
                 {{kInfinite, 0, 2}, {1, 6, 13}},
                 {{kInfinite, 1, 0}, {2, 10, 5}}};
    for (int i = 3; i < count_of(points); ++i) {
      insert(i);
      heartbeat.tick(20);
    }
  }

  std::vector<Triangle> triangles;
  std::vector<bool> has_copy;
  bool met_a_tie = false;  ///< Without one, no two neighbours share a circle.

 private:
  static int next(int i) { return i == 2 ? 0 : i + 1; }
  static int previous(int i) { return i == 0 ? 2 : i - 1; }

  /// A triangle that holds p, or an infinite one whose edge p is strictly outside.
  int locate(Point p) const {
    int t = last_;
    for (int entry = -1, side = 0; side < 3 && triangles[t].is_finite(); ++side) {
      const Triangle& triangle = triangles[t];
      if (side == entry || orientation(points_[triangle.corners[next(side)]],
                                       points_[triangle.corners[previous(side)]], p) >= 0)
        continue;
      t = triangle.twins[side] / 4;
      entry = triangle.twins[side] % 4;
      side = -1;
    }
    return t;
  }

  bool conflicts(const Triangle& triangle, Point p) {
    const auto [a, b, c] = triangle.corners;
    if (triangle.is_finite()) {
      const int side = in_circle(points_[a], points_[b], points_[c], p);
      met_a_tie = met_a_tie || side == 0;
      return side > 0;
    }
    const Point from = points_[a < 0 ? b : b < 0 ? c : a];
    const Point to = points_[a < 0 ? c : b < 0 ? a : b];
    const int side = orientation(from, to, p);
    return side > 0 || (side == 0 && diametral(from, to, p) > 0);
  }

  void insert(int point) {
    const Point p = points_[point];
    const int start = locate(p);
    for (const int corner : triangles[start].corners) {
      if (corner < 0 || points_[corner] != p) continue;
      has_copy[corner] = true;
      return;
    }
    // The cavity has no vertex inside, so its triangles form a tree and none is met twice.
    freed_.assign(1, start);
    pending_.assign(triangles[start].twins.begin(), triangles[start].twins.end());
    rim_.clear();
    while (!pending_.empty()) {
      const int side = pending_.back();
      pending_.pop_back();
      const Triangle& beyond = triangles[side / 4];
      if (conflicts(beyond, p)) {
        freed_.push_back(side / 4);
        pending_.push_back(beyond.twins[next(side % 4)]);
        pending_.push_back(beyond.twins[previous(side % 4)]);
      } else {
        rim_.push_back(side);
      }
    }
    for (int extra = 0; extra < 2; ++extra) {
      freed_.push_back(count_of(triangles));
      triangles.emplace_back();
    }
    for (int i = 0; i < count_of(rim_); ++i) {
      Triangle& beyond = triangles[rim_[i] / 4];
      const int from = beyond.corners[previous(rim_[i] % 4)];
      triangles[freed_[i]] = {{point, from, beyond.corners[next(rim_[i] % 4)]}, {rim_[i], 0, 0}};
      beyond.twins[rim_[i] % 4] = 4 * freed_[i];
      fan_[from + 1] = freed_[i];
    }
    for (const int t : freed_) {
      const int following = fan_[triangles[t].corners[2] + 1];
      triangles[t].twins[1] = 4 * following + 2;
      triangles[following].twins[2] = 4 * t + 1;
      if (triangles[t].is_finite()) last_ = t;
    }
  }

  Points points_;
  std::vector<int> fan_;  ///< The new triangle whose outer side starts at each corner.
  std::vector<int> freed_;
  std::vector<int> pending_;
  std::vector<int> rim_;
  int last_ = 0;
};

}  // namespace

Diagram nearest_point_diagram(Plane& plane, Heartbeat& heartbeat) {
  const Points input = plane.points();
  std::vector<int> order = insertion_order(input);
  const auto bring = [&](int place, const auto& fits) {
    std::iter_swap(&order[place], std::find_if(order.begin() + place, order.end(), fits));
  };
  bring(1, [&](int i) { return input[i] != input[order[0]]; });
  bring(2, [&](int i) { return orientation(input[order[0]], input[order[1]], input[i]) != 0; });
  if (orientation(input[order[0]], input[order[1]], input[order[2]]) < 0) std::swap(order[0], order[1]);
  std::vector<Point> points(order.size());
  std::transform(order.begin(), order.end(), points.begin(), [&](int i) { return input[i]; });
  const Delaunay delaunay(points, heartbeat);

  // Triangles on one circle share a vertex. A copy of p is in every disk, so such a p owns no edge of weight
  // 0.
  Diagram diagram;
  diagram.vertices.reserve(delaunay.triangles.size());
  diagram.edges.reserve(3 * points.size());
  std::vector<int> vertex_of(delaunay.triangles.size(), -1);
  std::vector<int> on_circle;
  for (int first = 0; first < count_of(vertex_of); ++first) {
    if (vertex_of[first] >= 0 || !delaunay.triangles[first].is_finite()) continue;
    const auto [a, b, c] = delaunay.triangles[first].corners;
    const int vertex = vertex_of[first] = count_of(diagram.vertices);
    diagram.vertices.push_back(center_of(points[a], points[b], points[c]) / plane.scale);
    for (on_circle.assign(1, first); !on_circle.empty();) {
      const Delaunay::Triangle& triangle = delaunay.triangles[on_circle.back()];
      on_circle.pop_back();
      for (int side = 0; side < 3; ++side) {
        const int beyond = triangle.twins[side] / 4;
        const int far = delaunay.triangles[beyond].corners[triangle.twins[side] % 4];
        if (far >= 0 && vertex_of[beyond] < 0) {
          if (!delaunay.met_a_tie || in_circle(points[a], points[b], points[c], points[far]) != 0) continue;
          vertex_of[beyond] = vertex;
          on_circle.push_back(beyond);
        }
        const int from = triangle.corners[(side + 1) % 3];
        const int to = triangle.corners[(side + 2) % 3];
        if (vertex_of[beyond] == vertex || delaunay.has_copy[from] || delaunay.has_copy[to]) continue;
        diagram.edges.push_back(order[from] < order[to]
                                    ? Diagram::Edge{{order[from], order[to]}, vertex, vertex_of[beyond]}
                                    : Diagram::Edge{{order[to], order[from]}, vertex_of[beyond], vertex});
      }
    }
  }
  return diagram;
}

}  // namespace diskdepth
