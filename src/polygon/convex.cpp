#include <set>

#include "polygon/methods.hpp"

namespace diskdepth {
namespace {

/// Whether the rays from `origin` to the targets seen so far fit in no closed half-plane.
class Surround {
 public:
  explicit Surround(Point origin) : origin_(origin), first_(origin), last_(origin) {}

  /// Returns true once the origin is surrounded.
  bool add(Point target) {
    if (target == origin_) return false;
    if (first_ == origin_) first_ = last_ = target;
    targets_.push_back(target);
    // The rays lie counterclockwise from `first_` to `last_`, within half a turn.
    const int after_first = orientation(origin_, first_, target);
    const int before_last = orientation(origin_, target, last_);
    if (after_first < 0 && before_last < 0) return turn_if_flat(target);
    if (after_first < 0) first_ = target;
    if (before_last < 0) last_ = target;
    if (after_first == 0 && before_last == 0 && (target < origin_) != (first_ < origin_)) last_ = target;
    return false;
  }

 private:
  /// Two opposite rays alone leave open which side of their line the half-plane is on.
  bool turn_if_flat(Point target) {
    const bool flat = std::all_of(targets_.begin(), targets_.end(), [&](Point x) {
      return x == target || orientation(origin_, first_, x) == 0;
    });
    if (flat) std::swap(first_, last_);
    return !flat;
  }

  Point origin_;
  Point first_;
  Point last_;
  std::vector<Point> targets_;
};

/// A point is strictly inside the geodesic hull iff its shortest paths to the others set out all around it.
void require_convex_position(Room& room, Heartbeat& heartbeat) {
  const std::vector<Point>& ring = room.polygon().ring();
  const std::set<Point> corners(ring.begin(), ring.end());
  for (int x = 0; x < room.size(); ++x) {
    if (corners.count(room.site(x).at) != 0) continue;  // On the polygon's boundary, so on the hull's.
    heartbeat.tick(4 * room.size());
    Surround surround(room.site(x).at);
    for (int other = 0; other < room.size(); ++other) {
      if (!surround.add(room.reach(other, room.site(x)).at)) continue;
      throw Error("not-convex", "The method convex needs points in geodesically convex position, but point " +
                                    std::to_string(x) + " lies inside the geodesic hull of the others.");
    }
  }
}

}  // namespace

void search_convex(Room& room, Search& search) {
  require_convex_position(room, search.heartbeat);
  // The farthest-point diagram is a tree through the centre of the smallest enclosing disk. Walk it from
  // there. A bisector ends at the wall, so the sizes of an edge's two sides say too little: evaluate its pair
  // exactly.
  const int n = room.size();
  const int floor = floor_of_a_third(n);
  std::vector<Pair> queue;
  std::set<Pair> seen;
  const auto enqueue = [&](Pair pair) {
    if (room.is_pair(pair) && seen.insert(pair.sorted()).second) queue.push_back(pair.sorted());
  };
  for (const Pair pair : smallest_enclosing_disk(room, search).pairs()) enqueue(pair);
  const int target = search.options.at_least.value_or(floor);
  for (int next = 0; next < count_of(queue) && search.best_value() < std::max(target, 0); ++next) {
    const Pair pair = queue[next];
    const Profile profile = room.profile(pair);
    search.offer(profile);
    search.heartbeat.tick(8 * n);
    const int edge = static_cast<int>(std::find(profile.weights.begin(), profile.weights.end(), n - 2) -
                                      profile.weights.begin());
    if (edge == profile.segments()) continue;
    search.record({.kind = StepKind::farthest,
                   .pair = pair,
                   .value = profile.value(Measure::depth),
                   .bar = floor,
                   .disk = room.disk_at(pair, profile.position_in(edge))});
    for (int x = 0; x < n; ++x) {
      const Stay stay = profile.stays[x];
      const bool ends_edge =
          (stay.first == edge && edge > 0) || (stay.last == edge && edge + 1 < profile.segments());
      if (!ends_edge) continue;
      enqueue({pair.p, x});
      enqueue({pair.q, x});
    }
  }
}

}  // namespace diskdepth
