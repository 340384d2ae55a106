#include "polygon/bisector/hyperbola.hpp"

namespace diskdepth {

double* Hyperbola::Form::write_zeros(double* out) const {
  // With w = sinh(u) and z = e^u > 0 this is (p + q) z^2 + 2 r z + (p - q) = 0.
  const double discriminant = r * r + (q - p) * (q + p);
  if (discriminant < 0) return out;
  if (p == 0) {
    if (q != 0) *out++ = -r / q;
    return out;
  }
  const double large = -r - std::copysign(std::sqrt(discriminant), r);
  for (const double z : {large / (p + q), (p - q) / large}) {
    if (z > 1e-150 && z < 1e150) *out++ = (z - 1 / z) / 2;
  }
  return out;
}

std::optional<Hyperbola> Hyperbola::between(const Anchor& a, const Anchor& b) {
  const double gap = distance(a.at, b.at);
  const double lead = b.weight - a.weight;
  if (a.at == b.at || (lead != 0 && gap - std::abs(lead) <= tie_tolerance(a, b))) return std::nullopt;
  Hyperbola curve;
  curve.a = a;
  curve.b = b;
  curve.center_ = midpoint(a.at, b.at);
  curve.axis_ = (b.at - a.at) / gap;
  curve.focal_ = gap / 2;
  curve.major_ = lead / 2;
  curve.minor_ = std::sqrt((gap - lead) * (gap + lead)) / 2;
  return curve;
}

Hyperbola::Form Hyperbola::tie_with(const Anchor& c) const {
  // Subtract |x - a|^2 = s^2 from |x - c|^2 = (s + lead)^2, where s = focal sqrt(1 + w^2) + major.
  const Point offset = c.at - a.at;
  const double lead = a.weight - c.weight;
  const double along = dot(offset, axis_);
  return {-2 * (along * major_ + lead * focal_), 2 * minor_ * cross(axis_, offset),
          dot(offset, offset) - 2 * along * focal_ - lead * (lead + 2 * major_)};
}

}  // namespace diskdepth
