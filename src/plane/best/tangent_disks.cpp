#include "plane/best/tangent_disks.hpp"

namespace diskdepth {

Interval curvature(Point p, Point axis, Point x) {
  const Point offset = x - p;
  const double squared = dot(offset, offset);
  if (!(squared > 1e-250 && squared < 1e250)) return {-kInfinity, kInfinity};
  const double value = dot(axis, offset);
  const double error = 32 * kRoundoff * max_norm(offset);
  return {(value - error) / squared, (value + error) / squared};
}

bool TangentDisks::hold(int point, int other) const {
  const auto found = nests_.find(point);
  return found != nests_.end() &&
         std::any_of(found->second.begin(), found->second.end(), [&](const Nest& nest) {
           const auto [low, high] = curvature(points_[point], nest.axis, points_[other]);
           return low > 0 && high < nest.tightest;
         });
}

void TangentDisks::add(int point, int other, Point axis, int bar) {
  const Point p = points_[point];
  if (!(max_norm(axis) > 0 && std::isfinite(axis.x + axis.y))) return;
  axis = axis / std::copysign(max_norm(axis), dot(axis, points_[other] - p));
  std::vector<double> lows;
  lows.reserve(points_.size());
  for (const Point x : points_) {
    if (x != p) lows.push_back(curvature(p, axis, x).low);
  }
  nests_[point].push_back({axis, bar + 1 < count_of(lows) ? Selector()(lows, bar + 1) : kInfinity});
}

}  // namespace diskdepth
