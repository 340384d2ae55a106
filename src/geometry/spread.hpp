#pragma once

#include <array>
#include <cstdint>
#include <utility>

#include "geometry/space.hpp"

namespace diskdepth {

/// The points lifted into space, where each disk is a half-space, and stretched there until they are about as
/// wide in every direction. The stretch changes no count, and after it a thin ring, a road or a heavy tail is
/// searched like any other set. It is computed in twice the precision, and serves filters only.
class Spread {
 public:
  enum class Surface : std::uint8_t {
    paraboloid,  ///< Moving a disk's plane up or down leaves it a disk.
    sphere  ///< Far points come near, but a plane that moves past infinity's image bounds the outside of a
            ///< disk.
  };

  Spread(Points points, Surface surface);

  const Cloud& cloud() const { return cloud_; }
  /// Surely holds the point's true image.
  Cuboid box(int point) const;
  /// The direction from an image to that of infinity. A half-space that holds its ray is no disk.
  Vector to_infinity(Vector from) const {
    return surface_ == Surface::sphere ? columns_[2] - from : columns_[2];
  }

  /// The disk that the half-space below `threshold` stands for, and whether it is that disk's outside.
  /// Rounded.
  std::pair<Disk, bool> disk_of(Vector normal, double threshold) const;
  /// The normal at p, whose image is `from`, of the circle that the plane through it stands for. Rounded.
  Point normal_in_plane(Point p, Vector from, Vector normal) const;

 private:
  friend struct SpreadUnderTest;

  Surface surface_;
  Cloud cloud_;
  std::vector<double> slack_;
  /// An image is (x, y, x^2 + y^2, 1) times these, over 1 or, on the sphere, over x^2 + y^2 + 1. There x and
  /// y are measured from `origin_` and scaled.
  std::array<Vector, 4> columns_;
  Point origin_;
  double scale_;
};

}  // namespace diskdepth
