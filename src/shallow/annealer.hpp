#pragma once

#include "geometry/random.hpp"
#include "search/heartbeat.hpp"
#include "shallow/excess.hpp"

namespace diskdepth {

/// The nearest point with integer coordinates.
inline Point on_grid(Point p) { return {std::round(p.x) + 0.0, std::round(p.y) + 0.0}; }
Point third_turn(Point p);

/// The best value of any pair, by the exact sweep. Nothing unless the points are in general position.
std::optional<int> value_in_general_position(Points points, Measure measure, Heartbeat& heartbeat);

struct Schedule {
  std::int64_t moves = 0;
  double first_temperature = 0.2;
  double last_temperature = 0.1;
  int symmetric = 0;  ///< So many of the first points move in threes, a third of a turn apart.
  Box box{{-Excess::kLargestCoordinate, -Excess::kLargestCoordinate},
          {Excess::kLargestCoordinate, Excess::kLargestCoordinate}};
  double gap = 0;  ///< No point moves this near to another.
};

/// Moves integer points by simulated annealing, until no pair exceeds a target.
class Annealer {
 public:
  Annealer(Measure measure, Random& random, Heartbeat& heartbeat)
      : measure_(measure), random_(random), heartbeat_(heartbeat) {}

  /// Gives the excess that is left: 0 only when the points surely meet the target in general position.
  int run(std::vector<Point>& points, int target, const Schedule& schedule);

 private:
  Excess::Move propose(const Excess& excess);

  Measure measure_;
  Random& random_;
  Heartbeat& heartbeat_;
};

}  // namespace diskdepth
