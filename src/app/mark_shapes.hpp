// Where marks lie in a scene. In a polygon they are geodesic.
#pragma once

#include "app/mark.hpp"
#include "diskdepth/problem.hpp"
#include "polygon/bisector/geodesic_disk.hpp"

namespace diskdepth {

struct MarkShape {
  /// The vertices of a path or an outline, or else the anchors. In the plane, two points of a line.
  std::vector<Point> course;
  std::vector<int> points;  ///< For each anchor its point, or -1 for a position.
  Disk disk;
  std::vector<OutlinePiece> outline;  ///< Of a disk in a polygon.
  int count = -1;                     ///< Of the other points in its disk, if its label quotes that.
  double length = 0;
};

/// One for each mark; nothing for a mark that cannot exist as things stand. `pair` gives p and q.
std::vector<std::optional<MarkShape>> shapes_of(std::span<const Mark> marks, const Scene& scene,
                                                std::optional<Pair> pair, bool geodesic);

}  // namespace diskdepth
