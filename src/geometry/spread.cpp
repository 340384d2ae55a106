#include "geometry/spread.hpp"

#include "geometry/predicates.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {
namespace {

// These steer the fit, which changes no count. It reads one point in 256, within the first two limits.
constexpr int kLeastSample = 48;
constexpr int kMostSample = 448;
constexpr int kMostRounds = 32;
constexpr double kWidthPerDeviation = 1.6;  ///< Makes up for the weights, which shrink a deviation.
constexpr Interval kRoundEnough{0.7, 1.4};  ///< Widths that are not worth another round.

double size_of(const Spread::Row& row) {
  return std::abs(row[0]) + std::abs(row[1]) + std::abs(row[2]) + std::abs(row[3]);
}

}  // namespace

Spread::Spread(Points points, Surface surface)
    : denominator_{0, 0, surface == Surface::sphere ? 1.0 : 0.0, 1},
      cloud_(count_of(points)),
      slack_(points.size()) {
  const Disk bulk = bulk_of(points);
  origin_ = bulk.center;
  scale_ = unit_scale(bulk.radius);
  const int n = count_of(points);
  const std::vector<int> sample = sample_of(n, std::min(kLeastSample + n / 256, kMostSample));
  for (int round = 0; round < kMostRounds && !stretch(points, sample);) ++round;
  for (int i = 0; i < n; ++i) {
    const Image image = image_of(points[i]);
    cloud_.set(i, image.at);
    slack_[i] = image.slack;
  }
}

Spread::Image Spread::image_of(Point p) const {
  constexpr double kFarthest = 1e100;
  const auto local = [&](double coordinate, double origin) {
    const Twofold offset = exact_sum(coordinate, -origin);
    return Twofold{offset.high * scale_, offset.low * scale_};
  };
  Twofold x = local(p.x, origin_.x);
  Twofold y = local(p.y, origin_.y);
  const bool is_too_far = !(std::abs(x.high) < kFarthest && std::abs(y.high) < kFarthest);
  if (is_too_far) {
    const Point heading = p * 0.5 - origin_ * 0.5;
    x = {heading.x / max_norm(heading) * kFarthest};
    y = {heading.y / max_norm(heading) * kFarthest};
  }
  const Twofold z = x * x + y * y;
  const double over = 1 / (denominator_[2] * z.rounded() + 1);
  std::array<double, 3> at{};
  for (int k = 0; k < 3; ++k) {
    const Row& row = rows_[k];
    at[k] =
        (x * Twofold{row[0]} + y * Twofold{row[1]} + z * Twofold{row[2]} + Twofold{row[3]}).rounded() * over;
  }
  const bool is_lost = is_too_far && denominator_[2] == 0;
  return {{at[0], at[1], at[2]}, is_lost ? 1e290 : 0x1p-98 * largest_ * ((1 + z.high) * over)};
}

bool Spread::stretch(Points points, const std::vector<int>& sample) {
  const int size = count_of(sample);
  std::array<std::vector<double>, 4> columns;  // The root of each weight, then the coordinates times it.
  for (const int i : sample) {
    const Vector at = image_of(points[i]).at;
    const double root = 1 / length({1, sum_norm(at) / 2});
    columns[0].push_back(root);
    for (int k = 0; k < 3; ++k) columns[k + 1].push_back(root * at[k]);
  }
  const auto mean_product = [&](int j, int k) {
    return std::inner_product(columns[j].begin(), columns[j].end(), columns[k].begin(), 0.0) / size;
  };
  bool is_round = true;
  largest_ = 0;
  for (int k = 1; k <= 3; ++k) {
    Row& row = rows_[k - 1];
    const double before = mean_product(k, k);
    for (int j = 0; j < k; ++j) {
      const double share = mean_product(j, k) / std::max(mean_product(j, j), 1e-3);
      for (int i = 0; i < 4; ++i) row[i] -= share * (j == 0 ? denominator_ : rows_[j - 1])[i];
      for (int i = 0; i < size; ++i) columns[k][i] -= share * columns[j][i];
    }
    // No set is thinner than its own rounding, but one may be exactly flat.
    const double width =
        std::max(kWidthPerDeviation * std::sqrt(mean_product(k, k)), 0x1p-54 * size_of(row)) + 1e-30;
    is_round = is_round && width > kRoundEnough.low && width < kRoundEnough.high && before < 1;
    for (double& coefficient : row) coefficient /= width;
    for (double& value : columns[k]) value /= width;
    largest_ = std::max(largest_, size_of(row));
  }
  return is_round;
}

std::pair<Disk, bool> Spread::disk_of(Vector normal, double threshold) const {
  const double bend = dot(normal, column(2)) - denominator_[2] * threshold;
  const Point center = Point{dot(normal, column(0)), dot(normal, column(1))} / (-2 * bend);
  const double squared = dot(center, center) - (dot(normal, column(3)) - threshold) / bend;
  if (!(squared > 0 && squared < kInfinity)) return {};
  return {{origin_ + center / scale_, std::sqrt(squared) / scale_}, bend < 0};
}

Point Spread::normal_in_plane(Point p, Vector from, Vector normal) const {
  return Point{dot(normal, column(0)), dot(normal, column(1))} +
         (p - origin_) * scale_ * (2 * dot(normal, to_infinity(from)));
}

// Bound 6 of docs/rounding.md.
Cuboid Spread::box(int point) const {
  const double slack = slack_[point];
  return {cloud_[point], magnitudes(cloud_[point]) * (16 * kRoundoff) + Vector{slack, slack, slack}};
}

}  // namespace diskdepth
