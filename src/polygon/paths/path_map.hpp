#pragma once

#include "polygon/mesh/triangulation.hpp"
#include "polygon/paths/funnel_tree.hpp"

namespace diskdepth {

/// The closed half-plane to the left of a ray. A zero direction excludes nothing.
struct HalfPlane {
  Point origin;
  Point direction;

  double height(Point x) const { return cross(direction, x - origin); }
};

/// The part of a triangle whose shortest paths share their last bend.
struct Wedge {
  Anchor anchor;
  std::array<HalfPlane, 2> sides;
};

/// The shortest paths from one source to everywhere, built in one pass over the triangles.
class PathMap {
 public:
  PathMap(const Triangulation& polygon, const Site& source);

  Anchor reach(const Site& target) const { return tree_[last_bend(target)].anchor; }
  /// The length of the path to a corner of the ring.
  double corner_distance(int corner) const { return corner_distances_[corner]; }
  /// Where the path first heads: a corner, or the target.
  Point first_bend_to(const Site& target) const;
  /// The path's vertices, from the source.
  std::vector<Point> path_to(const Site& target) const;
  /// The leg of that path on which its midpoint lies, and the midpoint.
  std::array<Point, 3> halfway_to(const Site& target) const;

  /// The wedges that tile a triangle are numbered from left to right, with 0 at the apex of its funnel.
  /// These are the first and the last.
  std::pair<int, int> wedge_range(int triangle) const;
  int wedge_holding(const Site& site) const;
  /// Nothing for the empty wedge of a source that lies on a corner.
  std::optional<Wedge> wedge(int triangle, int number) const;

 private:
  int last_bend(const Site& target) const { return tree_.last_bend(funnels_[target.triangle], target.at); }

  FunnelTree tree_;
  std::vector<Funnel> funnels_;  ///< For each triangle, that of the side through which paths enter.
  std::vector<double> corner_distances_;
};

}  // namespace diskdepth
