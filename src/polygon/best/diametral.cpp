// A polygon's part in the search for the fullest diametral disk: its nodes are geodesic balls. A path's
// midpoint moves at most half as fast as an end, so one slightly larger disk holds those of all pairs from
// two balls (Lemma 13).
#include "geometry/selection.hpp"
#include "polygon/methods.hpp"
#include "polygon/paths/site_tree.hpp"
#include "search/diametral_search.hpp"

namespace diskdepth {
namespace {

using Ball = SiteTree::Ball;

/// A path may run along a wall, so its midpoint is sought this share of a margin to each side. That is far
/// more than its rounding, and far less than the margins that the radius gains.
constexpr double kAside = 0x1p-14;

/// Nothing where rounding leaves it outside the polygon.
std::optional<Site> midpoint_of(Room& room, Pair pair) {
  if (!room.is_pair(pair)) return room.site(pair.p);
  const auto [from, to, middle] = room.map_of(pair.p)->halfway_to(room.site(pair.q));
  const Point aside = left_normal(to - from) * (kAside * room.margin(0) / distance(from, to));
  const std::optional<Site> center = room.polygon().locate(middle + aside);
  return center ? center : room.polygon().locate(middle - aside);
}

struct Balls {
  static constexpr Rule kRule = Rule::balls;
  static constexpr bool kIsExact = false;

  double reach(const Ball& ball, const Ball& from) const {
    return room.distance(from.point, room.site(ball.point)) + ball.radius;
  }
  template <class BoundBy>
  int bound(const Ball& p, const Ball& q, const BoundBy& bound_by) const {
    // The ball q meets both halves of p's parent, so its map serves twice.
    const std::optional<Site> center = midpoint_of(room, {q.point, p.point});
    if (!center) return room.size();
    double radius = std::max(room.distance(p.point, *center), room.distance(q.point, *center));
    radius += p.radius + q.radius;
    radius += 2 * room.margin(radius);
    return bound_by([&](const Ball& ball) {
      const double beyond = room.distance(ball.point, *center) - radius;
      return beyond > ball.radius     ? Containment::outside
             : beyond <= -ball.radius ? Containment::inside
                                      : Containment::open;
    });
  }

  Room& room;
};

}  // namespace

void search_fullest_diametral(Room& room, Search& search) {
  room.keep_maps();  // Most points never need one.
  const Balls balls{room};
  const SiteTree all(room, all_indices(room.size()), search.heartbeat);
  DiametralSearch fullest(search, balls, all.root());
  if (search.options.bichromatic) {
    const SiteTree reds(room, search.firsts(), search.heartbeat);
    return fullest.run(reds.root(), SiteTree(room, search.seconds(), search.heartbeat).root());
  }
  for (const Pair pair : smallest_enclosing_disk(room, search).pairs()) {
    if (!search.is_done()) search.try_pair(pair);
  }
  fullest.run(all.root(), all.root());
}

}  // namespace diskdepth
