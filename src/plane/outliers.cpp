#include "plane/outliers.hpp"

#include "geometry/scaling.hpp"
#include "plane/opposite_disks.hpp"

namespace diskdepth {

[[gnu::cold]] bool cover_with_outliers(WitnessFinder& finder, Search& search) {
  const Points points = search.setting.points();
  const auto [center, radius] = bulk_of(points);
  double nearest = kInfinity;
  Prospects prospects;
  for (const Point p : points) {
    const bool is_outlier = max_norm(p - center) > radius * (8 + search.size() / 16.0);
    if (is_outlier) nearest = std::min(nearest, distance(p, center));
    prospects.push_back({is_outlier, -1});
  }
  if (nearest == kInfinity) return false;
  cover_pairs(finder, search, prospects);
  if (search.is_done()) return true;

  // The flattest disks that stop short of the outliers in every direction.
  std::vector<Image> images;
  for (int i = 0; i < search.size(); ++i) {
    const Point offset = points[i] - center;
    images.push_back({offset, 1.5 * dot(offset / nearest, offset), i});
  }
  Prospects rest = turn_opposite_disks(search, std::move(images));
  for (int i = 0; i < search.size(); ++i) {
    if (prospects[i].is_odd) rest[i] = {false, -1, -1};
  }
  cover_pairs(finder, search, rest);
  return true;
}

}  // namespace diskdepth
