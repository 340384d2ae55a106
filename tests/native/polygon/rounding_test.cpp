// The polygon's bounds of docs/rounding.md, against lengths in fifty digits.
#include <gtest/gtest.h>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include "polygon/room.hpp"
#include "support/cases.hpp"
#include "support/families.hpp"
#include "support/rooms.hpp"

namespace diskdepth::test {
namespace {

using Precise = boost::multiprecision::cpp_bin_float_50;

/// The bends are chosen by exact predicates, so only their sum needs the precision.
Precise length_of(const PathMap& from, const Site& to) {
  const std::vector<Point> path = from.path_to(to);
  Precise sum = 0;
  for (int i = 1; i < count_of(path); ++i) {
    const Precise dx = Precise(path[i].x) - path[i - 1].x;
    const Precise dy = Precise(path[i].y) - path[i - 1].y;
    sum += sqrt(dx * dx + dy * dy);
  }
  return sum;
}

double lead_of(Room& room, Pair pair, const Site& site) {
  return static_cast<double>(length_of(*room.map_of(pair.p), site) - length_of(*room.map_of(pair.q), site));
}

/// By the seed, a room as it is, or far from the origin, or opening on a hall a billion times as large. The
/// last two points are then in the hall.
Scene awkward_room(int seed) {
  Scene scene = seeded_room(seed, 7, seed % 2 == 0 ? 30 : 120);
  if (seed % 3 == 1) {
    for (std::vector<Point>* list : {&scene.points, &scene.polygon})
      for (Point& p : *list) p = p + Point{1e6 / 3, -1e7 / 7};
  } else if (seed % 3 == 2) {
    std::vector<Point> ring = Triangulation(scene.polygon).ring();
    std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end()) + 1, ring.end());
    const Point door = ring.back();
    ring.back() = lerp(door, ring[ring.size() - 2], 0.01);
    ring.insert(ring.end(), {door + Point{-1, 0.5},
                             {-1e11, 1e11},
                             {-1e11, -1e11},
                             door - Point{1, 0.5},
                             lerp(door, ring[0], 0.01)});
    scene.polygon = ring;
    scene.points.insert(scene.points.end(), {{-9e10, 5e10}, {-7e10, -6e10}});
  }
  return scene;
}

TEST(GeodesicRounding, TwoPathsAreComparedWithinTheTieTolerance) {
  for (int seed = 0; seed < 30; ++seed) {
    const Scene scene = awkward_room(seed);
    Room unmapped(scene.points, scene.polygon);
    Room mapped(scene.points, scene.polygon);
    mapped.expect_many_pairs();
    for (int i = 0; i < 6 * mapped.size(); ++i) {
      const Pair pair{i % 6, i % 6 + 1};
      const Site& site = mapped.site(i / 6);
      const double lead = lead_of(mapped, pair, site);
      for (const Room* room : {&mapped, &unmapped}) {
        const Anchor a = room->reach(pair.p, site);
        const Anchor b = room->reach(pair.q, site);
        ASSERT_NEAR(excess(a, b, site.at), lead, tie_tolerance(a, b) / 16) << seed;
        ASSERT_LE(256 * tie_tolerance(a, b), room->margin(std::max(a.weight, b.weight))) << seed;
      }
    }
  }
}

TEST(GeodesicRounding, ACrossingOfASideIsWellWithinTheMargin) {
  int crossings = 0;
  for (int seed = 0; seed < 30; ++seed) {
    const Scene scene = awkward_room(seed);
    Room room(scene.points, scene.polygon);
    room.expect_many_pairs();
    const Triangulation& polygon = room.polygon();
    const std::vector<int> sides = corner_sides(*room.map_of(0), *room.map_of(1), polygon);
    for (int side = 0; side < 3 * count_of(polygon.triangles()); ++side) {
      const std::array<int, 3> corners = polygon.triangles()[side / 3].corners;
      if (sides[corners[side % 3]] * sides[corners[(side + 1) % 3]] >= 0) continue;
      const Site site = crossing_on_side(polygon, *room.map_of(0), *room.map_of(1), side / 3, side % 3);
      ASSERT_NEAR(lead_of(room, {0, 1}, site), 0, room.margin(0) / 64) << seed;
      ++crossings;
    }
  }
  EXPECT_GT(crossings, 100);
}

TEST(GeodesicRounding, ABisectorAlongALongDiagonalIsNotLost) {
  for (int seed = 0; seed < 200; ++seed) {
    Draw draw{Random(seed)};
    const Point along = draw.direction() * std::pow(10, 3 + seed % 7);
    const Point across = left_normal(along) * 2;
    const Point aside = across / length(across);
    const Point middle = left_normal(aside) * draw.unit();
    const Scene plane{{middle + aside, middle - aside, draw.square(), draw.square() * -3}};
    const Scene room{plane.points, {}, {along * 0.77, across, along * -1, across * -1}};
    ASSERT_EQ(inspect(room, {0, 1}).weights, inspect(plane, {0, 1}).weights) << seed;
  }
}

TEST(GeodesicRounding, InASliverWhereEveryCornerTiesABisectorIsStillFound) {
  for (int seed = 0; seed < 100; ++seed) {
    Scene scene = lattice_room(seed, 12);
    for (std::vector<Point>* list : {&scene.points, &scene.polygon})
      for (Point& p : *list) p.y /= 1e6;
    Room room(scene.points, scene.polygon);
    for (const Pair pair : all_pairs(scene)) ASSERT_NO_THROW(room.bisector(pair)) << seed;
  }
}

TEST(GeodesicRounding, ARoomThatItsCoordinatesCannotResolveIsRefused) {
  const Point far{1e15, 1e15};
  const Scene scene{{far + Point{1, 1}, far + Point{2, 1}}, {}, {far, far + Point{4, 0}, far + Point{0, 4}}};
  EXPECT_TRUE(refusal_of([&] { inspect(scene, {0, 1}); }).starts_with("too-thin"));
  EXPECT_NE(refusal_of([&] { inspect(scene, {0, 1}); }).find("Points 0 and 1"), std::string::npos);
}

}  // namespace
}  // namespace diskdepth::test
