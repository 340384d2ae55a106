#pragma once

#include <optional>

#include "geometry/kd_tree.hpp"
#include "geometry/selection.hpp"
#include "plane/best/pencil.hpp"

namespace diskdepth {

/// A disk (for balanced depth, also the outside of one) that holds at most bar + 2 points. No pair that it
/// holds has a value above the bar (Lemmas 1 and 2). It is kept as a half-space of the spread points: those
/// whose product with `normal` is below `threshold`.
struct Witness {
  Vector normal;
  double threshold = -kInfinity;

  bool holds(const Cuboid& box) const { return box.most(normal) < threshold; }
};

/// Finds witnesses. Most cost about the square root of n.
class WitnessFinder {
 public:
  WitnessFinder(Points points, Measure measure);

  const Spread& spread() const { return spread_; }
  const Copies& copies() const { return copies_; }
  /// Built at its first use.
  const SpaceTree& tree();

  PencilSweep::Estimate estimate(Pair pair) { return sweep_(pair, spread_.cloud()); }
  /// A witness that holds the pair, if the coarsest sample that shows its value clearly gives one.
  std::optional<Witness> from_samples(Pair pair, int bar, int least_sample);
  /// Pushes a plane along its normal until it has just under bar + 3 points behind it. It tries harder
  /// if that misses the pair.
  Witness inflate(Vector normal, int bar, Pair pair);
  bool holds(const Witness& witness, Pair pair) const {
    return witness.holds(spread_.box(pair.p)) && witness.holds(spread_.box(pair.q));
  }

 private:
  struct Child {
    double low;
    double high;
    int node;
  };

  /// Goes down only into the nodes near the plane, as placed by each level's sample to `doubt` times its
  /// error.
  Witness inflate_within(Vector normal, int bar, double doubt);
  double below_copies(double value, int level, Vector normal, int size);

  bool balanced_;
  Spread spread_;
  Copies copies_;
  PencilSweep sweep_;
  std::optional<SpaceTree> tree_;
  std::vector<int> nodes_;
  std::vector<Child> children_;
  std::vector<double> values_;
  Selector select_;
};

}  // namespace diskdepth
