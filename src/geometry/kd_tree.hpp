#pragma once

#include <array>
#include <bit>

#include "geometry/lanes.hpp"
#include "geometry/predicates.hpp"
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

/// A vector in each lane.
struct TwoVectors {
  std::array<Lanes, 3> at;

  TwoVectors(Vector a, Vector b) : at{Lanes{a.x, b.x}, Lanes{a.y, b.y}, Lanes{a.z, b.z}} {}
  Lanes dot(const TwoVectors& other) const {
    return at[0] * other.at[0] + at[1] * other.at[1] + at[2] * other.at[2];
  }
};

/// A kd-tree of boxes in space with four children to a node. Node i of a level has the nodes 4i to 4i + 3 of
/// the level below, and level 0 is the points.
class SpaceTree {
 public:
  struct Level {
    std::vector<TwoVectors> boxes;  ///< Each as its centre and its half-widths.
    /// Each box is swept both ways along two vectors that are fitted to its points, and so lies flat on a
    /// curve or a thin part, however that is turned. Empty where the boxes stand alone.
    std::vector<TwoVectors> frames;
    Cloud sample;  ///< A point of each node: a stratified sample, far more even than a random one.

    /// Holds the direction's product with each of the node's points.
    [[gnu::always_inline]] Interval range(int node, Vector direction) const {
      const Lanes box = boxes[node].dot({direction, magnitudes(direction)});
      const Lanes frame = frames.empty() ? Lanes{} : magnitude(frames[node].dot({direction, direction}));
      const double reach = box[1] + frame[0] + frame[1];
      return {box[0] - reach, box[0] + reach};
    }
  };

  /// `boxes` has one for each point.
  SpaceTree(std::vector<Cuboid> boxes, bool has_frames);

  int height() const { return count_of(levels_) - 1; }
  const Level& operator[](int level) const { return levels_[level]; }
  int point_at(int leaf) const { return order_[leaf]; }
  /// In linear time.
  int leaf_of(int point) const {
    return static_cast<int>(std::find(order_.begin(), order_.end(), point) - order_.begin());
  }

 private:
  std::vector<int> order_;
  std::vector<Level> levels_;
};

}  // namespace diskdepth
