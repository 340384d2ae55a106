#pragma once

#include <array>
#include <optional>

#include "polygon/paths/path_map.hpp"

namespace diskdepth {

/// The points equally far through two anchors: a line, or a branch of a hyperbola with them as foci.
/// The parameter w grows to the right of a->b, and the distance is least at w = 0.
class Hyperbola {
 public:
  /// The function p sqrt(1 + w^2) + q w + r. Every question about the curve has this form.
  struct Form {
    double p;
    double q;
    double r;

    double operator()(double w) const { return p * std::sqrt(1 + w * w) + q * w + r; }
    /// Writes the at most two zeros, and returns the end of what it wrote.
    double* write_zeros(double* out) const;
  };

  /// Nothing when one anchor's path ties with the other's at that anchor: then a whole area is equidistant.
  static std::optional<Hyperbola> between(const Anchor& a, const Anchor& b);

  Point at(double w) const {
    return center_ + axis_ * (major_ * std::sqrt(1 + w * w)) - left_normal(axis_) * (minor_ * w);
  }
  double radius(double w) const { return focal_ * std::sqrt(1 + w * w) + (a.weight + b.weight) / 2; }
  /// The parameter of a point on the curve.
  double parameter_of(Point x) const { return cross(x - center_, axis_) / minor_; }
  bool is_straight() const { return major_ == 0; }

  /// The half-plane's height along the curve.
  Form height_in(const HalfPlane& half) const {
    return {major_ * cross(half.direction, axis_), -minor_ * dot(half.direction, axis_),
            half.height(center_)};
  }
  /// Zero wherever the path through `c` is as long as those through a and b. Squaring may add a false zero.
  Form tie_with(const Anchor& c) const;

  Anchor a;
  Anchor b;

 private:
  Point center_;
  Point axis_;
  double major_ = 0;
  double minor_ = 0;
  double focal_ = 0;
};

}  // namespace diskdepth
