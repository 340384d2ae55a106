#pragma once

#include <optional>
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
    double width() const { return is_one_position() ? -1 : max_norm(box.half_size()); }
  };

  /// Indexes the points that `items` names, which must be some. A ring of radius 0 stands for none.
  /// Given a thin `shell`, it splits by power too, which parts the points just inside a circle from those
  /// just outside.
  RingTree(Points points, const std::vector<int>& items, const Disk& ring,
           std::optional<Interval> shell = {});

  const Node& root() const { return nodes_.front(); }

 private:
  std::vector<Node> nodes_;  ///< As point_tree.hpp lays them out.
};

/// The powers of the outermost eighth of the points, by a sample, if they are all near the ring.
std::optional<Interval> thin_shell_of(Points points, const Disk& ring);

}  // namespace diskdepth
