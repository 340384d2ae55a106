// Whether points are in geodesically convex position. A point is strictly inside the geodesic hull iff its
// shortest paths to the others set out all around it. That test is linear, so most points are spared it: they
// lie on a chord of the polygon with all the points on one side.
#include <set>

#include "geometry/hull.hpp"
#include "geometry/selection.hpp"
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

/// The points of one triangle, where distances are straight.
struct Group {
  std::vector<int> sorted;  ///< By position.
  std::vector<int> hull;
  int top = 0;  ///< Where the hull's upper chain starts.
  double width = 0;
  int behind = 0;  ///< The points in this triangle and all that it leads to, going away from triangle 0.
  int parent = -1;
};

class SupportingChords {
 public:
  explicit SupportingChords(const Room& room)
      : points_(room.points()), polygon_(room.polygon()), groups_(polygon_.triangles().size()) {
    for (const int x : sorted_by_position(points_)) groups_[room.site(x).triangle].sorted.push_back(x);
    std::vector<int> order{0};
    for (int i = 0; i < count_of(order); ++i) {
      for (const int next : polygon_.triangles()[order[i]].neighbours) {
        if (next < 0 || next == groups_[order[i]].parent) continue;
        groups_[next].parent = order[i];
        order.push_back(next);
      }
    }
    for (auto t = order.rbegin(); t != order.rend(); ++t) {
      Group& group = groups_[*t];
      group.behind += count_of(group.sorted);
      if (group.parent >= 0) groups_[group.parent].behind += group.behind;
      if (group.sorted.empty()) continue;
      group.hull = convex_hull(points_, group.sorted);
      Box box;
      for (int i = 0; i < count_of(group.hull); ++i) {
        box.add(points_[group.hull[i]]);
        if (points_[group.hull[group.top]] < points_[group.hull[i]]) group.top = i;
      }
      group.width = 2 * max_norm(box.half_size());
    }
  }

  /// For each point, whether it is on an edge of its triangle's hull that extends to such a chord.
  std::vector<bool> cover(Heartbeat& heartbeat) const {
    std::vector<bool> covered(points_.size());
    for (int t = 0; t < count_of(groups_); ++t) {
      const Group& group = groups_[t];
      for (int i = 0; i < count_of(group.hull) && group.hull.size() > 1; ++i) {
        const Point a = points_[group.hull[i]];
        const Point b = points_[group.hull[(i + 1) % group.hull.size()]];
        heartbeat.tick(200);
        if (!supports(t, a, b)) continue;
        auto x = std::partition_point(group.sorted.begin(), group.sorted.end(),
                                      [&](int other) { return points_[other] < std::min(a, b); });
        for (; x != group.sorted.end() && !(std::max(a, b) < points_[*x]); ++x)
          covered[*x] =
              covered[*x] || points_[*x] == a || points_[*x] == b || orientation(a, b, points_[*x]) == 0;
      }
    }
    return covered;
  }

 private:
  /// Whether no point is on the right of the chord through a and b, which lie in the triangle `start`.
  bool supports(int start, Point a, Point b) const {
    for (std::vector<std::pair<int, int>> pending{{start, -1}}; !pending.empty();) {
      const auto [t, from] = pending.back();
      pending.pop_back();
      if (t != start && has_point_on_the_right(groups_[t], a, b)) return false;
      std::array<int, 3> sides{};
      for (int i = 0; i < 3; ++i) sides[i] = orientation(a, b, polygon_.corner(t, i));
      for (int i = 0; i < 3; ++i) {
        const int next = polygon_.triangles()[t].neighbours[i];
        const int sum = sides[i] + sides[(i + 1) % 3];
        if (next < 0 || next == from) continue;
        if (sum == 0 && sides[i] != 0) {
          pending.emplace_back(next, t);
        } else if ((sum == 0 ? -sides[(i + 2) % 3] : sum) < 0) {
          if (next == groups_[t].parent ? groups_[t].behind < count_of(points_) : groups_[next].behind > 0)
            return false;
        }
      }
    }
    return true;
  }

  bool has_point_on_the_right(const Group& group, Point a, Point b) const {
    if (group.hull.empty()) return false;
    const auto corner = [&](int i) { return points_[group.hull[i % group.hull.size()]]; };
    int low = a < b ? 0 : group.top;
    for (int high = a < b ? group.top : count_of(group.hull); low < high;) {
      const int middle = (low + high) / 2;
      const bool goes_right = cross(b - a, corner(middle + 1) - corner(middle)) < 0;
      (goes_right ? low : high) = middle + static_cast<int>(goes_right);
    }
    // Rounding may have stopped a little short of the farthest corner (bound 19 of docs/rounding.md).
    const Term side = side_term(a, b, corner(low));
    if (side.value > side.error() + 64 * kRoundoff * max_norm(b - a) * group.width) return false;
    const auto is_right = [&](int x) { return orientation(a, b, points_[x]) < 0; };
    return orientation(a, b, corner(low)) < 0 || std::any_of(group.hull.begin(), group.hull.end(), is_right);
  }

  Points points_;
  const Triangulation& polygon_;
  std::vector<Group> groups_;
};

}  // namespace

void require_convex_position(Room& room, Heartbeat& heartbeat) {
  const std::vector<bool> covered = SupportingChords(room).cover(heartbeat);
  const std::vector<int> originals = first_copies(room.points());
  const std::vector<Point>& ring = room.polygon().ring();
  const std::set<Point> corners(ring.begin(), ring.end());
  for (int x = 0; x < room.size(); ++x) {
    // A corner is on the polygon's boundary, so on the hull's.
    if (covered[x] || originals[x] != x || corners.count(room.site(x).at) != 0) continue;
    heartbeat.tick(4 * room.size());
    const Room::Ruler paths(room, room.site(x), room.size());
    Surround surround(room.site(x).at);
    for (int other = 0; other < room.size(); ++other) {
      if (!surround.add(paths.first_bend_to(other))) continue;
      throw Error("not-convex", "The method convex needs points in geodesically convex position, but point " +
                                    std::to_string(x) + " lies inside the geodesic hull of the others.");
    }
  }
}

}  // namespace diskdepth
