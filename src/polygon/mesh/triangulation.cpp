#include "polygon/mesh/triangulation.hpp"

#include <bit>
#include <map>

#include "geometry/hull.hpp"
#include "geometry/selection.hpp"
#include "polygon/mesh/ring.hpp"

namespace diskdepth {
namespace {

enum Side : int { kLower = 1, kUpper = -1 };

/// The part of a monotone piece behind the sweep line that is not yet triangles: a reflex chain on one side.
struct Chain {
  std::vector<int> corners;
  Side side = kLower;
};

/// The interior between two edges on the sweep line. After a merge it holds two chains, until its next
/// corner.
struct Region {
  Chain lower;
  std::optional<Chain> upper;
};

/// Splits the ring into monotone pieces and triangulates them in the same left-to-right sweep.
class Sweep {
 public:
  explicit Sweep(Points ring) : ring_(ring), regions_(EdgeOrder{ring}) {}

  std::vector<Triangulation::Triangle> run() {
    const int m = count_of(ring_);
    for (const int v : sorted_by_position(ring_)) {
      const int before = (v + m - 1) % m;
      const Point after = ring_[(v + 1) % m];
      const bool arrives = ring_[before] < ring_[v];  // Along a lower edge, which ends here.
      const bool departs = ring_[v] < after;          // Along a lower edge, which starts here.
      const bool convex = orientation(ring_[before], ring_[v], after) > 0;
      if (arrives && departs) {
        Chain chain = advance(take(before), v, kLower);
        regions_[v] = {std::move(chain), {}};
      } else if (arrives && convex) {
        Region region = take(before);
        close(region.lower, v);
        if (region.upper) close(*region.upper, v);
      } else if (arrives) {
        Chain above = advance(take(before), v, kLower);
        Region& below = region_under(v);
        below = {advance(std::move(below), v, kUpper), std::move(above)};
      } else if (departs && convex) {
        regions_[v] = {{{v}}, {}};
      } else if (departs) {
        split(region_under(v), v);
      } else {
        Region& below = region_under(v);
        below = {advance(std::move(below), v, kUpper), {}};
      }
    }
    return std::move(triangles_);
  }

 private:
  Region take(int edge) { return std::move(regions_.extract(edge).mapped()); }
  Region& region_under(int v) { return std::prev(regions_.lower_bound(ring_[v]))->second; }

  void emit(int a, int b, int c, Side side) {
    triangles_.push_back({side == kLower ? std::array{a, b, c} : std::array{b, a, c}, {-1, -1, -1}});
  }

  void close(const Chain& chain, int v) {
    for (int i = 1; i < count_of(chain.corners); ++i)
      emit(chain.corners[i - 1], chain.corners[i], v, chain.side);
  }

  void extend(Chain& chain, int v, Side side) {
    std::vector<int>& stack = chain.corners;
    if (side != chain.side) {
      close(chain, v);
      stack.erase(stack.begin(), stack.end() - 1);
    }
    while (stack.size() >= 2 &&
           orientation(ring_[stack[stack.size() - 2]], ring_[stack.back()], ring_[v]) == side) {
      emit(stack[stack.size() - 2], stack.back(), v, side);
      stack.pop_back();
    }
    stack.push_back(v);
    chain.side = side;
  }

  /// The region's one chain after a corner on one of its sides.
  Chain advance(Region region, int v, Side side) {
    if (region.upper) {
      if (side == kLower) std::swap(region.lower, *region.upper);
      close(*region.upper, v);
    }
    extend(region.lower, v, side);
    return std::move(region.lower);
  }

  void split(Region& region, int v) {
    if (!region.upper) {
      region.upper = Chain{{region.lower.corners.back()}};
      if (region.lower.side == kLower) std::swap(region.lower, *region.upper);
    }
    Chain above = std::move(*region.upper);
    region.upper.reset();
    extend(region.lower, v, kUpper);
    extend(above, v, kLower);
    regions_[v] = {std::move(above), {}};
  }

  Points ring_;
  std::map<int, Region, EdgeOrder> regions_;  ///< By lower edge.
  std::vector<Triangulation::Triangle> triangles_;
};

}  // namespace

Triangulation::Triangulation(Points outline, Shape shape)
    : ring_(simple_ring(outline)), triangles_(Sweep(ring_).run()), on_walls_(ring_.size()) {
  link_neighbours();
  if (shape == Shape::near_delaunay) flip_towards_delaunay();
  std::vector<std::array<int, 3>> corners(triangles_.size());
  for (int t = 0; t < count_of(corners); ++t) {
    corners[t] = triangles_[t].corners;
    for (int i = 0; i < 3; ++i) {
      if (triangles_[t].neighbours[i] < 0) on_walls_[corners[t][i]] = t;
    }
  }
  locator_ = Locator(ring_, corners);
  // As docs/polygons.md states it. The second term is 256 roundings of a typed coordinate.
  const Box box = bounds(ring_);
  tolerance_ =
      0x1p-39 * max_norm(box.half_size()) + 0x1p-45 * std::max(max_norm(box.low), max_norm(box.high));
}

void Triangulation::link_neighbours() {
  std::vector<std::array<int, 3>> sides;
  for (int t = 0; t < count_of(triangles_); ++t) {
    for (int i = 0; i < 3; ++i) {
      const int a = triangles_[t].corners[i];
      const int b = triangles_[t].corners[(i + 1) % 3];
      if ((a + 1) % count_of(ring_) != b) sides.push_back({std::min(a, b), std::max(a, b), 3 * t + i});
    }
  }
  std::sort(sides.begin(), sides.end());
  for (std::size_t i = 0; i < sides.size(); ++i) {
    triangles_[sides[i][2] / 3].neighbours[sides[i][2] % 3] = sides[i ^ 1U][2] / 3;
  }
}

/// Lawson's flips can number m^2. Every step leaves a triangulation, so they stop at m log m.
void Triangulation::flip_towards_delaunay() {
  std::vector<int> pending = all_indices(count_of(triangles_));
  for (auto flips = 2 * ring_.size() * std::bit_width(ring_.size()); flips > 0 && !pending.empty();) {
    const int t = pending.back();
    pending.pop_back();
    for (int i = 0; i < 3; ++i) {
      const int u = triangles_[t].neighbours[i];
      if (u < 0) continue;
      const int j = triangles_[u].side_facing(t);
      if (in_circle(corner(t, 0), corner(t, 1), corner(t, 2), corner(u, j + 2)) <= 0) continue;
      // Each trades the end of the shared side for the other's tip, and takes over one side from it.
      const auto turn = [&](int from, int side, int other, const Triangle& was, int its_side) {
        Triangle& triangle = triangles_[from];
        const int beyond = was.neighbours[(its_side + 1) % 3];
        triangle.corners[(side + 1) % 3] = was.corners[(its_side + 2) % 3];
        triangle.neighbours[side] = beyond;
        triangle.neighbours[(side + 1) % 3] = other;
        if (beyond >= 0) triangles_[beyond].neighbours[triangles_[beyond].side_facing(other)] = from;
        pending.push_back(from);
      };
      const Triangle old_t = triangles_[t];
      turn(t, i, u, triangles_[u], j);
      turn(u, j, t, old_t, i);
      --flips;
      break;
    }
  }
}

Site Triangulation::settle(Point p, int triangle) const {
  const Point a = corner(triangle, 0);
  const Point b = corner(triangle, 1);
  const Point c = corner(triangle, 2);
  const auto is_clear = [](Term side) { return side.value > side.error(); };
  Point x = p;
  for (int bits = 52; bits >= 0; bits -= 4) {
    if (is_clear(side_term(a, b, x)) && is_clear(side_term(b, c, x)) && is_clear(side_term(c, a, x))) break;
    x = lerp(p, (a + b + c) / 3, 1.0 / static_cast<double>(1ULL << bits));
  }
  return {x, triangle};
}

Site Triangulation::turning_point(Site from, Point to,
                                  const std::function<bool(const Site&)>& is_before) const {
  for (int halvings = 0; halvings < 42; ++halvings) {
    const Site middle = settle(midpoint(from.at, to), from.triangle);
    (is_before(middle) ? from.at : to) = middle.at;
  }
  return settle(from.at, from.triangle);
}

Site Triangulation::shoot(const Site& from, Point direction) const {
  const auto height = [&](int triangle, int i) { return cross(direction, corner(triangle, i) - from.at); };
  for (int t = from.triangle;;) {
    int side = 0;
    while (side < 3 && !(height(t, side) < 0 && height(t, side + 1) >= 0)) ++side;
    if (side == 3) return from;
    const int next = triangles_[t].neighbours[side];
    const double share = height(t, side) / (height(t, side) - height(t, side + 1));
    if (next < 0) return settle(lerp(corner(t, side), corner(t, side + 1), share), t);
    t = next;
  }
}

std::optional<Site> Triangulation::place(Point p, const std::function<bool(Point)>& is_free) const {
  if (const std::optional<Site> site = locate(p)) return site;
  const auto around = [&](double reach) -> std::optional<Site> {
    for (const Point way : {Point{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}) {
      const std::optional<Site> site = locate(p + way * reach);
      if (site && (!is_free || is_free(site->at))) return site;
    }
    return std::nullopt;
  };
  std::optional<Site> nearest = around(tolerance_);
  for (int halvings = 1; nearest && halvings < 24; ++halvings) {
    const std::optional<Site> nearer = around(std::ldexp(tolerance_, -halvings));
    if (!nearer) break;
    nearest = nearer;
  }
  return nearest;
}

std::optional<Site> Triangulation::locate(Point p) const {
  const int triangle = locator_.find(p);
  return triangle < 0 ? std::nullopt : std::optional(Site{p, triangle});
}

}  // namespace diskdepth
