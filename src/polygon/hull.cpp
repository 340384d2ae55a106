// Gift wrapping. Seen from a corner of the hull, the shortest paths to all the points set out within half a
// turn, and so do any two where they part. That orders them from right to left, as rays are in the plane.
#include "polygon/hull.hpp"

#include "geometry/hull.hpp"
#include "geometry/scaling.hpp"

namespace diskdepth {
namespace {

/// Of two paths from one source: whether `path` turns off to the right of `other`, or goes on past its end.
bool wraps_wider(Points path, Points other) {
  Point at = path[0];
  for (int i = 0, j = 0;;) {
    while (i < count_of(path) && path[i] == at) ++i;
    while (j < count_of(other) && other[j] == at) ++j;
    if (i == count_of(path) || j == count_of(other)) return i < count_of(path);
    if (const int side = orientation(at, other[j], path[i]); side != 0) return side < 0;
    at = at < path[i] ? std::min(path[i], other[j]) : std::max(path[i], other[j]);
  }
}

/// Only a corner of the hull of its own triangle's points can be one of the whole.
std::vector<int> candidates_in(const Room& room) {
  std::vector<std::vector<int>> groups(room.polygon().triangles().size());
  for (const int x : sorted_by_position(room.points())) groups[room.site(x).triangle].push_back(x);
  std::vector<int> candidates;
  for (const std::vector<int>& group : groups) {
    if (group.empty()) continue;
    const std::vector<int> corners = convex_hull(room.points(), group);
    candidates.insert(candidates.end(), corners.begin(), corners.end());
  }
  return candidates;
}

}  // namespace

std::vector<Point> geodesic_hull(const Room& room) {
  const std::vector<int> candidates = candidates_in(room);
  if (candidates.empty()) return {};
  // Distance is convex along shortest paths, so the farthest point from any other is a corner.
  const std::vector<double> distances = room.distances_from(room.site(0), candidates);
  int corner = candidates[std::max_element(distances.begin(), distances.end()) - distances.begin()];
  std::vector<Point> boundary{room.site(corner).at};
  for (int sides = 0; sides < count_of(candidates); ++sides) {
    const PathMap from_corner(room.polygon(), room.site(corner));
    std::vector<Point> widest{room.site(corner).at};
    for (const int x : candidates) {
      std::vector<Point> path = from_corner.path_to(room.site(x));
      if (wraps_wider(path, widest)) std::tie(widest, corner) = std::pair{std::move(path), x};
    }
    boundary.insert(boundary.end(), widest.begin() + 1, widest.end());
    if (boundary.back() == boundary.front()) break;
  }
  if (boundary.size() > 1) boundary.pop_back();
  return scaled(boundary, 1 / room.scale);
}

}  // namespace diskdepth
