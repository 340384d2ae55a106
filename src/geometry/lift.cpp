#include "geometry/lift.hpp"

#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

constexpr double kSlackPerUnit = 16 * kRoundoff;

/// An unevaluated sum of two doubles.
struct Twofold {
  double high;
  double low;
};

Twofold exact_sum(double a, double b) {
  const double sum = a + b;
  const double part = sum - a;
  return {sum, (a - (sum - part)) + (b - part)};
}

/// The square, with a relative error below 8u^2.
Twofold square(Twofold a) {
  const double spread = a.high * (0x1p27 + 1);
  const double upper = spread - (spread - a.high);
  const double lower = a.high - upper;
  const double product = a.high * a.high;
  return {product, ((upper * upper - product) + 2 * upper * lower) + lower * lower + 2 * a.high * a.low};
}

/// The median of `value(point)` over an even sample.
template <class Value>
double sample_median(Points points, const Value& value) {
  std::vector<double> sample;
  for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / 257) sample.push_back(value(points[i]));
  return Selector()(sample, count_of(sample) / 2);
}

/// The power of two that brings `size` into [1, 2).
double unit_scale(double size) {
  return size > 0 && size < kInfinity ? std::ldexp(1.0, std::clamp(-std::ilogb(size), -1000, 1000)) : 1;
}

template <class Score>
Point best_of(Points points, const Score& score) {
  return *std::max_element(points.begin(), points.end(),
                           [&](Point a, Point b) { return score(a) < score(b); });
}

}  // namespace

Lift::Lift(Points points) : x(points.size()), y(points.size()), z(points.size()), slack(points.size()) {
  sheared_ = shear_onto_circle(points);
  if (sheared_) return;
  origin_ = {sample_median(points, [](Point p) { return p.x; }),
             sample_median(points, [](Point p) { return p.y; })};
  double spread = sample_median(points, [&](Point p) { return max_norm(p - origin_); });
  if (spread == 0) spread = max_norm(bounds(points).half_size());
  scale_ = unit_scale(spread) / 2;
  for (int i = 0; i < size(); ++i) {
    const Point p = to_local(points[i]);
    if (max_norm(p) < 1e30) {
      x[i] = p.x;
      y[i] = p.y;
      z[i] = dot(p, p);
      slack[i] = kSlackPerUnit * std::max(max_norm(p), z[i]) + 1e-100;
    } else {
      slack[i] = 1e200;  // Too far out to place: every filter leaves this point open.
    }
  }
}

Functional Lift::diametral_disk(Point p, Point q) const {
  // The power to this disk is the power to the circle, less (p + q) . x from its centre, plus a constant.
  // p + q nearly cancels for the pairs that matter, so it is summed in twice the precision.
  const auto slope = [&](double from_p, double from_q, double center) {
    const Twofold a = exact_sum(from_p, -center);
    const Twofold b = exact_sum(from_q, -center);
    return -((a.high + b.high) + (a.low + b.low)) * magnification_ / scale_;
  };
  return {slope(p.x, q.x, origin_.x), slope(p.y, q.y, origin_.y), 1};
}

bool Lift::shear_onto_circle(Points points) {
  if (points.size() < 8) return false;
  const Point a = points[0];
  const Point b = best_of(points, [&](Point p) { return max_norm(p - a); });
  const Point c = best_of(points, [&](Point p) { return std::abs(cross(b - a, p - a)); });
  const Disk circle = circumdisk(a, b, c);
  const double chord = distance(a, b);
  if (!(circle.radius > 1e-30 && circle.radius < 1e30 && circle.radius < 100 * chord)) return false;

  const double squared = circle.radius * circle.radius;
  double largest = 0;
  for (int i = 0; i < size(); ++i) {
    const Twofold dx = square(exact_sum(points[i].x, -circle.center.x));
    const Twofold dy = square(exact_sum(points[i].y, -circle.center.y));
    const Twofold sum = exact_sum(dx.high, dy.high);
    z[i] = (sum.high - squared) + (sum.low + dx.low + dy.low);  // The first difference is exact this near.
    if (!(std::abs(z[i]) < 1e-3 * chord * chord && std::abs(z[i]) < squared / 4)) {
      std::fill_n(z.begin(), i + 1, 0.0);
      return false;
    }
    largest = std::max(largest, std::abs(z[i]));
  }
  // z is off by at most u |z| + 32 u^2 r^2, and the magnification keeps both terms within the slack.
  magnification_ = unit_scale(largest + 4 * kRoundoff * squared);
  origin_ = circle.center;
  scale_ = unit_scale(circle.radius);
  for (int i = 0; i < size(); ++i) {
    const Point p = to_local(points[i]);
    x[i] = p.x;
    y[i] = p.y;
    z[i] *= magnification_;
    slack[i] = 4 * kSlackPerUnit;
  }
  return true;
}

}  // namespace diskdepth
