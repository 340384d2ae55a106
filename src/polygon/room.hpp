#pragma once

#include <memory>

#include "polygon/bisector/bisector.hpp"
#include "polygon/bisector/geodesic_disk.hpp"
#include "polygon/paths/path_oracle.hpp"
#include "search/setting.hpp"

namespace diskdepth {

/// Points inside a simple polygon, where distance is the length of the shortest path.
class Room final : public Setting {
 public:
  /// Refuses a polygon that is not simple, and a point outside it.
  Room(Points points, Points outline);

  Points points() const override { return points_; }
  bool is_geodesic() const override { return true; }
  Profile profile(Pair pair) override;
  Disk disk_at(Pair pair, double position) override;
  int diametral_count(Pair pair) override;
  std::optional<int> bound_if_too_close(Pair pair) override;
  /// Keeps the path maps last used, as many as memory allows.
  void keep_maps();
  /// Keeps maps as `keep_maps` does, and makes every point's now if all fit.
  void expect_many_pairs() override;

  // In the input's coordinates.
  std::vector<Point> path(Pair pair);
  std::vector<BisectorPiece> bisector_pieces(Pair pair, double from, double to);
  std::vector<OutlinePiece> outline_at(Pair pair, double position);
  /// Nothing when the centre is outside the polygon.
  std::vector<OutlinePiece> outline_of(const Disk& disk) const;
  /// The distance from each point to `x`; nothing when `x` is outside the polygon.
  std::vector<double> distances_to(Point x) const;
  std::vector<BisectorPiece> pieces_to_input(std::vector<BisectorPiece> pieces) const;

  // In the coordinates of `points()`.
  const Triangulation& polygon() const { return polygon_; }
  const Site& site(int point) const { return sites_[point]; }
  std::shared_ptr<const PathMap> map_of(int point);
  /// The least index with the point's position.
  int first_copy(int point) const { return first_copies_[point]; }
  bool is_later_copy(int point) const { return first_copy(point) != point; }
  /// Moves a point, and makes its map again. Refuses, and says so, a place that is not in the polygon.
  /// Requires that it has no copy, before or after.
  bool move(int point, Point to);
  /// At least 256 times the tie tolerance of lengths up to this one, so that neither a tie nor a rounding can
  /// overturn a bound that keeps it (bound 17 of docs/rounding.md).
  double margin(double length) const { return 0x1p-30 * (length + extent_); }
  /// Valid until the next call with another pair.
  const Bisector& bisector(Pair pair);
  /// The last bend of the path from one of the points.
  Anchor reach(int point, const Site& target) const {
    return maps_[point] ? maps_[point]->reach(target) : oracle_.reach(sites_[point], target);
  }
  double distance(int point, const Site& target) const { return reach(point, target).distance_to(target.at); }
  /// Measures from one centre to about so many of the points, by whichever way is cheaper.
  class Ruler {
   public:
    Ruler(const Room& room, const Site& center, int uses);
    double operator()(int point) const {
      const Site& target = room_.site(point);
      return map_ ? map_->reach(target).distance_to(target.at) : room_.distance(point, center_);
    }
    /// Where the path to the point first heads.
    Point first_bend_to(int point) const {
      return map_ ? map_->first_bend_to(room_.site(point)) : room_.reach(point, center_).at;
    }

   private:
    const Room& room_;
    Site center_;
    std::optional<PathMap> map_;
  };
  std::vector<double> distances_from(const Site& center, std::span<const int> points) const;

 private:
  /// It is empty where `bisector` refuses.
  const Bisector& trace_bisector(Pair pair);
  std::vector<OutlinePiece> outline_around(const Site& center, double radius) const;

  std::vector<Point> points_;
  Triangulation polygon_;
  std::vector<Site> sites_;
  std::vector<int> first_copies_;
  mutable PathOracle oracle_;  ///< It builds its parts as queries need them.
  std::vector<std::shared_ptr<const PathMap>> maps_;
  std::deque<int> mapped_;  ///< The points that have a map, oldest first.
  int most_maps_ = 0;
  double extent_ = 0;
  std::optional<Bisector> bisector_;
  Pair bisected_;
};

}  // namespace diskdepth
