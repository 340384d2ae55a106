#include "geometry/lift.hpp"

#include "geometry/ring_fit.hpp"
#include "geometry/scaling.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {
namespace {

/// Shearing changes no sign. It helps if every power is below this share of the set's squared width.
constexpr double kThinEnough = 1e-3;

/// Bound 5 of docs/rounding.md.
constexpr double kSlackPerUnit = 16 * kRoundoff;

}  // namespace

Lift::Lift(Points points) : x(points.size()), y(points.size()), z(points.size()), slack(points.size()) {
  sheared_ = shear_onto_circle(points);
  if (sheared_) return;
  const Disk bulk = bulk_of(points);
  origin_ = bulk.center;
  scale_ = unit_scale(bulk.radius) / 2;
  for (int i = 0; i < size(); ++i) {
    const Point p = to_local(points[i]);
    if (max_norm(p) < 1e30) {
      x[i] = p.x;
      y[i] = p.y;
      z[i] = dot(p, p);
      slack[i] = kSlackPerUnit * std::max(max_norm(p), z[i]) + 1e-100;
    } else {
      slack[i] = 1e200;  // Too far out to place: every filter leaves this point open.
    }
  }
}

bool Lift::shear_onto_circle(Points points) {
  const std::optional<Disk> ring = points.size() < 8 ? std::nullopt : ring_of(points);
  if (!ring || ring->radius > 1e30) return false;
  const Disk circle = *ring;
  const double chord = 2 * max_norm(bounds(points).half_size());
  const double squared = circle.radius * circle.radius;
  double largest = 0;
  for (int i = 0; i < size(); ++i) {
    z[i] = power_to(circle, points[i]);
    if (!(std::abs(z[i]) < kThinEnough * chord * chord && std::abs(z[i]) < squared / 4)) {
      std::fill_n(z.begin(), i + 1, 0.0);
      return false;
    }
    largest = std::max(largest, std::abs(z[i]));
  }
  // z is off by at most u |z| + 32 u^2 r^2, and the magnification keeps both terms within the slack.
  const double magnification = unit_scale(largest + 4 * kRoundoff * squared);
  origin_ = circle.center;
  scale_ = unit_scale(circle.radius);
  for (int i = 0; i < size(); ++i) {
    const Point p = to_local(points[i]);
    x[i] = p.x;
    y[i] = p.y;
    z[i] *= magnification;
    slack[i] = 4 * kSlackPerUnit;
  }
  return true;
}

}  // namespace diskdepth
