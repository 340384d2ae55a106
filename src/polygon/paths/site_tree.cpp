#include "polygon/paths/site_tree.hpp"

namespace diskdepth {

SiteTree::SiteTree(Room& room, std::vector<int> points, Heartbeat& heartbeat)
    : order_(std::move(points)), balls_(2 * order_.size() - 1) {
  build(room, 0, 0, count_of(order_), heartbeat);
}

void SiteTree::build(Room& room, int index, int first, int size, Heartbeat& heartbeat) {
  const std::span<int> points = std::span(order_).subspan(first, size);
  balls_[index] = {points[0], 0, first, size};
  if (size == 1) return;
  heartbeat.tick(16 * size);
  const auto distances_from = [&](int from) { return room.distances_from(room.site(from), points); };
  const auto farthest = [&](const std::vector<double>& distances) {
    return std::max_element(distances.begin(), distances.end()) - distances.begin();
  };
  // The points are split between two that are far apart.
  const std::vector<double> to_a = distances_from(points[farthest(distances_from(points[0]))]);
  const std::vector<double> to_b = distances_from(points[farthest(to_a)]);
  std::vector<std::pair<double, int>> leanings(size);
  int center = 0;
  for (int i = 0; i < size; ++i) {
    leanings[i] = {to_a[i] - to_b[i], points[i]};
    if (std::max(to_a[i], to_b[i]) < std::max(to_a[center], to_b[center])) center = i;
  }
  const std::vector<double> to_center = distances_from(points[center]);
  balls_[index] = {points[center], to_center[farthest(to_center)], first, size};
  std::sort(leanings.begin(), leanings.end());
  for (int i = 0; i < size; ++i) points[i] = leanings[i].second;
  build(room, index + 1, first, size / 2, heartbeat);
  build(room, index + 2 * (size / 2), first + size / 2, size - size / 2, heartbeat);
}

}  // namespace diskdepth
