#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "polygon/mesh/locator.hpp"

namespace diskdepth {

/// A position in the polygon, and a triangle that holds it.
struct Site {
  Point at;
  int triangle = 0;
};

/// A simple polygon cut into triangles by diagonals, in m log m with exact predicates.
class Triangulation {
 public:
  struct Triangle {
    std::array<int, 3> corners;     ///< Counterclockwise.
    std::array<int, 3> neighbours;  ///< Across the side from corner i to corner i + 1; -1 for a wall.

    int side_facing(int neighbour) const {
      return neighbours[0] == neighbour ? 0 : neighbours[1] == neighbour ? 1 : 2;
    }
  };

  /// The sweep leaves slivers. Paths and bisectors cross far fewer triangles of the Delaunay triangulation.
  enum class Shape : std::uint8_t { as_swept, near_delaunay };

  /// Refuses an outline that is not simple.
  explicit Triangulation(Points outline, Shape shape = Shape::as_swept);

  /// Counterclockwise, without repeated or straight vertices.
  const std::vector<Point>& ring() const { return ring_; }
  const std::vector<Triangle>& triangles() const { return triangles_; }
  Point corner(int triangle, int i) const { return ring_[triangles_[triangle].corners[i % 3]]; }

  /// The triangle on the wall from corner i to corner i + 1.
  int triangle_on_wall(int wall) const { return on_walls_[wall]; }

  /// Exact. The boundary is inside.
  std::optional<Site> locate(Point p) const;
  /// As `locate`, but a point that misses a wall by a rounding is on it: its site is a position inside, about
  /// as near as any. `is_free` may refuse positions. docs/polygons.md states the tolerance.
  std::optional<Site> place(Point p, const std::function<bool(Point)>& is_free = {}) const;
  /// Moves a computed point of a triangle, which rounding may have left just outside it, strictly inside.
  /// Path queries rely on a site being in its triangle.
  Site settle(Point p, int triangle) const;
  /// Where `is_before` turns false, on a segment within one triangle, to 2^-42 of its length.
  Site turning_point(Site from, Point to, const std::function<bool(const Site&)>& is_before) const;
  /// About where a ray from a site first meets a wall.
  Site shoot(const Site& from, Point direction) const;

 private:
  void link_neighbours();
  void flip_towards_delaunay();

  std::vector<Point> ring_;
  std::vector<Triangle> triangles_;
  std::vector<int> on_walls_;
  Locator locator_;
  double tolerance_ = 0;
};

}  // namespace diskdepth
