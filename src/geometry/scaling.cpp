#include "geometry/scaling.hpp"

#include "geometry/selection.hpp"

namespace diskdepth {

/// The bulk only centres and scales filters, so a rough one will do.
constexpr int kBulkSample = 257;

Disk bulk_of(Points points) {
  const std::vector<int> sample = sample_of(count_of(points), kBulkSample);
  std::vector<double> values(sample.size());
  Selector select;
  const auto median = [&](const auto& value) {
    for (int i = 0; i < count_of(sample); ++i) values[i] = value(points[sample[i]]);
    return select(values, count_of(values) / 2);
  };
  const Point center{median([](Point p) { return p.x; }), median([](Point p) { return p.y; })};
  const double radius = median([&](Point p) { return max_norm(p - center); });
  return {center, radius > 0 ? radius : max_norm(bounds(points).half_size())};
}

}  // namespace diskdepth
