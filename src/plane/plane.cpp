#include "plane/plane.hpp"

#include "geometry/ring_fit.hpp"
#include "geometry/scaling.hpp"
#include "plane/paper/sweep.hpp"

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
  if (!is_round_) is_round_ = ring_of(points_) && lift().is_sheared();
  return *is_round_;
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
  const Points points = points_;
  const auto holds = [&](int i) { return static_cast<int>(diametral(p, q, points[i]) >= 0); };
  int inside = size() % 2 == 0 ? 0 : holds(size() - 1);
  LaneMask surely_inside{};
  for (int i = 0; i + 1 < count_of(points); i += 2) {
    const auto power = power_term(p, q, TwoPoints(points[i], points[i + 1]));
    if (in_both_lanes(power.is_sure())) {
      surely_inside -= power.value < 0;
    } else {
      inside += holds(i) + holds(i + 1);
    }
  }
  return inside + static_cast<int>(surely_inside[0] + surely_inside[1]) - 2;
}

}  // namespace diskdepth
