#pragma once

#include "polygon/room.hpp"
#include "search/heartbeat.hpp"

namespace diskdepth {

/// Nested geodesic balls around some of a room's points. By the triangle inequality one distance then speaks
/// for a whole ball.
class SiteTree {
 public:
  struct Ball {
    int center;  ///< One of its points.
    double radius;
    int first;  ///< Where its points start in the tree's order.
    int size;
  };

  /// Requires at least one point.
  SiteTree(Room& room, std::vector<int> points, Heartbeat& heartbeat);

  const Ball& root() const { return balls_.front(); }
  /// Requires two or more points.
  static std::pair<const Ball*, const Ball*> halves_of(const Ball& ball) {
    return {&ball + 1, &ball + 2L * (&ball)[1].size};
  }
  static bool holds(const Ball& ball, int point) {
    if (ball.size == 1) return ball.center == point;
    return holds(*halves_of(ball).first, point) || holds(*halves_of(ball).second, point);
  }
  std::span<const int> points_of(const Ball& ball) const {
    return std::span(order_).subspan(ball.first, ball.size);
  }

 private:
  void build(Room& room, int index, int first, int size, Heartbeat& heartbeat);

  std::vector<int> order_;
  std::vector<Ball> balls_;  ///< Each is followed by its first half's subtree, then its second's.
};

}  // namespace diskdepth
