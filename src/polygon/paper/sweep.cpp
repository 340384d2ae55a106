#include "polygon/paper/sweep.hpp"

namespace diskdepth {
namespace {

using Place = Bisector::Place;

/// Centres that are farther apart than this share of the radius differ, even if a point ties all the way
/// between them. It is part of the tolerance that docs/polygons.md states.
constexpr double kFarthestTie = 0x1p-16;
/// Every fourth round halves its interval, so these leave less of it than a rounding.
constexpr int kMostRounds = 300;

/// A point seen from one place on the bisector.
struct Sighting {
  Place place;
  Anchor anchor;
  int side;  ///< -1 inside the disk, 0 on its rim, +1 outside.
};

Sighting sight(const Viewpoint& viewpoint, int point) {
  const Anchor anchor = viewpoint.room.reach(point, viewpoint.site);
  return {viewpoint.place, anchor, compare_paths(anchor, viewpoint.anchor, viewpoint.center)};
}

/// The centre within one arc, between a parameter where the point is inside and one where it is outside.
/// Once the point's anchor at the centre is known, the centre has a closed form; halving finds the anchor.
Sighting solve_on_arc(Room& room, const Bisector& bisector, int arc, double inside, double outside,
                      Anchor anchor, int point) {
  const Hyperbola& curve = bisector.arc(arc).curve;
  for (int round = 0;; ++round) {
    const double halfway = inside / 2 + outside / 2;
    std::array<double, 2> zeros{};
    const double* const end = curve.tie_with(anchor).write_zeros(zeros.data());
    double w = halfway;
    double least_miss = kInfinity;
    for (const double* zero = zeros.data(); zero < end && round % 4 != 3; ++zero) {
      if ((*zero - inside) * (*zero - outside) >= 0) continue;
      const double miss = std::abs(excess(anchor, curve.a, curve.at(*zero)));
      if (miss < least_miss) std::tie(least_miss, w) = std::pair{miss, *zero};
    }
    const Sighting sighting = sight({room, bisector, {arc, w}}, point);
    const bool confirmed = least_miss < kInfinity && sighting.side == 0 && sighting.anchor.at == anchor.at;
    if (confirmed || halfway == inside || halfway == outside || round > kMostRounds) return sighting;
    (excess(sighting.anchor, curve.a, curve.at(w)) <= 0 ? inside : outside) = w;
    anchor = sighting.anchor;
  }
}

/// Where the point crosses the rim, given that it is in the disk at just one end.
Sighting find_crossing(Room& room, const Bisector& bisector, Sighting inner, bool inside_at_left, int point) {
  int inner_joint = inside_at_left ? 0 : bisector.size();
  int outer_joint = bisector.size() - inner_joint;
  while (std::abs(inner_joint - outer_joint) > 1) {
    const int joint = (inner_joint + outer_joint) / 2;
    const Sighting sighting = sight({room, bisector, bisector.joint(joint)}, point);
    (sighting.side <= 0 ? inner_joint : outer_joint) = joint;
    if (sighting.side <= 0) inner = sighting;
  }
  // A point can stay on the rim for a stretch, behind a vertex that it shares with p. That ends at a joint.
  if (inner.side == 0) return inner;
  const int index = std::min(inner_joint, outer_joint);
  const Bisector::Arc& arc = bisector.arc(index);
  return solve_on_arc(room, bisector, index, inside_at_left ? arc.from : arc.to,
                      inside_at_left ? arc.to : arc.from, inner.anchor, point);
}

struct Event {
  Sighting sighting;
  int point;
  bool leaves;
};

/// Whether two points cross the rim at one centre.
bool coincide(const Bisector& bisector, const Sighting& a, const Sighting& b) {
  const Disk disk = bisector.disk(a.place);
  const auto is_on_rim = [&](const Anchor& anchor, Place place) {
    return compare_paths(anchor, bisector.anchor(place), bisector.point(place)) == 0;
  };
  return distance(disk.center, bisector.point(b.place)) <= kFarthestTie * disk.radius &&
         (is_on_rim(a.anchor, b.place) || is_on_rim(b.anchor, a.place));
}

/// How a point stands to all the disks along a bisector.
struct Course {
  bool is_inside_at_left;
  bool is_inside_at_right;
  std::optional<Sighting> crossing;
};

Course course_of(const Crossings& ends, int point) {
  const Sighting left = sight(ends.left, point);
  const Sighting right = sight(ends.right, point);
  Course course{left.side <= 0, right.side <= 0};
  if (course.is_inside_at_left == course.is_inside_at_right) return course;
  const Sighting& inner = course.is_inside_at_left ? left : right;
  const Sighting crossing =
      find_crossing(ends.left.room, ends.bisector, inner, course.is_inside_at_left, point);
  // A point that only touches the last disk is in no open segment.
  if (inner.side != 0 || !coincide(ends.bisector, crossing, inner)) course.crossing = crossing;
  return course;
}

}  // namespace

std::optional<Place> Crossings::place_of(int point) const {
  const std::optional<Sighting> crossing = course_of(*this, point).crossing;
  return crossing ? std::optional(crossing->place) : std::nullopt;
}

bool Viewpoint::holds(int point) const { return sight(*this, point).side <= 0; }

std::optional<Place> center_of_three(Room& room, Pair pair, int point) {
  const Bisector& bisector = room.bisector(pair);
  const Sighting left = sight({room, bisector, bisector.joint(0)}, point);
  const Sighting right = sight({room, bisector, bisector.joint(bisector.size())}, point);
  if (left.side == 0 || right.side == 0) return (left.side == 0 ? left : right).place;
  if (left.side == right.side) return std::nullopt;
  return find_crossing(room, bisector, left.side < 0 ? left : right, left.side < 0, point).place;
}

Profile sweep_geodesic_bisector(Room& room, Pair pair, const Bisector& bisector,
                                std::span<const int> points) {
  const int n = count_of(points);
  const Crossings ends(room, bisector);
  const Viewpoint middle(room, bisector, bisector.middle());
  Profile profile;
  profile.pair = pair;
  profile.stays.resize(n);
  profile.middle = bisector.position(bisector.middle());

  std::vector<Event> events;
  for (int i = 0; i < n; ++i) {
    const int x = points[i];
    if (x == pair.p || x == pair.q) continue;
    const auto [at_left, at_right, crossing] = course_of(ends, x);
    profile.diametral += static_cast<int>((at_left && at_right) || (at_left != at_right && middle.holds(x)));
    if (at_left && at_right) profile.stays[i] = {0, n};
    if (crossing) events.push_back({*crossing, i, at_left});
  }
  std::sort(events.begin(), events.end(), [](const Event& a, const Event& b) {
    return std::tie(a.sighting.place.arc, a.sighting.place.w, a.point) <
           std::tie(b.sighting.place.arc, b.sighting.place.w, b.point);
  });

  profile.cuts.push_back(0);
  for (int i = 0; i < count_of(events); ++i) {
    if (i == 0 || !coincide(bisector, events[i - 1].sighting, events[i].sighting)) {
      profile.cuts.push_back(bisector.position(events[i].sighting.place));
    }
    const int next = count_of(profile.cuts) - 1;
    profile.stays[events[i].point] = events[i].leaves ? Stay{0, next - 1} : Stay{next, n};
  }
  profile.close_at(bisector.position(ends.right.place));
  return profile;
}

}  // namespace diskdepth
