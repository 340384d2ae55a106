#pragma once

#include <map>

#include "geometry/predicates.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {

/// Encloses axis . (x - p) / |x - p|^2, which is in proportion to the curvature of the circle through p and x
/// whose centre lies along `axis` from p. Requires an axis of maximum norm 1 (bound 12 of docs/rounding.md).
Interval curvature(Point p, Point axis, Point x);

/// Witnesses of balanced depth for the pairs of one point that has many copies. The outside of a disk holds
/// the copies with the point, and is then too full, although no disk through the point leaves them out.
///
/// The disks that touch one line at the point are nested. So one selection by curvature bounds what lies
/// outside each of them (Lemma 7).
class TangentDisks {
 public:
  explicit TangentDisks(Points points) : points_(points) {}

  /// Whether the pair's value is at most some bar that was given for its first point.
  bool hold(int point, int other) const;
  /// Adds the disks through the point whose centres lie along `axis`, on the other's side.
  void add(int point, int other, Point axis, int bar);

 private:
  struct Nest {
    Point axis;
    double tightest;  ///< Its disks of less curvature leave at most the bar outside.
  };

  Points points_;
  std::map<int, std::vector<Nest>> nests_;
};

}  // namespace diskdepth
