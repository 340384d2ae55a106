#pragma once

#include <vector>

#include "diskdepth/point.hpp"
#include "geometry/predicates.hpp"

namespace diskdepth {

/// The points on a paraboloid, where disks become half-spaces. It serves filters only: a value comes with
/// a proved error, and whatever the errors leave open goes to the exact predicates.
///
/// z is the squared distance from the points' median. When the points nearly share a circle, z is instead
/// their power to that circle, computed in twice the precision and magnified. That is a shear, so it changes
/// no sign, and it lets the filters decide between points that differ only by their rounding.
class Lift {
 public:
  explicit Lift(Points points);

  int size() const { return count_of(x); }
  bool is_sheared() const { return sheared_; }
  /// Where an input point lands in x and y.
  Point to_local(Point p) const { return (p - origin_) * scale_; }

  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> z;
  /// Bounds the error in the point's value under any linear function of sum norm 1, and allows for a few more
  /// roundings.
  std::vector<double> slack;

 private:
  bool shear_onto_circle(Points points);

  Point origin_;
  double scale_ = 1;
  bool sheared_ = false;
};

}  // namespace diskdepth
