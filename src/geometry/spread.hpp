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

  /// The function a x + b y + c (x^2 + y^2) + d.
  using Row = std::array<double, 4>;

  Spread(Points points, Surface surface);

  const Cloud& cloud() const { return cloud_; }
  /// Surely holds the point's true image.
  Cuboid box(int point) const;
  /// The direction from an image to that of infinity. A half-space that holds its ray is no disk.
  Vector to_infinity(Vector from) const { return denominator_[2] > 0 ? column(2) - from : column(2); }

  /// The disk that the half-space below `threshold` stands for, and whether it is that disk's outside.
  /// Rounded.
  std::pair<Disk, bool> disk_of(Vector normal, double threshold) const;
  /// The normal at p, whose image is `from`, of the circle that the plane through it stands for. Rounded.
  Point normal_in_plane(Point p, Vector from, Vector normal) const;

 private:
  friend struct SpreadUnderTest;

  struct Image {
    Vector at;
    double slack;  ///< Bounds the error of each coordinate, beyond a few roundings of its own.
  };

  Image image_of(Point p) const;
  /// One step towards the centre and scatter of a Cauchy fit, which a few outliers do not sway. Says whether
  /// the sample was round already.
  bool stretch(Points points, const std::vector<int>& sample);
  Vector column(int i) const { return {rows_[0][i], rows_[1][i], rows_[2][i]}; }

  /// An image is three rows over a positive denominator, where x and y are measured from `origin_` and
  /// scaled. Whatever its numbers are, this map is exact, so fitting them needs no care about rounding.
  std::array<Row, 3> rows_{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};
  Row denominator_;
  Point origin_;
  double scale_;
  double largest_ = 1;  ///< Of the rows' sizes.
  Cloud cloud_;
  std::vector<double> slack_;
};

}  // namespace diskdepth
