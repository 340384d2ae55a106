#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "geometry/point.hpp"

namespace diskdepth {

/// Orders `indices` as the leaves of a kd-tree: every range splits at its middle, across its widest axis.
/// `coordinate(index, axis)` is read for `axes` axes. The order is the same with every standard library.
template <class Coordinate>
void sort_as_kd_tree(std::span<int> indices, int axes, const Coordinate& coordinate) {
  if (indices.size() < 2) return;
  int widest = 0;
  double width = -1;
  for (int axis = 0; axis < axes; ++axis) {
    double low = kInfinity;
    double high = -kInfinity;
    for (const int i : indices) {
      low = std::min(low, coordinate(i, axis));
      high = std::max(high, coordinate(i, axis));
    }
    if (high - low > width) {
      width = high - low;
      widest = axis;
    }
  }
  const int half = count_of(indices) / 2;
  std::nth_element(indices.begin(), indices.begin() + half, indices.end(), [&](int a, int b) {
    const double at_a = coordinate(a, widest);
    const double at_b = coordinate(b, widest);
    return at_a < at_b || (at_a == at_b && a < b);
  });
  sort_as_kd_tree(indices.first(half), axes, coordinate);
  sort_as_kd_tree(indices.subspan(half), axes, coordinate);
}

/// A balanced tree of bounding boxes with one point in each leaf.
class KdTree {
 public:
  struct Node {
    Box box;
    int first;   ///< A child, or -1 in a leaf.
    int second;  ///< The other child, or a leaf's point.

    bool is_leaf() const { return first < 0; }
  };

  KdTree() = default;
  /// Indexes the points that `items` names, which must be some.
  KdTree(Points points, std::vector<int> items);

  const Node& root() const { return nodes_.back(); }
  const Node& operator[](int node) const { return nodes_[node]; }

 private:
  int build(Points points, std::span<const int> items);

  std::vector<Node> nodes_;
};

}  // namespace diskdepth
