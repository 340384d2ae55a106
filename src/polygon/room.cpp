#include "polygon/room.hpp"

#include <map>

#include "diskdepth/error.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "polygon/paper/sweep.hpp"

namespace diskdepth {

Room::Room(Points points, Points outline)
    : Setting(lossless_scale(points, outline)),
      points_(scaled(points, scale)),
      polygon_(scaled(outline, scale), Triangulation::Shape::near_delaunay),
      oracle_(polygon_),
      maps_(points.size()) {
  for (const Point corner : polygon_.ring()) extent_ = std::max(extent_, max_norm(corner));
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
  first_copies_ = first_copies(points_);
}

void Room::keep_maps() {
  constexpr int kMostMapEntries = 1'000'000;  // About 70 MB. Any other path is asked of the oracle.
  most_maps_ = std::max(2, kMostMapEntries / count_of(polygon_.ring()));
}

void Room::expect_many_pairs() {
  keep_maps();
  for (int i = 0; i < size() && size() <= most_maps_; ++i) map_of(i);
}

std::shared_ptr<const PathMap> Room::map_of(int point) {
  if (maps_[point]) return maps_[point];
  auto map = std::make_shared<const PathMap>(polygon_, sites_[point]);
  maps_[point] = map;
  mapped_.push_back(point);
  for (; count_of(mapped_) > most_maps_; mapped_.pop_front()) maps_[mapped_.front()].reset();
  return map;
}

bool Room::move(int point, Point to) {
  const std::optional<Site> site = polygon_.locate(to);
  if (!site) return false;
  std::tie(points_[point], sites_[point]) = std::pair{to, *site};
  if (maps_[point]) maps_[point] = std::make_shared<const PathMap>(polygon_, *site);
  bisector_.reset();
  return true;
}

const Bisector& Room::trace_bisector(Pair pair) {
  if (!bisector_ || bisected_ != pair) {
    bisector_.emplace(polygon_, *map_of(pair.p), *map_of(pair.q));
    bisected_ = pair;
  }
  return *bisector_;
}

const Bisector& Room::bisector(Pair pair) {
  if (trace_bisector(pair).size() == 0) {
    throw Error(
        "too-thin",
        "Points " + std::to_string(pair.p) + " and " + std::to_string(pair.q) +
            " are too close together, or the polygon is too thin there, for the size of the coordinates. "
            "Remove one of them, or move the scene nearer to the origin if it is far away.");
  }
  return *bisector_;
}

// The disk about p that reaches q holds their diametral disk, whose count no measure exceeds.
std::optional<int> Room::bound_if_too_close(Pair pair) {
  if (trace_bisector(pair).size() > 0) return std::nullopt;
  const std::vector<double> distances = distances_from(sites_[pair.p], all_indices(size()));
  const double reach = distances[pair.q] + margin(distances[pair.q]);
  const auto is_within = [&](double away) { return away <= reach; };
  return static_cast<int>(std::count_if(distances.begin(), distances.end(), is_within)) - 2;
}

Profile Room::profile(Pair pair) {
  return sweep_geodesic_bisector(*this, pair, bisector(pair), all_indices(size()));
}

Disk Room::disk_at(Pair pair, double position) {
  const Bisector& course = bisector(pair);
  return to_input(course.disk(course.place_at(position)));
}

int Room::diametral_count(Pair pair) {
  const Viewpoint middle(*this, bisector(pair), bisector(pair).middle());
  int inside = 0;
  for (int x = 0; x < size(); ++x) inside += static_cast<int>(x != pair.p && x != pair.q && middle.holds(x));
  return inside;
}

std::vector<Point> Room::path(Pair pair) {
  return scaled(map_of(pair.p)->path_to(sites_[pair.q]), 1 / scale);
}

std::vector<BisectorPiece> Room::bisector_pieces(Pair pair, double from, double to) {
  return pieces_to_input(bisector(pair).pieces(from, to));
}

std::vector<BisectorPiece> Room::pieces_to_input(std::vector<BisectorPiece> pieces) const {
  for (BisectorPiece& p : pieces) {
    p = {p.from / scale, p.to / scale, p.a / scale, p.b / scale, p.weight_a / scale, p.weight_b / scale};
  }
  return pieces;
}

std::vector<OutlinePiece> Room::outline_around(const Site& center, double radius) const {
  std::vector<OutlinePiece> outline = disk_outline(polygon_, PathMap(polygon_, center), radius);
  for (OutlinePiece& p : outline) p = {p.from / scale, p.to / scale, p.center / scale, p.radius / scale};
  return outline;
}

std::vector<OutlinePiece> Room::outline_at(Pair pair, double position) {
  const Bisector& course = bisector(pair);
  const Bisector::Place place = course.place_at(position);
  return outline_around(course.site(place), course.disk(place).radius);
}

std::vector<OutlinePiece> Room::outline_of(const Disk& disk) const {
  const std::optional<Site> center = polygon_.locate(disk.center * scale);
  return center ? outline_around(*center, disk.radius * scale) : std::vector<OutlinePiece>{};
}

Room::Ruler::Ruler(const Room& room, const Site& center, int uses) : room_(room), center_(center) {
  // A map costs about as much as one query of the oracle for every four corners.
  if (count_of(room.mapped_) < room.size() && 4 * uses > count_of(room.polygon_.ring()))
    map_.emplace(room.polygon_, center);
}

std::vector<double> Room::distances_from(const Site& center, std::span<const int> points) const {
  const Ruler ruler(*this, center, count_of(points));
  std::vector<double> distances(points.size());
  for (int i = 0; i < count_of(points); ++i) distances[i] = ruler(points[i]);
  return distances;
}

std::vector<double> Room::distances_to(Point x) const {
  std::vector<double> distances;
  if (const std::optional<Site> target = polygon_.locate(x * scale)) {
    for (int i = 0; i < size(); ++i) distances.push_back(distance(i, *target) / scale);
  }
  return distances;
}

}  // namespace diskdepth
