#pragma once

#include <deque>
#include <optional>

#include "geometry/kd_tree.hpp"
#include "geometry/selection.hpp"
#include "plane/best/wedge.hpp"
#include "search/profile.hpp"
#include "search/tuning.hpp"

namespace diskdepth {

/// Of a node's four children, one bit each: those with all their points in a witness, and those with some.
struct Containments {
  std::uint8_t held : 4;
  std::uint8_t touched : 4;
};

/// The containments of every node of the tree, by level and parent.
using Listing = std::vector<std::vector<Containments>>;

/// A disk (for balanced depth, also the outside of one) that holds at most bar + 2 points. No pair that it
/// holds has a value above the bar (Lemmas 1 and 2). It is kept as a half-space of the spread points: those
/// whose product with `normal` is below `threshold`. Where rounding cannot part its points from the others,
/// the exact sweep lists them instead.
struct Witness {
  Vector normal;
  double threshold = -kInfinity;
  const Listing* listing = nullptr;
};

/// Finds witnesses. Most cost about the square root of n.
class WitnessFinder {
 public:
  WitnessFinder(Points points, Measure measure, const Tuning& tuning);

  const Spread& spread() const { return spread_; }
  const Copies& copies() const { return copies_; }
  /// Built at its first use.
  const SpaceTree& tree();

  PencilSweep::Estimate estimate(Pair pair) { return sweep_(pair, spread_.cloud()); }
  /// A witness that holds the pair, if one is found without a pass over all the points.
  std::optional<Witness> guess(Pair pair, int bar);
  /// Pushes a plane along its normal until it has just under bar + 3 points behind it. It tries harder
  /// if that misses the pair.
  Witness inflate(Vector normal, int bar, Pair pair);
  /// The witness of one segment's disks, or of their outsides. It lasts as long as the finder.
  Witness list(const Profile& profile, int segment, bool is_outside);
  bool holds(const Witness& witness, Pair pair);

 private:
  struct Child {
    double low;
    double high;
    int node;
  };

  /// From the coarsest sample whose value is within the bar.
  std::optional<Witness> from_samples(Pair pair, int bar);
  /// Turns the recent witnesses that most nearly hold the pair until they are level with it, and inflates
  /// them.
  std::optional<Witness> turn_recent(const Pencil& pencil, Pair pair, int bar);
  /// Says whether the witness holds the pair, and if so keeps it among the recent ones.
  bool keep_if_it_holds(const Witness& witness, Pair pair);
  /// Goes down only into the nodes near the plane, as placed by each level's sample to `doubt` times its
  /// error.
  Witness inflate_within(Vector normal, int bar, double doubt);

  const Tuning& tuning_;
  bool balanced_;
  Spread spread_;
  Copies copies_;
  PencilSweep sweep_;
  std::optional<SpaceTree> tree_;
  std::deque<Listing> listings_;
  double sample_misses_ = 0;  ///< The share of recent pairs for which the samples gave no witness.
  int guesses_ = 0;
  std::deque<Witness> recent_;
  int turns_ = 1;  ///< How many of those are worth turning, by how well that has gone.
  std::vector<int> nodes_;
  std::vector<Child> children_;
  std::vector<double> values_;
  Selector select_;
};

}  // namespace diskdepth
