#include "plane/best/pencil.hpp"

#include <bit>
#include <utility>

#include "geometry/predicates.hpp"

namespace diskdepth {
namespace {

/// A bucket gets about 2^4 events. That weighs counting against sorting, and changes no estimate by more than
/// its tolerance.
constexpr int kBitsPerBucket = 4;

// An event is a word: an angle in fixed point, then whether its point leaves. As the disks go from one
// half-plane to the other, angles run over kRange. Its start keeps the walls of buckets off the simple
// fractions where a grid's centres gather.
constexpr std::uint64_t kRange = 1ULL << 50U;
constexpr double kOffset = 0.3819660112501051;
constexpr auto kStart = static_cast<std::uint64_t>(kOffset * 0x1p49);
constexpr std::uint64_t kSignBit = 1ULL << 63U;
/// Events this close may be one centre that rounding has parted, so no disk is tried between them.
constexpr std::uint64_t kBlur = 1ULL << 8U;

std::uint64_t bits_of(double value) { return __builtin_bit_cast(std::uint64_t, value); }
std::uint64_t angle_of(std::uint64_t event) { return event >> 1U; }

/// The best segment so far.
struct Choice {
  int value = std::numeric_limits<int>::max();
  std::uint64_t angle = kStart + kRange / 2;
  bool outside = false;
};

}  // namespace

Pencil::Pencil(const Spread& spread, Pair pair) : p(spread.cloud()[pair.p]), q(spread.cloud()[pair.q]) {
  if (sum_norm(q) < sum_norm(p)) std::swap(p, q);  // Differences from a far point would cancel.
  along = normalized(q - p);
  side = normalized(cross(along, normalized(spread.to_infinity(p))));
  up = normalized(cross(side, along));
}

PencilSweep::Estimate PencilSweep::operator()(Pair pair, const Cloud& cloud, int tolerance) {
  const Pencil pencil(spread_, pair);
  // The disk at u, between -1 and 1, is where (1 - |u|) up - u side is not positive.
  const int size = cloud.size();
  events_.resize(size);
  std::uint64_t* const events = events_.data();
  const double* const x = cloud.x.data();
  const double* const y = cloud.y.data();
  const double* const z = cloud.z.data();
  for (int i = 0; i < size; ++i) {
    const Vector at{x[i], y[i], z[i]};
    const double height = dot(pencil.up, at - pencil.p);
    const double across = dot(pencil.side, at - pencil.p);
    const std::uint64_t leaves = bits_of(across) & kSignBit;
    const double u = __builtin_bit_cast(double, bits_of(height) ^ leaves) /
                     (std::abs(height) + std::abs(across) + kUnderflow);
    // From 8 to 16 a double's low bits count in steps of 2^-49. A copy of p or q gets the angle 0.
    events[i] = pencil.is_end(at) ? 0 : (bits_of(u + (9 + kOffset)) & (2 * kRange - 1)) << 1U | leaves >> 63U;
  }

  const unsigned shift =
      51 - std::max(3, static_cast<int>(std::bit_width(static_cast<unsigned>(size))) - kBitsPerBucket);
  buckets_.assign((2 * (kStart + kRange + kBlur) >> shift) + 1, {});
  for (int i = 0; i < size; ++i) ++buckets_[events[i] >> shift].changes[events[i] & 1U];
  const int others = size - std::exchange(buckets_[0].changes[0], 0);
  const int copies = std::max(0, size - others - 2);  // They are in every disk.
  const auto value_between = [&](int least, int most) {
    return balanced_ ? std::min(least + copies, others - most) : least + copies;
  };
  int weight = 0;
  for (const Bucket& bucket : buckets_) weight += bucket.changes[1];
  Choice best;
  const auto consider = [&](std::uint64_t angle) {
    const int value = value_between(weight, weight);
    if (value < best.value && angle > kStart + kBlur && angle < kStart + kRange - kBlur)
      best = {value, angle, value < weight + copies};
  };
  for (std::uint64_t b = 0; b < buckets_.size(); ++b) {
    consider(angle_of(b << shift));
    buckets_[b].weight_before = weight;
    weight += buckets_[b].changes[0] - buckets_[b].changes[1];
  }

  // Only buckets that might hide a better segment than the best wall are sorted.
  int open = 0;
  for (Bucket& bucket : buckets_) {
    const int before = bucket.weight_before;
    open += bucket.is_open = static_cast<int>(
        value_between(before - bucket.changes[1], before + bucket.changes[0]) < best.value - tolerance);
  }
  int kept = 0;
  for (int i = 0; i < size && open > 0; ++i) {
    const std::uint64_t event = events[kept] = events[i];
    kept += buckets_[event >> shift].is_open & static_cast<int>(event != 0);
  }
  std::sort(events, events + kept);
  const auto consider_between = [&](std::uint64_t from, std::uint64_t to) {
    from = std::max(from, kStart);
    to = std::min(to, kStart + kRange);
    if (to > from + 2 * kBlur) consider(from + (to - from) / 2);
  };
  for (int next = 0; next < kept;) {
    const std::uint64_t b = events[next] >> shift;
    std::uint64_t from = angle_of(b << shift);
    for (weight = buckets_[b].weight_before; next < kept && events[next] >> shift == b; ++next) {
      consider_between(from, angle_of(events[next]));
      from = angle_of(events[next]);
      weight += 1 - 2 * static_cast<int>(events[next] & 1U);
    }
    consider_between(from, angle_of((b + 1) << shift));
  }
  const double u = static_cast<double>(best.angle - kStart) * 0x1p-49 - 1;
  return {std::min(best.value, size),
          (pencil.up * (1 - std::abs(u)) - pencil.side * u) * (best.outside ? -1 : 1)};
}

}  // namespace diskdepth
