#include "polygon/room.hpp"

#include <map>

#include "geometry/error.hpp"
#include "geometry/scaling.hpp"
#include "polygon/geodesic_sweep.hpp"

namespace diskdepth {

Room::Room(Points points, Points outline)
    : scale_(lossless_scale(points, outline)),
      points_(scaled(points, scale_)),
      polygon_(scaled(outline, scale_)),
      oracle_(polygon_),
      maps_(points.size()) {
  sites_.reserve(points_.size());
  // Points that are moved onto a wall must stay as distinct as they were. This has whose each position is.
  std::map<Point, Point> owners;
  for (Point& p : points_) {
    const auto is_free = [&](Point position) {
      if (owners.empty()) {
        for (const Point other : points_) owners.emplace(other, other);
      }
      return owners.emplace(position, p).first->second == p;
    };
    const std::optional<Site> site = polygon_.place(p, std::ref(is_free));
    if (!site)
      throw Error("outside-polygon", "Point " + std::to_string(sites_.size()) + " lies outside the polygon.");
    sites_.push_back(*site);
    p = site->at;
  }
}

void Room::expect_many_pairs() {
  constexpr double kMostMapEntries = 2e6;
  if (1.0 * size() * count_of(polygon_.ring()) > kMostMapEntries) return;
  for (int i = 0; i < size(); ++i) maps_[i] = map_of(i);
}

std::shared_ptr<const PathMap> Room::map_of(int point) const {
  return maps_[point] ? maps_[point] : std::make_shared<const PathMap>(polygon_, sites_[point]);
}

const Bisector& Room::bisector(Pair pair) {
  if (!bisector_ || bisected_ != pair) {
    bisector_.emplace(polygon_, *map_of(pair.p), *map_of(pair.q));
    bisected_ = pair;
  }
  return *bisector_;
}

Profile Room::profile(Pair pair) { return sweep_geodesic_bisector(*this, pair); }

Disk Room::disk_at(Pair pair, double position) {
  const Bisector& course = bisector(pair);
  return to_input(course.disk(course.place_at(position)));
}

int Room::diametral_count(Pair pair) { return count_inside(*this, pair, bisector(pair).middle()); }

std::vector<Point> Room::path(Pair pair) {
  return scaled(map_of(pair.p)->path_to(sites_[pair.q]), 1 / scale_);
}

std::vector<BisectorPiece> Room::bisector_pieces(Pair pair, double from, double to) {
  std::vector<BisectorPiece> pieces = bisector(pair).pieces(from, to);
  for (BisectorPiece& p : pieces) {
    p = {p.from / scale_, p.to / scale_,       p.a / scale_,
         p.b / scale_,    p.weight_a / scale_, p.weight_b / scale_};
  }
  return pieces;
}

std::vector<OutlinePiece> Room::outline_around(const Site& center, double radius) const {
  std::vector<OutlinePiece> outline = disk_outline(polygon_, PathMap(polygon_, center), radius);
  for (OutlinePiece& p : outline) p = {p.from / scale_, p.to / scale_, p.center / scale_, p.radius / scale_};
  return outline;
}

std::vector<OutlinePiece> Room::outline_at(Pair pair, double position) {
  const Bisector& course = bisector(pair);
  const Bisector::Place place = course.place_at(position);
  return outline_around(course.site(place), course.disk(place).radius);
}

std::vector<OutlinePiece> Room::outline_of(const Disk& disk) const {
  const std::optional<Site> center = polygon_.locate(disk.center * scale_);
  return center ? outline_around(*center, disk.radius * scale_) : std::vector<OutlinePiece>{};
}

std::vector<double> Room::distances_to(Point x) const {
  std::vector<double> distances;
  if (const std::optional<Site> target = polygon_.locate(x * scale_)) {
    for (int i = 0; i < size(); ++i) distances.push_back(distance(i, *target) / scale_);
  }
  return distances;
}

}  // namespace diskdepth
