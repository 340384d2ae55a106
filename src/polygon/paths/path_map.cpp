#include "polygon/paths/path_map.hpp"

namespace diskdepth {

PathMap::PathMap(const Triangulation& polygon, const Site& source)
    : funnels_(polygon.triangles().size()), corner_distances_(polygon.ring().size()) {
  const auto& triangles = polygon.triangles();
  tree_.reserve(count_of(polygon.ring()) + 1);
  tree_.add(source.at, -1);
  std::vector<std::pair<int, int>> pending;
  const auto cross_side = [&](int triangle, int side, const Funnel& funnel) {
    const int beyond = triangles[triangle].neighbours[side % 3];
    if (beyond < 0) return;
    funnels_[beyond] = funnel;
    pending.emplace_back(beyond, triangles[beyond].side_facing(triangle));
  };
  for (int i = 0; i < 3; ++i) {
    const int node = tree_.add(polygon.corner(source.triangle, i), 0);
    corner_distances_[triangles[source.triangle].corners[i]] = tree_[node].anchor.weight;
    cross_side(source.triangle, i, {1 + (i + 1) % 3, 1 + i, 0});
  }
  while (!pending.empty()) {
    const auto [triangle, entry] = pending.back();
    pending.pop_back();
    const auto [left, right] = tree_.split(funnels_[triangle], polygon.corner(triangle, entry + 2));
    corner_distances_[triangles[triangle].corners[(entry + 2) % 3]] = tree_[left.right].anchor.weight;
    cross_side(triangle, entry + 1, right);
    cross_side(triangle, entry + 2, left);
  }
}

Point PathMap::first_bend_to(const Site& target) const {
  const int last = last_bend(target);
  return last == 0 ? target.at : tree_.at(tree_.ancestor(last, 1));
}

std::vector<Point> PathMap::path_to(const Site& target) const {
  std::vector<Point> path{target.at};
  for (int node = last_bend(target); node >= 0; node = tree_[node].parent) path.push_back(tree_.at(node));
  std::reverse(path.begin(), path.end());
  return path;
}

std::array<Point, 3> PathMap::halfway_to(const Site& target) const {
  const int last = last_bend(target);
  const double half = tree_[last].anchor.distance_to(target.at) / 2;
  const bool on_last_leg = tree_[last].anchor.weight <= half;
  const int after =
      tree_.climb(last, 1, [&](int node) { return tree_[tree_[node].parent].anchor.weight > half; });
  const Anchor from = tree_[on_last_leg ? last : tree_[after].parent].anchor;
  const Point to = on_last_leg ? target.at : tree_.at(after);
  return {from.at, to, lerp(from.at, to, (half - from.weight) / distance(from.at, to))};
}

std::pair<int, int> PathMap::wedge_range(int triangle) const {
  const Funnel& funnel = funnels_[triangle];
  return {tree_[funnel.apex].depth - tree_[funnel.left].depth,
          tree_[funnel.right].depth - tree_[funnel.apex].depth};
}

int PathMap::wedge_holding(const Site& site) const {
  const Funnel& funnel = funnels_[site.triangle];
  const int node = last_bend(site);
  const int steps = tree_[node].depth - tree_[funnel.apex].depth;
  return tree_.ancestor(funnel.left, tree_[node].depth) == node ? -steps : steps;
}

std::optional<Wedge> PathMap::wedge(int triangle, int number) const {
  const Funnel& funnel = funnels_[triangle];
  const int depth = tree_[funnel.apex].depth + std::abs(number);
  // The edge into a node, extended: the node's own wedge lies on its outer side, and its parent's on the
  // inner.
  const auto beside_edge = [&](int node, double side) {
    return HalfPlane{tree_.at(node), (tree_.at(node) - tree_.at(tree_[node].parent)) * side};
  };
  const auto before_child = [&](int end, double side) {
    return tree_[end].depth > depth ? beside_edge(tree_.ancestor(end, depth + 1), -side) : HalfPlane{};
  };
  if (number == 0)
    return Wedge{tree_[funnel.apex].anchor, {before_child(funnel.left, 1), before_child(funnel.right, -1)}};
  const int end = number < 0 ? funnel.left : funnel.right;
  const double side = number < 0 ? 1 : -1;
  const int node = tree_.ancestor(end, depth);
  const HalfPlane outer = beside_edge(node, side);
  if (outer.direction == Point{}) return std::nullopt;
  return Wedge{tree_[node].anchor, {outer, before_child(end, side)}};
}

}  // namespace diskdepth
