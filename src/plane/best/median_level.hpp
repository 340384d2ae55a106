// Points as lines over the slopes, and the path of their median.
#pragma once

#include <array>
#include <vector>

#include "geometry/lanes.hpp"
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

  /// Bounds the error of a projection in the range (bound 10 of docs/rounding.md).
  double slack(const Dual& dual) const {
    return 8 * kRoundoff * (std::abs(dual.intercept) + std::max(-from, to) * std::abs(dual.rate)) + noise;
  }
};

/// Steps along one level of a few duals, from crossing to crossing.
class LevelWalk {
 public:
  /// Whether it is sure that no three duals meet on the level that starts with the value `start`. It is not
  /// sure if that takes too many steps.
  bool is_simple(std::span<const Dual> duals, const Slopes& slopes, double start, int most_steps);

  /// Two points that halve the rest.
  struct Crossing {
    double score;
    int p;
    int q;
  };

  /// Enough to leave `Tuning::hints` pairs of the right colours. Hints change no value.
  static constexpr int kRanked = 64;
  /// The crossings met that lie farthest out, in order: by the nearer end, among those within `reach`, whose
  /// disks make the best pictures; by the nearer end; and by the farther. They are hints, which rounding may
  /// have spoilt.
  std::array<std::array<Crossing, kRanked>, 3> rankings{};
  double reach = 0;

 private:
  void note(const Dual& level, const Dual& rising);

  std::vector<Lanes> intercepts_;
  std::vector<Lanes> rates_;
};

}  // namespace diskdepth
