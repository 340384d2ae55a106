#include "app/framing.hpp"

#include "geometry/selection.hpp"

namespace diskdepth {

Box bulk_box(Points points) {
  const Box all = bounds(points);
  if (points.size() < 30) return all;
  const std::vector<int> sample = sample_of(count_of(points), 1000);
  std::vector<double> values(sample.size());
  Selector select;
  Box core;
  for (const auto axis : {&Point::x, &Point::y}) {
    for (int i = 0; i < count_of(sample); ++i) values[i] = points[sample[i]].*axis;
    core.low.*axis = select(values, count_of(values) / 8);
    core.high.*axis = select(values, count_of(values) - 1 - count_of(values) / 8);
  }
  const double size = max_norm(core.half_size());
  const Box fence{core.low - Point{size, size}, core.high + Point{size, size}};
  Box bulk;
  for (const Point p : points) {
    if (fence.contains(p)) bulk.add(p);
  }
  return size > 0 && max_norm(all.half_size()) > 1.7 * max_norm(bulk.half_size()) ? bulk : all;
}

Box frame_for(Box bulk, Point p, Point q, const Disk* disk) {
  bulk.add(p);
  bulk.add(q);
  if (disk == nullptr) return bulk;
  Box wider = bulk;
  wider.add(disk->center - Point{disk->radius, disk->radius});
  wider.add(disk->center + Point{disk->radius, disk->radius});
  return max_norm(wider.half_size()) < 1.3 * max_norm(bulk.half_size()) ? wider : bulk;
}

}  // namespace diskdepth
