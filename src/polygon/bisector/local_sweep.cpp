#include "polygon/bisector/local_sweep.hpp"

namespace diskdepth {
namespace {

using Ball = SiteTree::Ball;
using Place = Bisector::Place;

/// One disk through the pair.
struct Rim {
  Rim(Room& room, const Bisector& bisector, Place place)
      : room(&room),
        site(bisector.site(place)),
        position(bisector.position(place)),
        radius(bisector.disk(place).radius),
        margin(room.margin(radius)) {}

  /// Negative inside.
  double beyond(int point) const { return room->distance(point, site) - radius; }

  Room* room;
  Site site;
  double position;
  double radius;
  double margin;
};

/// Finds the first point to cross the rim on the way from one place to a wall. Each crosses at most once, so
/// a ball on one side of both disks has none between them.
class NextCrossing {
 public:
  NextCrossing(Room& room, Crossings& crossings, const Rim& start, const Rim& wall, const Census& census)
      : end(wall), room_(room), crossings_(crossings), start_(start), census_(census) {}

  void search(const Ball& ball, double at_start) {
    const double clear = ball.radius + end.margin + start_.margin;
    if (std::abs(at_start) > clear && std::copysign(1.0, at_start) * end.beyond(ball.point) > clear) return;
    if (ball.size == 1) return try_point(ball.point, at_start < 0);
    auto [first, second] = halves_of(ball);
    double at_first = start_.beyond(first->point);
    double at_second = start_.beyond(second->point);
    if (std::abs(at_second) - second->radius < std::abs(at_first) - first->radius) {
      std::swap(first, second);
      std::swap(at_first, at_second);
    }
    search(*first, at_first);
    search(*second, at_second);
  }

  Rim end;
  std::vector<std::pair<int, bool>> tried;  ///< Points, and whether they are inside at the start.

 private:
  void try_point(int point, bool is_inside) {
    if (std::binary_search(census_.rim.begin(), census_.rim.end(), point)) return;
    tried.emplace_back(point, is_inside);
    const std::optional<Place> place = crossings_.place_of(point);
    if (!place) return;
    const double position = crossings_.bisector.position(*place);
    if ((position - start_.position) * (end.position - position) > 0)
      end = Rim(room_, crossings_.bisector, *place);
  }

  Room& room_;
  Crossings& crossings_;
  const Rim& start_;
  const Census& census_;
};

}  // namespace

Census take_census(Room& room, const SiteTree& tree, const Site& center, double radius, int rank) {
  // The rim passes through about this many balls.
  const Room::Ruler ruler(room, center, 8 * static_cast<int>(std::sqrt(rank)));
  Census census;
  for (std::vector<const Ball*> pending{&tree.root()}; !pending.empty();) {
    const Ball& ball = *pending.back();
    pending.pop_back();
    const double beyond = ruler(ball.point) - radius;
    if (std::abs(beyond) > ball.radius + room.margin(radius)) {
      if (beyond > 0) continue;
      census.inside.push_back(&ball);
      census.count += ball.size;
    } else if (ball.size == 1) {
      census.rim.push_back(ball.point);
    } else {
      const auto [first, second] = halves_of(ball);
      pending.push_back(first);
      pending.push_back(second);
    }
  }
  std::sort(census.rim.begin(), census.rim.end());
  return census;
}

LocalProfile sweep_near(Room& room, const SiteTree& tree, Pair pair, const Bisector& bisector, Place place,
                        const Census& census, int wanted) {
  Crossings crossings(room, bisector);
  const Rim start(room, bisector, place);
  LocalProfile local{census.rim, {}, census.count, start.position, start.position};
  // A lone third point on the rim that crosses it here, and does not ride on it, tells both sides' weights.
  // Its crossing must be well within the margin. A stricter test would only sweep both sides more often.
  const int third = census.third_beside(pair);
  const std::optional<Place> crossing = third < 0 ? std::nullopt : crossings.place_of(third);
  const bool crosses_here =
      crossing && distance(bisector.point(*crossing), start.site.at) < start.margin / 16;
  for (const int joint : {0, bisector.size()}) {
    const Rim wall(room, bisector, bisector.joint(joint));
    local.meets_an_end = local.meets_an_end || wall.position == start.position;
    if (wall.position == start.position) continue;
    if (crosses_here) {
      const double beyond = wall.beyond(third);
      if (std::abs(beyond) > wall.margin && census.count + static_cast<int>(beyond < 0) != wanted) continue;
    }
    NextCrossing next(room, crossings, start, wall, census);
    next.search(tree.root(), start.beyond(tree.root().point));
    (joint == 0 ? local.from : local.to) = next.end.position;
    local.meets_an_end = local.meets_an_end || next.end.position == wall.position;
    for (const auto& [point, is_inside] : next.tried) {
      const bool is_known = std::find(local.points.begin(), local.points.end(), point) != local.points.end();
      if (is_known || std::abs(next.end.beyond(point)) > next.end.margin) continue;
      local.points.push_back(point);
      local.others -= static_cast<int>(is_inside);
    }
  }
  std::sort(local.points.begin(), local.points.end());
  local.profile = sweep_geodesic_bisector(room, pair, bisector, local.points);
  return local;
}

}  // namespace diskdepth
