// Arithmetic in twice the precision, for differences that cancel.
#pragma once

#include "diskdepth/point.hpp"

namespace diskdepth {

/// An unevaluated sum of two doubles. Each operation is off by a few u^2 of its operands' magnitudes.
struct Twofold {
  double high = 0;
  double low = 0;

  double rounded() const { return high + low; }
  /// Exact but for underflow, if the factor is a power of two or its negative.
  Twofold scaled(double factor) const { return {high * factor, low * factor}; }
};

inline Twofold exact_sum(double a, double b) {
  const double sum = a + b;
  const double part = sum - a;
  return {sum, (a - (sum - part)) + (b - part)};
}

inline Twofold operator+(Twofold a, Twofold b) {
  const Twofold sum = exact_sum(a.high, b.high);
  return {sum.high, sum.low + a.low + b.low};
}

/// Dekker's product. Requires magnitudes below 1e290.
inline Twofold operator*(Twofold a, Twofold b) {
  const auto halves = [](double value) {
    const double spread = value * (0x1p27 + 1);
    const double upper = spread - (spread - value);
    return Twofold{upper, value - upper};
  };
  const Twofold s = halves(a.high);
  const Twofold t = halves(b.high);
  const double product = a.high * b.high;
  const double error = ((s.high * t.high - product) + s.high * t.low + s.low * t.high) + s.low * t.low;
  return {product, error + (a.high * b.low + a.low * b.high)};
}

/// |p - c|^2 - s, where s is the circle's squared radius as a double. It is off by at most u of itself and
/// 32 u^2 of the greater of |p - c|^2 and s (bound 2 of docs/rounding.md).
double power_to(const Disk& circle, Point p);

}  // namespace diskdepth
