#include "geometry/kd_tree.hpp"

namespace diskdepth {

KdTree::KdTree(std::span<const Box> boxes, std::vector<int> items) {
  sort_as_kd_tree(items, 2,
                  [&](int i, int axis) { return axis == 0 ? boxes[i].center().x : boxes[i].center().y; });
  nodes_.reserve(2 * items.size());
  build(boxes, items);
}

int KdTree::build(std::span<const Box> boxes, std::span<const int> items) {
  if (items.size() == 1) {
    nodes_.push_back({boxes[items[0]], -1, items[0], 1});
  } else {
    const int first = build(boxes, items.first(items.size() / 2));
    const int second = build(boxes, items.subspan(items.size() / 2));
    Box box = nodes_[first].box;
    box.add(nodes_[second].box.low);
    box.add(nodes_[second].box.high);
    nodes_.push_back({box, first, second, count_of(items)});
  }
  return count_of(nodes_) - 1;
}

}  // namespace diskdepth
