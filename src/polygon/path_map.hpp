#pragma once

#include "polygon/funnel_tree.hpp"
#include "polygon/triangulation.hpp"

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

  const Site& source() const { return source_; }
  Anchor reach(const Site& target) const { return tree_[last_bend(target)].anchor; }
  /// The length of the path to a corner of the ring.
  double corner_distance(int corner) const { return tree_[corner_nodes_[corner]].anchor.weight; }
  /// The path's vertices, from the source.
  std::vector<Point> path_to(const Site& target) const;
  /// The leg of that path on which its midpoint lies, and the midpoint.
  std::array<Point, 3> halfway_to(const Site& target) const;
  /// Replaces `wedges` with those that tile the triangle.
  void list_wedges(int triangle, std::vector<Wedge>& wedges) const;

 private:
  int last_bend(const Site& target) const { return tree_.last_bend(funnels_[target.triangle], target.at); }

  Site source_;
  FunnelTree tree_;
  std::vector<Funnel> funnels_;  ///< For each triangle, that of the side through which paths enter.
  std::vector<int> corner_nodes_;
};

}  // namespace diskdepth
