// Points as lines over the slopes, and the path of their median.
#pragma once

#include <vector>

#include "geometry/predicates.hpp"

namespace diskdepth {

/// A point as a function of the slope s: its projection is intercept - s * rate.
struct Dual {
  double intercept;
  double rate;
  int point;

  double at(double slope) const { return intercept - slope * rate; }
};

/// A range of slopes.
struct Slopes {
  double from;
  double to;
  double noise;  ///< The error in every intercept, beyond its own rounding.

  /// Bounds the error of a projection in the range.
  double slack(const Dual& dual) const {
    return 8 * kRoundoff * (std::abs(dual.intercept) + std::max(-from, to) * std::abs(dual.rate)) + noise;
  }
};

/// Steps along one level of a few duals, from crossing to crossing.
class LevelWalk {
 public:
  /// Whether it is sure that no three duals meet on the level that starts with the value `start`.
  bool is_simple(std::span<const Dual> duals, const Slopes& slopes, double start);

 private:
  std::vector<Lanes> intercepts_;
  std::vector<Lanes> rates_;
};

}  // namespace diskdepth
