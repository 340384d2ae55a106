#pragma once

#include "polygon/room.hpp"

namespace diskdepth {

/// The closed disk through a pair that is centred at one place on their bisector.
struct Viewpoint {
  Viewpoint(Room& room, const Bisector& bisector, Bisector::Place place)
      : room(room),
        place(place),
        center(bisector.point(place)),
        site(bisector.site(place)),
        anchor(bisector.anchor(place)) {}

  bool holds(int point) const;

  Room& room;
  Bisector::Place place;
  Point center;
  Site site;
  Anchor anchor;  ///< Of the path from p.
};

/// The one place on the pair's bisector that is as far from `point` as from them. Three points may have none.
std::optional<Bisector::Place> center_of_three(Room& room, Pair pair, int point);

/// Where points enter or leave the disks along one bisector.
class Crossings {
 public:
  Crossings(Room& room, const Bisector& bisector)
      : bisector(bisector),
        left(room, bisector, bisector.joint(0)),
        right(room, bisector, bisector.joint(bisector.size())) {}

  /// Nothing for a point that is in all the open segments' disks, or in none.
  std::optional<Bisector::Place> place_of(int point) const;

  const Bisector& bisector;
  const Viewpoint left;
  const Viewpoint right;
};

/// The profile of one pair among some points, ascending, which index its stays: count the disk at one end,
/// find the centres that exist, sort them and sweep.
Profile sweep_geodesic_bisector(Room& room, Pair pair, const Bisector& bisector, std::span<const int> points);

}  // namespace diskdepth
