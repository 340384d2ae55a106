#pragma once

#include <vector>

#include "geometry/predicates.hpp"
#include "geometry/twofold.hpp"
#include "polygon/paths/anchor.hpp"

namespace diskdepth {

/// The shortest paths to both ends of a diagonal, as nodes of a tree. They part at `apex`.
struct Funnel {
  int left = 0;
  int right = 0;
  int apex = 0;
  int first_left = left;  ///< The apex's child on each path, or the apex where the path ends there.
  int first_right = right;
};

/// A tree of shortest paths. Skew-binary jump pointers make a search along a path take logarithmic time.
class FunnelTree {
 public:
  struct Node {
    Anchor anchor;
    int parent;
    int jump;
    int depth;
    double lost = 0;  ///< What the sums along the path have rounded off its weight.
  };

  const Node& operator[](int node) const { return nodes_[node]; }
  Point at(int node) const { return nodes_[node].anchor.at; }
  int size() const { return count_of(nodes_); }
  void reserve(int nodes) { nodes_.reserve(nodes); }

  /// Adds a node and returns its number. The root has parent -1.
  int add(Point at, int parent) {
    if (parent < 0) {
      nodes_.push_back({{at, 0}, -1, size(), 0});
    } else {
      const Node& up = nodes_[parent];
      const Node& far = nodes_[up.jump];
      const bool doubles = up.depth - far.depth == far.depth - nodes_[far.jump].depth;
      const Twofold weight = exact_sum(up.anchor.weight, distance(up.anchor.at, at));
      nodes_.push_back(
          {{at, weight.high}, parent, doubles ? far.jump : parent, up.depth + 1, up.lost + weight.low});
    }
    return size() - 1;
  }

  /// Starts the tree with the ends of a diagonal as nodes 0 and 1, rooted at one of them.
  void start_at_diagonal(Point a, Point b, int root) {
    nodes_ = {{{a, 0}, -1, root, 0}, {{b, 0}, -1, root, 0}};
    nodes_[1 - root] = {{at(1 - root), distance(a, b)}, root, root, 1};
  }

  /// Moves towards the root while `go_on(node)`, but not above `depth`. `go_on` must turn false only once.
  template <class GoOn>
  [[gnu::always_inline]] int climb(int node, int depth, const GoOn& go_on) const {
    while (nodes_[node].depth > depth && go_on(node)) {
      const int jump = nodes_[node].jump;
      const int parent = nodes_[node].parent;
      node = jump != parent && nodes_[jump].depth > depth && go_on(jump) ? jump : parent;
    }
    return node;
  }

  /// The node's ancestor at a depth, or itself if it is no deeper.
  int ancestor(int node, int depth) const {
    return climb(node, depth, [](int /*node*/) { return true; });
  }

  /// The length of the path from a node to one of its ancestors. However far the root is, the legs above the
  /// ancestor leave no error in it.
  double length_between(int node, int ancestor) const {
    return (nodes_[node].anchor.weight - nodes_[ancestor].anchor.weight) +
           (nodes_[node].lost - nodes_[ancestor].lost);
  }

  /// The last node on the path to x, which lies beyond the funnel's diagonal and sees all of it.
  int last_bend(const Funnel& funnel, Point x) const {
    const int side = side_of(funnel, x);
    return side == 0 ? funnel.apex : last_bend_on(funnel, side, x);
  }

  /// Adds the third corner of the triangle beyond the funnel. Returns the funnels of its left and right
  /// sides.
  std::pair<Funnel, Funnel> split(const Funnel& funnel, Point corner) {
    const int side = side_of(funnel, corner);
    const int bend = side == 0 ? funnel.apex : last_bend_on(funnel, side, corner);
    const int node = add(corner, bend);
    Funnel left = funnel;
    Funnel right = funnel;
    left.right = right.left = node;
    if (side == 0) left.first_right = right.first_left = node;
    if (side > 0) left = {funnel.left, node, bend, ancestor(funnel.left, nodes_[node].depth), node};
    if (side < 0) right = {node, funnel.right, bend, node, ancestor(funnel.right, nodes_[node].depth)};
    return {left, right};
  }

 private:
  /// +1 if the path to x bends along the funnel's left chain, -1 along its right, and 0 if along neither.
  int side_of(const Funnel& funnel, Point x) const {
    const auto passes = [&](int first, int side) {
      return first != funnel.apex && orientation(at(funnel.apex), at(first), x) == side;
    };
    return passes(funnel.first_left, 1) ? 1 : passes(funnel.first_right, -1) ? -1 : 0;
  }

  int last_bend_on(const Funnel& funnel, int side, Point x) const {
    return climb(side > 0 ? funnel.left : funnel.right, nodes_[funnel.apex].depth + 1,
                 [&](int node) { return orientation(at(nodes_[node].parent), at(node), x) != side; });
  }

  std::vector<Node> nodes_;
};

}  // namespace diskdepth
