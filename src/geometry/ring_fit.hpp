#pragma once

#include <optional>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// A circle that three quarters of the points are near, if a sample shows one. It only guides filters.
std::optional<Disk> ring_of(Points points);

/// The way round a diamond, from 0 to 4. It grows with the angle, never faster, and needs no trigonometry,
/// which platforms round differently.
inline double bearing_of(Point p) {
  const double size = std::abs(p.x) + std::abs(p.y);
  const double across = size > 0 ? p.x / size : 0;
  return p.y >= 0 ? 1 - across : 3 + across;
}

}  // namespace diskdepth
