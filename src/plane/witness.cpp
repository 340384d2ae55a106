#include "plane/witness.hpp"

namespace diskdepth {
namespace {

/// The disks through a pair: disk t is where height - t * side is not positive.
struct Pencil {
  Functional height;
  Functional side;

  Pencil(const Lift& lift, Pair pair) {
    const Point p{lift.x[pair.p], lift.y[pair.p]};
    const Point q{lift.x[pair.q], lift.y[pair.q]};
    const Point along = q - p;
    side = {-along.y, along.x, 0};
    if (lift.is_sheared()) {
      const double rise = lift.z[pair.q] - lift.z[pair.p];
      height = {-rise * along.x, -rise * along.y, dot(along, along)};
    } else {
      height = {-p.x - q.x, -p.y - q.y, 1};
    }
  }

  /// The disk with t = u / (1 - |u|), for u in (-1, 1).
  Functional at(double u, bool outside) const {
    const double sign = outside ? -1 : 1;
    const double keep = sign * (1 - std::abs(u));
    return {keep * height.a - sign * u * side.a, keep * height.b - sign * u * side.b, keep * height.c};
  }
};

/// Keeps bucket walls off the simple fractions where a grid's centres gather.
constexpr double kWallOffset = 0.3819660112501051;
constexpr double kNearlyHalfPlane = 1 - 1e-9;
constexpr std::uint64_t kSignBit = 1ULL << 63U;

std::uint64_t bits_of(double value) { return __builtin_bit_cast(std::uint64_t, value); }

}  // namespace

WitnessFinder::WitnessFinder(const Lift& lift, Measure measure)
    : lift_(lift),
      balanced_(measure == Measure::balanced),
      keys_(lift.size()),
      changes_(lift.size() / 2 + 32),
      values_(lift.size()) {}

WitnessFinder::Estimate WitnessFinder::estimate(Pair pair) {
  const Pencil pencil(lift_, pair);
  const double height_at_pair = lift_.value(pencil.height, pair.p);
  const double side_at_pair = lift_.value(pencil.side, pair.p);
  const int n = lift_.size();
  const int last = count_of(changes_) - 1;
  const double half = last / 2.0;
  const double* const x = lift_.x.data();
  const double* const y = lift_.y.data();
  const double* const z = lift_.z.data();
  std::uint64_t* const keys = keys_.data();
  for (int i = 0; i < n; ++i) {
    const double height =
        pencil.height.a * x[i] + pencil.height.b * y[i] + pencil.height.c * z[i] - height_at_pair;
    const double side = pencil.side.a * x[i] + pencil.side.b * y[i] - side_at_pair;
    const std::uint64_t right = bits_of(side) & kSignBit;
    const double u = __builtin_bit_cast(double, bits_of(height) ^ right) /
                     (std::abs(height) + std::abs(side) + kUnderflow);
    // The top bit is the side. Adding 2^52 leaves the bucket, counted from 1, in the low bits.
    keys[i] = bits_of(u * half + (half + 0.5 + kWallOffset) + 0x1p52) | right;
  }
  keys[pair.p] = keys[pair.q] = 0;

  // From the far right, where the right points are in: as t grows they leave and the left ones enter.
  changes_.assign(last + 2, 0);
  int* const changes = changes_.data();
  int weight = 0;
  for (int i = 0; i < n; ++i) {
    const int right = static_cast<int>(keys[i] >> 63U);
    weight += right;
    changes[static_cast<std::uint32_t>(keys[i])] += 1 - 2 * right;
  }
  int least = weight;
  int most = weight;
  int least_wall = 0;
  int most_wall = 0;
  for (int wall = 1; wall <= last + 1; ++wall) {
    weight += changes[wall];
    if (weight < least) std::tie(least, least_wall) = std::pair{weight, wall};
    if (weight > most) std::tie(most, most_wall) = std::pair{weight, wall};
  }
  changes_.pop_back();
  const bool outside = balanced_ && n - 2 - most < least;
  const double u = ((outside ? most_wall : least_wall) - kWallOffset) / half - 1;
  return {outside ? n - 2 - most : least,
          pencil.at(std::clamp(u, -kNearlyHalfPlane, kNearlyHalfPlane), outside)};
}

Functional WitnessFinder::functional_at(Pair pair, double position, bool outside) const {
  return Pencil(lift_, pair).at(-position / (1 + std::abs(position)), outside);
}

Witness WitnessFinder::inflate(const Functional& functional, int bar) {
  const int n = lift_.size();
  if (bar + 2 >= n) return {functional, kInfinity};
  if (!(functional.norm() > 1e-100 && functional.norm() < 1e100)) return {};
  const Functional f = functional;
  const double norm = f.norm();
  const double* const x = lift_.x.data();
  const double* const y = lift_.y.data();
  const double* const z = lift_.z.data();
  const double* const slack = lift_.slack.data();
  double* const values = values_.data();
  for (int i = 0; i < n; ++i) values[i] = f.a * x[i] + f.b * y[i] + f.c * z[i] - norm * slack[i];
  return {functional, select_(values_, bar + 2)};
}

}  // namespace diskdepth
