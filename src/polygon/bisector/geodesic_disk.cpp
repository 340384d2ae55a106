#include "polygon/bisector/geodesic_disk.hpp"

namespace diskdepth {
namespace {

/// A stretch of wall and the anchor that sees it. These fans tile the polygon.
struct Fan {
  double from;
  double to;
  Anchor anchor;
};

std::vector<Fan> fans_of_wall(Point a, Point b, const std::vector<Wedge>& wedges) {
  std::vector<Fan> fans;
  for (const Wedge& wedge : wedges) {
    Fan fan{0, 1, wedge.anchor};
    for (const HalfPlane& half : wedge.sides) {
      const double at_a = half.height(a);
      const double at_b = half.height(b);
      if (at_a < 0 && at_b < 0) fan.to = 0;
      if (at_a < 0 && at_b >= 0) fan.from = std::max(fan.from, at_a / (at_a - at_b));
      if (at_a >= 0 && at_b < 0) fan.to = std::min(fan.to, at_a / (at_a - at_b));
    }
    if (fan.from >= fan.to) continue;
    const auto later =
        std::find_if(fans.begin(), fans.end(), [&](const Fan& other) { return other.from > fan.from; });
    if (later == fans.begin() || std::prev(later)->to < fan.to) fans.insert(later, fan);
  }
  return fans;
}

/// Adds the part of the disk in the fan from `center` to the wall from a to b: an arc, wall, and an arc.
void add_sector(Point center, double radius, Point a, Point b, std::vector<OutlinePiece>& outline) {
  const double size = distance(a, b);
  if (radius <= 0 || size == 0) return;
  const Point along = (b - a) / size;
  const double foot = dot(center - a, along);
  const double height = cross(along, center - a);
  const double reach = std::sqrt(std::max(0.0, (radius - height) * (radius + height)));
  const double enter = std::clamp(foot - reach, 0.0, size);
  const double leave = std::clamp(foot + reach, 0.0, size);
  const auto on_wall = [&](double t) { return t == size ? b : a + along * t; };
  const auto add_arc = [&](double from, double to) {
    const auto on_rim = [&](Point x) { return center + (x - center) * (radius / distance(x, center)); };
    if (from >= to || height <= 0) return;
    outline.push_back({on_rim(on_wall(from)), on_rim(on_wall(to)), center, radius});
  };
  add_arc(0, enter);
  if (enter < leave) outline.push_back({on_wall(enter), on_wall(leave), center, 0});
  add_arc(leave, size);
}

}  // namespace

std::vector<OutlinePiece> disk_outline(const Triangulation& polygon, const PathMap& from_center,
                                       double radius) {
  const std::vector<Point>& ring = polygon.ring();
  std::vector<OutlinePiece> outline;
  std::vector<Wedge> wedges;
  for (int wall = 0; wall < count_of(ring); ++wall) {
    const Point a = ring[wall];
    const Point b = ring[(wall + 1) % ring.size()];
    // The wedges that reach the wall lie between those of its two ends.
    const int t = polygon.triangle_on_wall(wall);
    const int at_a = from_center.wedge_holding({a, t});
    const int at_b = from_center.wedge_holding({b, t});
    wedges.clear();
    for (int number = std::min(at_a, at_b); number <= std::max(at_a, at_b); ++number) {
      if (const std::optional<Wedge> wedge = from_center.wedge(t, number)) wedges.push_back(*wedge);
    }
    for (const Fan& fan : fans_of_wall(a, b, wedges)) {
      add_sector(fan.anchor.at, radius - fan.anchor.weight, lerp(a, b, fan.from), lerp(a, b, fan.to),
                 outline);
    }
  }
  return outline;
}

}  // namespace diskdepth
