#include "geometry/kd_tree.hpp"

namespace diskdepth {

KdTree::KdTree(Points points, std::vector<int> items) {
  sort_as_kd_tree(items, 2, [&](int i, int axis) { return axis == 0 ? points[i].x : points[i].y; });
  nodes_.reserve(2 * items.size());
  build(points, items);
}

int KdTree::build(Points points, std::span<const int> items) {
  if (items.size() == 1) {
    nodes_.push_back({{points[items[0]], points[items[0]]}, -1, items[0]});
  } else {
    const int first = build(points, items.first(items.size() / 2));
    const int second = build(points, items.subspan(items.size() / 2));
    Box box = nodes_[first].box;
    box.add(nodes_[second].box.low);
    box.add(nodes_[second].box.high);
    nodes_.push_back({box, first, second});
  }
  return count_of(nodes_) - 1;
}

}  // namespace diskdepth
