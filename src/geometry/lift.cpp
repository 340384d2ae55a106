#include "geometry/lift.hpp"

#include "geometry/scaling.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {
namespace {

constexpr double kSlackPerUnit = 16 * kRoundoff;

template <class Score>
Point best_of(Points points, const Score& score) {
  return *std::max_element(points.begin(), points.end(),
                           [&](Point a, Point b) { return score(a) < score(b); });
}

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
  if (points.size() < 8) return false;
  const Point a = points[0];
  const Point b = best_of(points, [&](Point p) { return max_norm(p - a); });
  const Point c = best_of(points, [&](Point p) { return std::abs(cross(b - a, p - a)); });
  const Disk circle = circumdisk(a, b, c);
  const double chord = distance(a, b);
  if (!(circle.radius > 1e-30 && circle.radius < 1e30 && circle.radius < 100 * chord)) return false;

  const double squared = circle.radius * circle.radius;
  double largest = 0;
  for (int i = 0; i < size(); ++i) {
    z[i] = power_to(circle, points[i]);
    if (!(std::abs(z[i]) < 1e-3 * chord * chord && std::abs(z[i]) < squared / 4)) {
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
