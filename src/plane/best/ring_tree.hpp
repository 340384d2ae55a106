#pragma once

#include <optional>
#include <vector>

#include "geometry/ring_fit.hpp"

namespace diskdepth {

/// A kd-tree whose nodes also know how far their points stray from a ring. Beside a ring, a box alone cannot
/// tell on which side of a nearly equal circle its points are.
class RingTree {
 public:
  struct Node {
    Box box;
    double least_power;  ///< To the ring.
    double most_power;
    int size;
    int point;  ///< One of them.

    bool is_one_position() const { return box.low == box.high; }
  };

  /// Indexes the points that `items` names, which must be some.
  RingTree(Points points, const std::vector<int>& items, const std::optional<Disk>& ring);

  static Node leaf(Points points, int point, const std::optional<Disk>& ring);

  const Node& root() const { return nodes_.front(); }
  /// Requires two or more points.
  static std::pair<const Node*, const Node*> children_of(const Node& node) {
    return {&node + 1, &node + 2L * (&node)[1].size};
  }

 private:
  std::vector<Node> nodes_;  ///< Each is followed by its first child's subtree, then its second's.
};

}  // namespace diskdepth
