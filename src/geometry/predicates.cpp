#include "geometry/predicates.hpp"

#include <array>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>

namespace diskdepth::exact {
namespace {

namespace mp = boost::multiprecision;
__extension__ using Int128 = __int128;
/// Unbounded, with 512 bits held inline so that ordinary input never allocates.
using BigInt = mp::number<mp::cpp_int_backend<512, 0>, mp::et_off>;

/// Coordinates as mantissa * 2^shift. They share a power-of-two factor, which changes no sign.
struct Scaled {
  std::array<std::int64_t, 10> mantissa{};
  std::array<int, 10> shift{};
  int bits = 0;

  Scaled(std::initializer_list<double> coordinates) {
    int lowest = 4096;
    int highest = 0;
    int i = 0;
    for (const double coordinate : coordinates) {
      const auto word = __builtin_bit_cast(std::uint64_t, coordinate);
      const int exponent = static_cast<int>((word >> 52U) & 0x7ffU);
      const std::uint64_t digits = (word & ((1ULL << 52U) - 1)) | (exponent > 0 ? 1ULL << 52U : 0);
      if (digits != 0) {
        const int zeros = std::countr_zero(digits);
        mantissa[i] = static_cast<std::int64_t>(digits >> zeros) * (coordinate < 0 ? -1 : 1);
        shift[i] = std::max(exponent, 1) + zeros;
        lowest = std::min(lowest, shift[i]);
        highest = std::max(highest, std::max(exponent, 1) + 53);
      }
      ++i;
    }
    for (int& s : shift) s = std::max(s - lowest, 0);
    bits = highest - lowest;
  }

  template <class Integer>
  Integer whole(int i) const {
    Integer size = std::abs(mantissa[i]);
    size <<= shift[i];
    if (mantissa[i] < 0) size = -size;
    return size;
  }
};

/// The pencil's two terms for point `x` (2 or 3), where points 0 and 1 are p and q.
template <class Coordinate, class Product>
class Terms {
 public:
  explicit Terms(const Scaled& scaled) {
    for (int i = 0; i < 8; ++i) at_[i] = scaled.whole<Coordinate>(i);
  }
  Product side(int x) const { return dx(1, 0) * dy(x, 0) - dy(1, 0) * dx(x, 0); }
  Product power(int x) const { return dx(x, 0) * dx(x, 1) + dy(x, 0) * dy(x, 1); }

 private:
  Product dx(std::size_t a, std::size_t b) const { return at_[2 * a] - at_[2 * b]; }
  Product dy(std::size_t a, std::size_t b) const { return at_[2 * a + 1] - at_[2 * b + 1]; }

  std::array<Coordinate, 8> at_{};
};

/// The sign of `polynomial`, in 128 bits when coordinates of `machine_bits` or fewer cannot overflow them.
/// With b bits a term has 2b + 3, and a difference of products of terms 4b + 7. So 61 and 29 bits are safe.
template <class Polynomial>
int sign_of(const Scaled& scaled, int machine_bits, Polynomial polynomial) {
  if (scaled.bits <= machine_bits) {
    ++stage_counts().machine;
    const Int128 value = polynomial(Terms<std::int64_t, Int128>(scaled));
    return static_cast<int>(value > 0) - static_cast<int>(value < 0);
  }
  ++stage_counts().unbounded;
  return polynomial(Terms<BigInt, BigInt>(scaled)).sign();
}

/// Positive multiples of a' - b' and c' - d', as x, y, x, y. With the pivot as the origin, a' is a / |a|^2.
std::array<BigInt, 4> inverted_differences(Point pivot, Point a, Point b, Point c, Point d) {
  ++stage_counts().unbounded;
  const Scaled scaled{a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y, pivot.x, pivot.y};
  std::array<BigInt, 8> at;
  for (int i = 0; i < 8; ++i) at[i] = scaled.whole<BigInt>(i) - scaled.whole<BigInt>(8 + i % 2);
  const auto square = [&](int i) { return at[i] * at[i] + at[i + 1] * at[i + 1]; };
  const std::array squares{square(0), square(2), square(4), square(6)};
  return {at[0] * squares[1] - at[2] * squares[0], at[1] * squares[1] - at[3] * squares[0],
          at[4] * squares[3] - at[6] * squares[2], at[5] * squares[3] - at[7] * squares[2]};
}

}  // namespace

StageCounts& stage_counts() {
  thread_local StageCounts counts;
  return counts;
}

int orientation(Point p, Point q, Point x) {
  if (p == q || x == p || x == q || (p.x == q.x && p.x == x.x) || (p.y == q.y && p.y == x.y)) return 0;
  if (const Term side = fine_side_term(p, q, x); side.is_sure()) return sign_of_nonzero(side.value);
  return sign_of({p.x, p.y, q.x, q.y, x.x, x.y}, 61, [](const auto& t) { return t.side(2); });
}

int diametral(Point p, Point q, Point x) {
  if (x == p || x == q) return 0;
  return -sign_of({p.x, p.y, q.x, q.y, x.x, x.y}, 61, [](const auto& t) { return t.power(2); });
}

int in_circle(Point p, Point q, Point x, Point y) {
  if (y == p || y == q || y == x) return 0;
  constexpr int kMachineBits = 29;
  const Scaled scaled{p.x, p.y, q.x, q.y, x.x, x.y, y.x, y.y};
  if (scaled.bits > kMachineBits) {
    if (const Term fine = fine_circle_term(p, q, x, y).term; fine.is_sure())
      return sign_of_nonzero(fine.value);
  }
  return sign_of(scaled, kMachineBits,
                 [](const auto& t) { return t.power(2) * t.side(3) - t.power(3) * t.side(2); });
}

int inverted_cross(Point pivot, Point a, Point b, Point c, Point d) {
  const auto [ux, uy, vx, vy] = inverted_differences(pivot, a, b, c, d);
  return (ux * vy - uy * vx).sign();
}

int inverted_dot(Point pivot, Point a, Point b, Point c, Point d) {
  const auto [ux, uy, vx, vy] = inverted_differences(pivot, a, b, c, d);
  return (ux * vx + uy * vy).sign();
}

Ratio power_over_side(Point p, Point q, Point x) {
  const auto rounded = [](const BigInt& value) {
    if (value == 0) return Ratio{0, 0};
    const BigInt size = value.sign() < 0 ? -value : value;
    const int dropped = std::max(0, static_cast<int>(mp::msb(size)) - 62);
    return Ratio{static_cast<double>(static_cast<std::uint64_t>(size >> dropped)) * value.sign(), dropped};
  };
  const Terms<BigInt, BigInt> terms(Scaled{p.x, p.y, q.x, q.y, x.x, x.y});
  const Ratio power = rounded(terms.power(2));
  const Ratio side = rounded(terms.side(2));
  int exponent = 0;
  const double fraction = std::frexp(power.fraction / side.fraction, &exponent);
  return {fraction, exponent + power.exponent - side.exponent};
}

}  // namespace diskdepth::exact
