#pragma once

#include "polygon/room.hpp"
#include "search/heartbeat.hpp"
#include "search/point_tree.hpp"

namespace diskdepth {

/// Nested geodesic balls around some of a room's points. By the triangle inequality one distance then speaks
/// for a whole ball.
class SiteTree {
 public:
  struct Ball {
    int point;  ///< Its centre.
    double radius;
    int first;  ///< Where its points start in the tree's order.
    int size;

    double width() const { return size == 1 ? -1 : radius; }
  };

  /// Requires at least one point.
  SiteTree(Room& room, std::vector<int> points, Heartbeat& heartbeat);

  const Ball& root() const { return balls_.front(); }
  std::span<const int> points_of(const Ball& ball) const {
    return std::span(order_).subspan(ball.first, ball.size);
  }

 private:
  void build(Room& room, int index, int first, int size, Heartbeat& heartbeat);

  std::vector<int> order_;
  std::vector<Ball> balls_;  ///< As point_tree.hpp lays them out.
};

}  // namespace diskdepth
