// Centres of three points, each within 1e-10 of its radius however thin their triangle is: floating point
// where its error bound allows, else exact arithmetic rounded once. All require three points that are not
// collinear.
#pragma once

#include "geometry/predicates.hpp"

namespace diskdepth {

/// Whether rounding has left 36 good bits of the side. The power then needs no check: its error is small
/// beside |x - p| |x - q|, which is the length of (power, side).
inline bool is_well_rounded(Term side) {
  return std::abs(side.value) > 0x1p36 * side.error() && side.size < 1e150 && side.size > 1e-150;
}

/// The centre's position on the bisector of p and q, as `Plane` counts it. It may be infinite.
inline double center_position(Point p, Point q, Point x) {
  const Term side = side_term(p, q, x);
  const double position = -power_term(p, q, x).value / side.value;
  if (is_well_rounded(side) && std::isfinite(position)) return position;
  const auto [fraction, exponent] = exact::power_over_side(p, q, x);
  return std::ldexp(-fraction, exponent);
}

/// Kept finite.
inline Point center_of(Point p, Point q, Point x) {
  const Term side = side_term(p, q, x);
  const Point normal = left_normal(q * 0.5 - p * 0.5);
  Point offset = normal * (power_term(p, q, x).value / side.value);
  if (!is_well_rounded(side) || !is_finite(offset)) {
    const auto [fraction, exponent] = exact::power_over_side(p, q, x);
    const int most = 1020 - std::max(-1075, std::ilogb(max_norm(normal)));
    offset = {std::ldexp(normal.x * fraction, std::min(exponent, most)),
              std::ldexp(normal.y * fraction, std::min(exponent, most))};
  }
  return midpoint(p, q) + offset;
}

}  // namespace diskdepth
