#pragma once

#include <optional>

#include "geometry/centers.hpp"
#include "geometry/lift.hpp"
#include "search/setting.hpp"

namespace diskdepth {

/// Points in the plane. Position s on the bisector of p and q is the centre (p + q)/2 + s (q - p)/2 turned
/// right.
class Plane final : public Setting {
 public:
  /// The points must outlive it.
  explicit Plane(Points points);

  Points points() const override { return points_; }
  bool is_geodesic() const override { return false; }
  Profile profile(Pair pair) override;
  Disk disk_at(Pair pair, double position) override;
  int diametral_count(Pair pair) override;

  const Lift& lift();
  /// Whether all points nearly share a circle, so that the lift is sheared. Quick where they do not.
  bool is_round();
  /// The disk through three of the points, in the input's coordinates.
  Disk disk_through(int a, int b, int c) const {
    const Point center = center_of(points_[a], points_[b], points_[c]);
    return to_input({center, distance(center, points_[a])});
  }

 private:
  std::vector<Point> rescaled_;
  Points points_;
  std::optional<Lift> lift_;
  std::optional<bool> is_round_;
};

}  // namespace diskdepth
