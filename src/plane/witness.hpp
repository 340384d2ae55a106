#pragma once

#include "geometry/lift.hpp"
#include "geometry/selection.hpp"
#include "search/problem.hpp"

namespace diskdepth {

/// A disk (for balanced depth, also the outside of one) that holds at most bar + 2 points. It can be shrunk
/// until it passes through any two of them, so no pair inside it has a value above the bar.
struct Witness {
  Functional functional;
  double threshold = -kInfinity;

  bool surely_holds(const Lift& lift, int i) const {
    return lift.value(functional, i) + lift.error(functional, i) < threshold;
  }
};

/// Finds witnesses in linear time.
class WitnessFinder {
 public:
  struct Estimate {
    int value;              ///< Of a good disk through the pair. Rounded, so it only guides the search.
    Functional functional;  ///< That disk.
  };

  WitnessFinder(const Lift& lift, Measure measure);

  /// A bucket sweep of the pair's bisector.
  Estimate estimate(Pair pair);
  /// The disk of the pair's bisector at a position of its profile, or its outside.
  Functional functional_at(Pair pair, double position, bool outside) const;
  /// Grows or shrinks the functional's disk about its centre until it holds just under bar + 3 points.
  Witness inflate(const Functional& functional, int bar);

 private:
  const Lift& lift_;
  bool balanced_;
  std::vector<std::uint64_t> keys_;
  std::vector<int> changes_;
  std::vector<double> values_;
  Selector select_;
};

}  // namespace diskdepth
