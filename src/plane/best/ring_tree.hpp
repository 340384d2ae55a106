#pragma once

#include <vector>

#include "geometry/predicates.hpp"

namespace diskdepth {

/// A kd-tree whose nodes also know their points' power to one circle, the ring. Beside the ring, a box alone
/// cannot tell on which side of a nearly equal circle its points are.
class RingTree {
 public:
  struct Node {
    Box box;
    Interval power;  ///< As `power_to` rounds it.
    int size;
    int point;  ///< One of them.

    bool is_one_position() const { return box.low == box.high; }
    /// In linear time.
    bool has(int wanted) const {
      return std::any_of(this, this + 2L * size - 1, [&](const Node& node) { return node.point == wanted; });
    }
  };

  /// Indexes the points that `items` names, which must be some. A ring of radius 0 stands for none.
  /// Splitting by power too parts the points just inside a thin ring from those just outside.
  RingTree(Points points, const std::vector<int>& items, const Disk& ring, bool splits_by_power = false);

  const Node& root() const { return nodes_.front(); }
  /// Requires two or more points.
  static std::pair<const Node*, const Node*> children_of(const Node& node) {
    return {&node + 1, &node + 2L * (&node)[1].size};
  }

 private:
  std::vector<Node> nodes_;  ///< Each is followed by its first child's subtree, then its second's.
};

/// The powers of the outermost eighth of the points, by a sample.
Interval outer_shell_of(Points points, const Disk& ring);

}  // namespace diskdepth
