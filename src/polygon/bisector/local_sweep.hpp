#pragma once

#include "polygon/paper/sweep.hpp"
#include "polygon/paths/site_tree.hpp"

namespace diskdepth {

/// The points of a room, as a disk divides them.
struct Census {
  std::vector<const SiteTree::Ball*> inside;  ///< Surely.
  int count = 0;                              ///< Of the points in those.
  std::vector<int> rim;                       ///< Too near the rim to say, ascending.

  /// The one point that shares the rim with the pair, or -1.
  int third_beside(Pair pair) const {
    return rim.size() == 3 ? rim[0] + rim[1] + rim[2] - pair.p - pair.q : -1;
  }
};

/// `rank` is about how many points it holds, if they are many. It only chooses how to measure.
Census take_census(Room& room, const SiteTree& tree, const Site& center, double radius, int rank = 0);

/// A pair's profile, right only near one place of its bisector. It costs about the points near that rim.
struct LocalProfile {
  std::vector<int> points;  ///< Those that it follows, ascending. They index its stays.
  Profile profile;
  int others = 0;  ///< Points that are inside throughout.
  double from = 0;
  double to = 0;
  bool meets_an_end = false;  ///< Of the bisector.

  bool covers(int segment) const {
    const double middle = profile.cuts[segment] / 2 + profile.cuts[segment + 1] / 2;
    return from <= middle && middle <= to;
  }
};

/// Covers the segments beside the place, whose disk has this census. It may skip one whose weight is plainly
/// not `wanted`.
LocalProfile sweep_near(Room& room, const SiteTree& tree, Pair pair, const Bisector& bisector,
                        Bisector::Place place, const Census& census, int wanted);

}  // namespace diskdepth
