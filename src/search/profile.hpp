#pragma once

#include <vector>

#include "diskdepth/problem.hpp"

namespace diskdepth {

/// A point is in the disks of segments `first` to `last` of a bisector; in none when first > last.
struct Stay {
  int first = 0;
  int last = -1;

  bool includes(int segment) const { return first <= segment && segment <= last; }
  /// Whether the point enters or leaves at a cut between two segments.
  bool crosses_at(int cut) const { return includes(cut - 1) != includes(cut); }
};

/// The points that cross the rim at one centre.
struct Crossers {
  int count = 0;
  int last = -1;  ///< The one with the greatest index.
};

/// All that happens along one pair's bisector, from the left of p->q to its right.
struct Profile {
  Pair pair;
  std::vector<int> weights;  ///< One for each open segment.
  std::vector<double> cuts;  ///< Segment s lies between positions cuts[s] and cuts[s + 1]; rounded.
  std::vector<Stay> stays;   ///< One for each point. The pair itself is in no count.
  double middle = 0;         ///< The position of the diametral disk.
  int diametral = 0;

  int segments() const { return count_of(weights); }
  /// Ends a sweep: adds the last cut, ends there the stays that run past it, and counts the weights.
  void close_at(double last_cut);

  int value(Measure measure) const;
  /// What one segment's disks allow for depth or balanced depth.
  int value_at(int segment, Measure measure) const;
  /// The segment that attains the measure. Among several, the one with the smallest disks.
  int attaining_segment(Measure measure) const;
  /// The position of a disk that attains the measure.
  double attaining_position(Measure measure) const;
  /// The segment that holds `position`, or the nearest one from `first` on. Quick when that is near `first`.
  int segment_at(double position, int first = 0) const;
  /// A finite position well inside the segment.
  double position_in(int segment) const;

  /// The other points in one segment's disks, ascending.
  std::vector<int> inside(int segment) const;
  /// Who crosses the rim between each segment and the next.
  std::vector<Crossers> crossers() const;
  /// The points in every disk.
  std::vector<int> always_inside() const;
  /// A largest set of disjoint (left, right) links such that every disk holds an end of each.
  /// With `always_inside` it numbers exactly the depth (König's theorem).
  std::vector<Pair> matching() const;
};

}  // namespace diskdepth
