#include "plane/plane.hpp"

#include "geometry/scaling.hpp"
#include "plane/sweep.hpp"

namespace diskdepth {

Plane::Plane(Points points)
    : scale_(lossless_scale(points)),
      rescaled_(scaled(scale_ == 1 ? Points{} : points, scale_)),
      points_(scale_ == 1 ? points : rescaled_) {}

const Lift& Plane::lift() {
  if (!lift_) lift_.emplace(points_);
  return *lift_;
}

bool Plane::is_round() {
  if (size() < 8) return false;
  const Disk circle = circumdisk(points_[0], points_[size() / 3], points_[size() - 1]);
  const double stray = std::abs(distance(points_[size() / 2], circle.center) - circle.radius);
  return !(stray > 1e-3 * circle.radius) && lift().is_sheared();
}

Profile Plane::profile(Pair pair) { return sweep_bisector(points_, pair, is_round() ? &lift() : nullptr); }

Disk Plane::disk_at(Pair pair, double position) {
  const Point p = points_[pair.p] / scale_;
  const Point q = points_[pair.q] / scale_;
  const Point half = q * 0.5 - p * 0.5;
  const double limit = std::max(1.0, 1e307 / std::max(1.0, length(half)));  // Keeps the centre finite.
  const double along = std::clamp(position, -limit, limit);
  return {midpoint(p, q) - left_normal(half) * along, length(half) * length({1, along})};
}

int Plane::diametral_count(Pair pair) {
  const Point p = points_[pair.p];
  const Point q = points_[pair.q];
  int inside = 0;
  for (const Point x : points_) inside += static_cast<int>(diametral(p, q, x) >= 0);
  return inside - 2;
}

}  // namespace diskdepth
