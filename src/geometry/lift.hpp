#pragma once

#include <vector>

#include "geometry/point.hpp"
#include "geometry/predicates.hpp"

namespace diskdepth {

/// The function a x + b y + c z on lifted points. Its sublevel sets are disks when c > 0, half-planes when
/// c = 0, and the outsides of disks when c < 0.
struct Functional {
  double a = 0;
  double b = 0;
  double c = 0;

  double norm() const { return std::abs(a) + std::abs(b) + std::abs(c); }
};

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

  /// The disk with diameter pq, of two input points. Requires a sheared lift.
  Functional diametral_disk(Point p, Point q) const;

  double value(const Functional& f, int i) const { return f.a * x[i] + f.b * y[i] + f.c * z[i]; }
  double error(const Functional& f, int i) const { return f.norm() * slack[i]; }

  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> z;
  /// Bounds the error in the point's value under any functional of norm 1, with room for a few more
  /// roundings.
  std::vector<double> slack;

 private:
  bool shear_onto_circle(Points points);

  Point origin_;
  double scale_ = 1;
  double magnification_ = 1;
  bool sheared_ = false;
};

}  // namespace diskdepth
