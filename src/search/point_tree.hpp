// Binary trees of points that lie in one array: each node is followed by its first half's subtree, and then
// by its second's. A node has the `size` of its subtree in points, and names one `point` of them.
#pragma once

#include <algorithm>
#include <utility>

namespace diskdepth {

/// Requires two or more points.
template <class Node>
std::pair<const Node*, const Node*> halves_of(const Node& node) {
  return {&node + 1, &node + 2L * (&node)[1].size};
}

/// In linear time.
template <class Node>
bool has_point(const Node& node, int point) {
  return std::any_of(&node, &node + 2L * node.size - 1,
                     [&](const Node& part) { return part.point == point; });
}

}  // namespace diskdepth
