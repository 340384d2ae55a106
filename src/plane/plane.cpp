#include "plane/plane.hpp"

#include "geometry/ring_fit.hpp"
#include "geometry/scaling.hpp"
#include "plane/paper/sweep.hpp"

namespace diskdepth {

Plane::Plane(Points points)
    : Setting(lossless_scale(points)),
      rescaled_(scaled(scale == 1 ? Points{} : points, scale)),
      points_(scale == 1 ? points : rescaled_) {}

const Lift& Plane::lift() {
  if (!lift_) lift_.emplace(points_);
  return *lift_;
}

bool Plane::is_round() {
  if (!is_round_) is_round_ = ring_of(points_) && lift().is_sheared();
  return *is_round_;
}

Profile Plane::profile(Pair pair) { return sweep_bisector(points_, pair, is_round() ? &lift() : nullptr); }

Disk Plane::disk_at(Pair pair, double position) {
  const Point p = points_[pair.p] / scale;
  const Point q = points_[pair.q] / scale;
  const Point half = q * 0.5 - p * 0.5;
  const double limit = std::max(1.0, 1e307 / std::max(1.0, length(half)));  // Keeps the centre finite.
  const double along = std::clamp(position, -limit, limit);
  return {midpoint(p, q) - left_normal(half) * along, length(half) * length({1, along})};
}

int Plane::diametral_count(Pair pair) {
  const auto is_inside = [p = points_[pair.p], q = points_[pair.q]](Point x) {
    return diametral(p, q, x) >= 0;
  };
  return static_cast<int>(std::count_if(points_.begin(), points_.end(), is_inside)) - 2;
}

}  // namespace diskdepth
