// The predicates' terms in twice the precision. docs/rounding.md derives their errors.
#include <array>

#include "geometry/predicates.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {
namespace {

/// 2^exponent for an exponent of at most 1023, or 0 if that is subnormal. It is far quicker than std::ldexp.
double power_of_two(int exponent) {
  return __builtin_bit_cast(double, static_cast<std::uint64_t>(std::max(0, exponent + 1023)) << 52U);
}

/// The difference of two points is (x, y) times 2^exponent, where x and y are less than 4 in size.
struct Offset {
  Offset(Point to, Point from) : x(exact_sum(to.x, -from.x)), y(exact_sum(to.y, -from.y)) {
    const auto bits = __builtin_bit_cast(std::uint64_t, max_norm({x.high, y.high}));
    exponent = std::min(1022, static_cast<int>(bits >> 52U) - 1023);
    x = x.scaled(power_of_two(-exponent));
    y = y.scaled(power_of_two(-exponent));
  }

  Twofold x;
  Twofold y;
  int exponent;
};

}  // namespace

Term fine_side_term(Point p, Point q, Point x) {
  const Term coarse = side_term(p, q, x);
  const double value =
      (exact_sum(q.x, -p.x) * exact_sum(x.y, -p.y) + exact_sum(p.y, -q.y) * exact_sum(x.x, -p.x)).rounded();
  const double size = std::abs(value) + 8 * kRoundoff * coarse.size + kUnderflow;
  return size < coarse.size ? Term{value, size} : coarse;
}

// The determinant of the rows (x, y, x^2 + y^2). They are measured from the smallest point, since offsets
// from a far one would all be alike. Each row is scaled by its own power of two, and then the last column by
// one.
ScaledTerm fine_circle_term(Point p, Point q, Point x, Point y) {
  std::array points{p, q, x, y};
  const auto is_smaller = [](Point a, Point b) { return max_norm(a) < max_norm(b); };
  Point& smallest = *std::min_element(points.begin(), points.end(), is_smaller);
  const double sign = &smallest == &points[3] ? 1 : -1;
  std::swap(smallest, points[3]);
  const std::array<Offset, 3> rows{{{points[0], points[3]}, {points[1], points[3]}, {points[2], points[3]}}};
  const int highest = std::max({rows[0].exponent, rows[1].exponent, rows[2].exponent});
  Twofold sum;
  double size = 0;
  for (int i = 0; i < 3; ++i) {
    const Offset& row = rows[i];
    const Offset& a = rows[(i + 1) % 3];
    const Offset& b = rows[(i + 2) % 3];
    const Twofold square = (row.x * row.x + row.y * row.y).scaled(power_of_two(row.exponent - highest));
    sum = sum + square * (a.x * b.y + a.y.scaled(-1) * b.x);
    size += square.high * (std::abs(a.x.high * b.y.high) + std::abs(a.y.high * b.x.high));
  }
  constexpr double kLostToUnderflow = 0x1p-950;
  return {{sign * sum.rounded(), std::abs(sum.rounded()) + 32 * kRoundoff * size + kLostToUnderflow},
          rows[0].exponent + rows[1].exponent + rows[2].exponent + highest};
}

}  // namespace diskdepth
