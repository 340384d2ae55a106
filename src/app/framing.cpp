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

Box with_disk(Box box, const Disk& disk) {
  for (const double side : {-1, 1}) box.add(disk.center + Point{side, side} * disk.radius);
  return box;
}

Box frame_for(Box bulk, Point p, Point q, const Disk* disk) {
  bulk.add(p);
  bulk.add(q);
  if (disk == nullptr) return bulk;
  const Box wider = with_disk(bulk, *disk);
  return max_norm(wider.half_size()) < 1.3 * max_norm(bulk.half_size()) ? wider : bulk;
}

}  // namespace diskdepth
