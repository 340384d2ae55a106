#pragma once

#include <bit>

#include "geometry/space.hpp"

namespace diskdepth {

struct KdItem {
  Vector at;
  int index;
};

/// The size of the first part when `size` items, two or more, are split: the largest power of two below it.
inline int first_part_of(int size) { return static_cast<int>(std::bit_floor(size - 1U)); }

/// Orders the items as the leaves of a kd-tree, where every range splits across its widest axis. So each
/// aligned run of 2^k items is a node. The order is the same with every standard library.
void sort_as_kd_tree(std::span<KdItem> items);

/// A kd-tree of boxes in space with four children to a node. Node i of a level has the nodes 4i to 4i + 3 of
/// the level below, and level 0 is the points.
class SpaceTree {
 public:
  struct Level {
    std::vector<Cuboid> boxes;
    Cloud sample;  ///< A point of each node: a stratified sample, far more even than a random one.
  };

  /// `boxes` has one for each point.
  explicit SpaceTree(const std::vector<Cuboid>& boxes);

  int height() const { return count_of(levels_) - 1; }
  const Level& operator[](int level) const { return levels_[level]; }
  int point_at(int leaf) const { return order_[leaf]; }

 private:
  std::vector<int> order_;
  std::vector<Level> levels_;
};

}  // namespace diskdepth
