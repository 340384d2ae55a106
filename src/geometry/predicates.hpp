// Exact signs for every finite double: a floating-point filter, then integer arithmetic.
//
// With u = 2^-53, each of the two products in a Term has three roundings and their sum one more, so its
// error is below 4u (1 + o(1)) times `size`. Underflow adds at most 2^-1074 a product, which the kUnderflow
// in `size` covers. Overflow makes `size` infinite or NaN, and every filter's comparison then fails.
// The bounds assume no fused multiply-add: CMakeLists.txt turns it off.
#pragma once

#include <cstdint>
#include <tuple>

#include "diskdepth/point.hpp"

namespace diskdepth {

inline constexpr double kRoundoff = 0x1p-53;
inline constexpr double kUnderflow = 0x1p-1000;

/// Surely holds an exact value.
struct Interval {
  double low;
  double high;
};

/// A rounded sum of two products, and the sum of their magnitudes.
struct Term {
  double value;
  double size;

  double error() const { return 5 * kRoundoff * size; }
  /// Whether the exact value has the sign of the rounded one, which is not zero.
  bool is_sure() const { return std::abs(value) > error(); }
};

/// cross(q - p, x - p): positive when x is left of p->q.
inline Term side_term(Point p, Point q, Point x) {
  const double a = (q.x - p.x) * (x.y - p.y);
  const double b = (q.y - p.y) * (x.x - p.x);
  return {a - b, std::abs(a) + std::abs(b) + kUnderflow};
}

/// The same in twice the precision, for a point so near the line that its products cancel.
Term fine_side_term(Point p, Point q, Point x);

/// (x - p) . (x - q): the power of x to the circle with diameter pq.
inline Term power_term(Point p, Point q, Point x) {
  const double a = (x.x - p.x) * (x.x - q.x);
  const double b = (x.y - p.y) * (x.y - q.y);
  return {a + b, std::abs(a) + std::abs(b) + kUnderflow};
}

/// For p, q, x counterclockwise: positive when y is inside their circle.
inline Term circle_term(Point p, Point q, Point x, Point y) {
  const Term power_x = power_term(p, q, x);
  const Term side_x = side_term(p, q, x);
  const Term power_y = power_term(p, q, y);
  const Term side_y = side_term(p, q, y);
  // The error is 4u for each factor, u for their product and u for the difference: 12u covers it.
  return {power_x.value * side_y.value - power_y.value * side_x.value,
          2.4 * (power_x.size * side_y.size + power_y.size * side_x.size + kUnderflow)};
}

/// A term times 2^exponent, which may lie far outside a double's range.
struct ScaledTerm {
  Term term;
  int exponent;
};

/// The same in twice the precision, for points that miss one circle by a rounding, or whose sizes are so
/// unlike that the products overflow.
ScaledTerm fine_circle_term(Point p, Point q, Point x, Point y);

/// Without a branch, which signs that are random would keep mispredicting.
inline int sign_of_nonzero(double value) { return 2 * static_cast<int>(value > 0) - 1; }

namespace exact {

int orientation(Point p, Point q, Point x);
int diametral(Point p, Point q, Point x);
int in_circle(Point p, Point q, Point x, Point y);

/// Write x' for the image of x under inversion about the pivot. These are the signs of the cross product and
/// the dot product of a' - b' with c' - d'. Requires that none of the four is at the pivot.
int inverted_cross(Point pivot, Point a, Point b, Point c, Point d);
int inverted_dot(Point pivot, Point a, Point b, Point c, Point d);

/// fraction * 2^exponent, which may lie far outside a double's range.
struct Ratio {
  double fraction;
  int exponent;
};
/// power_term over side_term, to a few roundings. Requires x off the line pq.
Ratio power_over_side(Point p, Point q, Point x);

/// How often this thread has needed each integer stage. Tests read it to know that the stages run.
struct StageCounts {
  std::uint64_t machine = 0;
  std::uint64_t unbounded = 0;
};
StageCounts& stage_counts();

}  // namespace exact

/// +1 if x is left of p->q, -1 if right, 0 if the three are collinear. Swapping two arguments negates it.
inline int orientation(Point p, Point q, Point x) {
  const Term side = side_term(p, q, x);
  if (side.is_sure()) return sign_of_nonzero(side.value);
  return exact::orientation(p, q, x);
}

/// +1 if x is strictly inside the disk with diameter pq, 0 on its rim, -1 outside.
inline int diametral(Point p, Point q, Point x) {
  const Term power = power_term(p, q, x);
  if (power.is_sure()) return -sign_of_nonzero(power.value);
  return exact::diametral(p, q, x);
}

/// For p, q, x counterclockwise: +1 if y is strictly inside their circle, 0 on it, -1 outside.
/// Swapping two arguments negates it.
inline int in_circle(Point p, Point q, Point x, Point y) {
  const Term circle = circle_term(p, q, x, y);
  if (circle.is_sure()) return sign_of_nonzero(circle.value);
  return exact::in_circle(p, q, x, y);
}

/// +1 if y is strictly inside the disk through p, q and x, in either orientation, 0 on its rim, -1 outside.
inline int in_disk(Point p, Point q, Point x, Point y) {
  return in_circle(p, q, x, y) * orientation(p, q, x);
}

/// +1 if the centre of p, q, x lies further to the left of p->q than that of p, q, y; 0 if they coincide.
/// Requires x and y off the line pq.
inline int compare_centers(Point p, Point q, Point x, Point y) {
  return in_circle(p, q, x, y) * orientation(p, q, x) * orientation(p, q, y);
}

/// -1 if segment ab is below cd where the later of them starts, +1 if above, 0 if they share a line.
/// Requires a < b and c < d, and that a sweep by position meets both at once. They may touch.
inline int compare_segments(Point a, Point b, Point c, Point d) {
  const int sign = c < a ? 1 : -1;
  if (c < a) std::tie(a, b, c, d) = std::tuple{c, d, a, b};
  const int side = orientation(a, b, c);
  return sign * (side != 0 ? side : orientation(a, b, d));
}

/// Whether the closed segments ab and cd share a point.
inline bool segments_meet(Point a, Point b, Point c, Point d) {
  const int side_c = orientation(a, b, c);
  const int side_d = orientation(a, b, d);
  if (side_c == 0 && side_d == 0)
    return !(std::max(a, b) < std::min(c, d) || std::max(c, d) < std::min(a, b));
  return side_c * side_d <= 0 && orientation(c, d, a) * orientation(c, d, b) <= 0;
}

}  // namespace diskdepth
