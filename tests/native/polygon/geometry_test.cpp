#include <gtest/gtest.h>

#include "polygon/paper/sweep.hpp"
#include "support/cases.hpp"
#include "support/rooms.hpp"
#include "support/visibility.hpp"

namespace diskdepth::test {
namespace {

Scene any_room(int seed, int n) { return seed % 2 == 0 ? lattice_room(seed / 2, n) : seeded_room(seed, n); }

bool is_simple_by_brute_force(const std::vector<Point>& ring) {
  const int m = count_of(ring);
  for (int a = 0; a < m; ++a) {
    const Point next = ring[(a + 1) % m];
    if (cross(next - ring[a], ring[(a + 2) % m] - next) == 0 &&
        dot(next - ring[a], ring[(a + 2) % m] - next) < 0)
      return false;
    for (int b = a + 2; b < m - (a == 0 ? 1 : 0); ++b) {
      if (segments_meet(ring[a], next, ring[b], ring[(b + 1) % m])) return false;
    }
  }
  return true;
}

constexpr std::array kShapes{Triangulation::Shape::as_swept, Triangulation::Shape::near_delaunay};

TEST(Triangulation, AcceptsJustTheSimpleLatticePolygonsAndTilesThem) {
  Random random(1);
  std::vector<Point> ring{{0, 0}, {8, 0}, {0, 8}};
  int accepted = 0;
  for (int round = 0; round < 20000; ++round) {
    std::vector<Point> next = ring;
    if (next.size() > 24) next.erase(next.begin() + random.below(count_of(next)));
    const Point added{1.0 * random.below(9), 1.0 * random.below(9)};
    next.insert(next.begin() + random.below(count_of(next)), added);
    if (std::adjacent_find(next.begin(), next.end()) != next.end() || next.front() == next.back()) continue;
    const bool simple = is_simple_by_brute_force(next);
    ASSERT_EQ(refusal_of([&] { Triangulation{next}; }) == "none", simple) << round;
    if (!simple) continue;
    ring = next;
    ++accepted;
    for (const Triangulation::Shape shape : kShapes) {
      const Triangulation polygon(ring, shape);
      double area = 0;
      for (int i = 0; i < count_of(ring); ++i) area += cross(ring[i], ring[(i + 1) % ring.size()]);
      area = std::abs(area);
      for (int t = 0; t < count_of(polygon.triangles()); ++t) {
        ASSERT_GT(orientation(polygon.corner(t, 0), polygon.corner(t, 1), polygon.corner(t, 2)), 0) << round;
        area -=
            cross(polygon.corner(t, 1) - polygon.corner(t, 0), polygon.corner(t, 2) - polygon.corner(t, 0));
      }
      ASSERT_EQ(area, 0);
      ASSERT_EQ(polygon.triangles().size() + 2, polygon.ring().size());
    }
  }
  EXPECT_GT(accepted, 100);
}

TEST(Triangulation, AfterFlipsNeighboursShareASideAndStayOutOfEachOthersCircles) {
  for (int seed = 0; seed < 40; ++seed) {
    const Triangulation polygon(
        seed % 4 == 0 ? lattice_room(seed / 4, 2).polygon : seeded_room(seed, 2, 60).polygon,
        Triangulation::Shape::near_delaunay);
    for (int t = 0; t < count_of(polygon.triangles()); ++t) {
      for (int i = 0; i < 3; ++i) {
        const int next = polygon.triangles()[t].neighbours[i];
        if (next < 0) {
          ASSERT_EQ(polygon.triangle_on_wall(polygon.triangles()[t].corners[i]), t) << seed;
          continue;
        }
        const int j = polygon.triangles()[next].side_facing(t);
        ASSERT_TRUE(polygon.corner(t, i) == polygon.corner(next, j + 1) &&
                    polygon.corner(t, i + 1) == polygon.corner(next, j))
            << seed;
        ASSERT_LE(in_circle(polygon.corner(t, 0), polygon.corner(t, 1), polygon.corner(t, 2),
                            polygon.corner(next, j + 2)),
                  0)
            << seed;
      }
    }
  }
}

TEST(Triangulation, LocatesJustThePointsThatSomeTriangleHolds) {
  for (int run = 0; run < 24 * count_of(kShapes); ++run) {
    const int seed = run % 24;
    // Whole and half numbers fall on corners, walls and diagonals. Combs and stars have long, thin triangles.
    std::vector<Point> outline =
        seed % 2 == 0 ? lattice_room(seed / 2, 2).polygon : seeded_room(seed, 2, 300).polygon;
    if (seed % 4 >= 2) std::transform(outline.begin(), outline.end(), outline.begin(), left_normal);
    const Triangulation polygon(outline, kShapes[run / 24]);
    const auto holds = [&](int t, Point p) {
      const auto is_within = [&](int i) {
        return orientation(polygon.corner(t, i), polygon.corner(t, i + 1), p) >= 0;
      };
      return is_within(0) && is_within(1) && is_within(2);
    };
    const Box box = bounds(outline);
    Random random(seed);
    std::vector<Point> queries = outline;
    for (int i = 0; i < 1500; ++i) {
      const Point p =
          box.center() + Point{random.unit() - 0.5, random.unit() - 0.5} * 2.2 * max_norm(box.half_size());
      queries.push_back({std::round(2 * p.x) / 2, std::round(2 * p.y) / 2});
    }
    for (const Point p : queries) {
      bool is_inside = false;
      for (int t = 0; t < count_of(polygon.triangles()); ++t) is_inside = is_inside || holds(t, p);
      const std::optional<Site> site = polygon.locate(p);
      ASSERT_EQ(site.has_value(), is_inside) << seed << " at " << p.x << ", " << p.y;
      ASSERT_TRUE(!site || holds(site->triangle, p));
    }
  }
}

TEST(Room, RefusalsNameTheEdgesOrThePoint) {
  const Scene bow_tie{{{1, 1}, {1, 2}}, {}, {{0, 0}, {4, 4}, {4, 0}, {0, 4}}};
  EXPECT_EQ(refusal_of([&] { solve(bow_tie); }),
            "not-simple: The polygon is not simple: edge 0 (vertex 0 to 1) meets edge 2 (vertex 2 to 3).");
  EXPECT_EQ(refusal_of([] {
              solve({{{0, 0}, {2, 2}, {3, 2}}, {}, {{0, 0}, {4, 0}, {4, 0}, {0, 4}, {0, 2}, {0, 0}}});
            }),
            "outside-polygon: Point 2 lies outside the polygon.");
}

TEST(Paths, BothStructuresAgreeWithAVisibilityGraph) {
  for (int seed = 0; seed < 80; ++seed) {
    const Scene scene = any_room(seed, 16);
    const VisibilityGraph graph(scene);
    Room room(scene.points, scene.polygon);
    for (const bool with_maps : {false, true}) {
      if (with_maps) room.expect_many_pairs();
      for (int q = 0; q < room.size(); ++q) {
        const std::vector<double> expected = graph.distances(scene.points[q]);
        for (int p = 0; p < room.size(); ++p)
          ASSERT_NEAR(room.distance(p, room.site(q)), expected[p], 1e-9) << seed;
      }
    }
  }
}

TEST(Paths, TheOracleAgreesWithPathMapsInLargePolygons) {
  for (int seed = 0; seed < 10; ++seed) {
    const Scene scene = seeded_room(seed, 60, 1500);
    Room room(scene.points, scene.polygon);
    for (int p = 0; p < room.size(); ++p) {
      const PathMap map(room.polygon(), room.site(p));
      for (int q = 0; q < room.size(); ++q) {
        ASSERT_NEAR(room.distance(p, room.site(q)), map.reach(room.site(q)).distance_to(room.site(q).at),
                    1e-9);
      }
    }
  }
}

TEST(GeodesicSweep, EveryPairOfTheCasesHasItsListedValues) {
  for (const Case& listed : load_cases("polygon")) {
    expect_listed_values(listed);
    Room room(listed.scene.points, listed.scene.polygon);
    for (const auto [p, q] : all_pairs(listed.scene))
      ASSERT_NEAR(room.distance(p, room.site(q)), listed.distance[p][q], 1e-8);
  }
}

TEST(GeodesicSweep, EverySegmentsDiskHoldsWhatAVisibilityGraphSays) {
  for (int seed = 0; seed < 48; ++seed) {
    const Scene scene = any_room(seed, 8);
    const VisibilityGraph graph(scene);
    Room room(scene.points, scene.polygon);
    for (const Pair pair : all_pairs(scene)) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << " pair " << pair.p << "," << pair.q);
      const Profile profile = room.profile(pair);
      for (int s = 0; s < profile.segments(); ++s) {
        for (const double share : {0.03, 0.97}) {
          const Disk disk =
              room.disk_at(pair, profile.cuts[s] + share * (profile.cuts[s + 1] - profile.cuts[s]));
          const std::vector<double> distances = graph.distances(disk.center);
          ASSERT_NEAR(distances[pair.p], disk.radius, 1e-8);
          ASSERT_NEAR(distances[pair.q], disk.radius, 1e-8);
          ASSERT_EQ(profile.inside(s), graph.inside(pair, disk.center));
        }
      }
      const Disk diametral = room.disk_at(pair, profile.middle);
      ASSERT_NEAR(2 * diametral.radius, graph.distances(scene.points[pair.q])[pair.p], 1e-8);
      ASSERT_EQ(profile.diametral, count_of(graph.inside(pair, diametral.center)));
    }
  }
}

TEST(Bisector, IsOneUnbrokenChainFromWallToWall) {
  for (int seed = 0; seed < 120; ++seed) {
    const Scene scene = seed % 6 == 1 ? seeded_room(seed, 8, 400) : any_room(seed, 10);
    Room room(scene.points, scene.polygon);
    const auto gap_to_wall = [&](Point x) {
      double gap = kInfinity;
      for (int i = 0; i < count_of(scene.polygon); ++i) {
        const Point a = scene.polygon[i];
        const Point b = scene.polygon[(i + 1) % scene.polygon.size()];
        gap = std::min(gap, distance(x, lerp(a, b, nearest_on_segment(a, b, x))));
      }
      return gap;
    };
    for (const Pair pair : all_pairs(scene)) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << " pair " << pair.p << "," << pair.q);
      const Bisector& bisector = room.bisector(pair);
      ASSERT_LT(gap_to_wall(bisector.site(bisector.joint(0)).at), 1e-7);
      ASSERT_LT(gap_to_wall(bisector.site(bisector.joint(bisector.size())).at), 1e-7);
      for (int i = 1; i < bisector.size(); ++i) {
        ASSERT_LT(
            distance(bisector.site({i - 1, bisector.arc(i - 1).to}).at, bisector.site(bisector.joint(i)).at),
            1e-7);
      }
    }
  }
}

TEST(Bisector, EndsWhereBisectionAlongTheWallsDoes) {
  for (int seed = 0; seed < 15; ++seed) {
    const Scene scene = seeded_room(seed, 4);
    const VisibilityGraph graph(scene);
    Room room(scene.points, scene.polygon);
    for (const Pair pair : all_pairs(scene)) {
      const auto [left, right] = graph.bisector_ends(pair);
      ASSERT_LT(distance(room.disk_at(pair, 0).center, left), 1e-5);
      ASSERT_LT(distance(room.disk_at(pair, kInfinity).center, right), 1e-5);
    }
  }
}

TEST(GeodesicSweep, MirroredPairsGetMirroredWeightsInWholeNumbersAndInTenths) {
  for (int seed = 0; seed < 200; ++seed) {
    const Scene scene = lattice_room(seed, 12);
    Scene tenths = scene;
    const auto shrink = [](Point& p) { p = {p.x / 10 + 0.3, p.y / 10}; };
    std::for_each(tenths.points.begin(), tenths.points.end(), shrink);
    std::for_each(tenths.polygon.begin(), tenths.polygon.end(), shrink);
    Room room(scene.points, scene.polygon);
    Room rounded(seed % 4 == 3 ? scene.points : tenths.points,
                 seed % 4 == 3 ? scene.polygon : tenths.polygon);
    for (const Pair pair : all_pairs(scene)) {
      const Profile profile = room.profile(pair);
      const Profile mirrored = room.profile({(pair.q + 6) % 12, (pair.p + 6) % 12});
      ASSERT_EQ(profile.weights, mirrored.weights) << seed << ": " << pair.p << "," << pair.q;
      ASSERT_EQ(profile.diametral, mirrored.diametral);
      ASSERT_EQ(profile.weights, rounded.profile(pair).weights) << seed << ": " << pair.p << "," << pair.q;
    }
  }
}

TEST(GeodesicSweep, InAVeryLargeConvexPolygonTheWeightsAreThePlanes) {
  for (int seed = 0; seed < 30; ++seed) {
    const Scene plane{seed % 3 == 0 ? seeded_points(14 + 15 * seed, 14)
                                    : generate_points(seed % 3 == 1 ? "uniform" : "grid", 14, seed)};
    const double far = seed % 2 == 0 ? 1e7 : 1e9;
    const Scene room{plane.points, {}, {{-far, -far}, {far, -far}, {1.5 * far, far}, {-far, far}}};
    for (const Pair pair : all_pairs(plane)) {
      ASSERT_EQ(inspect(room, pair).weights, inspect(plane, pair).weights)
          << seed << ": " << pair.p << "," << pair.q;
      ASSERT_EQ(inspect(room, pair).diametral, inspect(plane, pair).diametral);
    }
  }
}

TEST(GeodesicSweep, ThreePointsMayHaveNoCentre) {
  const std::vector<Point> box{{0, 0}, {10, 0}, {10, 4}, {0, 4}};
  Room room(std::vector<Point>{{3, 2}, {7, 2}, {5, 2.1}, {5, 4}}, box);
  EXPECT_FALSE(center_of_three(room, {0, 1}, 2));
  const Bisector::Place center = center_of_three(room, {0, 1}, 3).value();
  EXPECT_LT(distance(room.bisector({0, 1}).site(center).at, {5, 2}), 1e-12);
}

TEST(GeodesicDisk, ItsOutlineIsClosedWithArcsAtTheRadiusAndWallsWithinIt) {
  for (int seed = 0; seed < 40; ++seed) {
    const Scene scene = any_room(seed, 4);
    const VisibilityGraph graph(scene);
    const double radius = (seed % 2 == 0 ? 0.93 : 9.3) * (1 + seed % 7);
    const std::vector<OutlinePiece> outline =
        Room(scene.points, scene.polygon).outline_of({scene.points[0], radius});
    ASSERT_FALSE(outline.empty());
    int gaps = 0;
    for (int i = 0; i < count_of(outline); ++i) {
      const OutlinePiece& piece = outline[i];
      gaps += static_cast<int>(distance(piece.to, outline[(i + 1) % outline.size()].from) > 1e-7);
      const double reached = graph.distances(piece.to)[0];
      ASSERT_TRUE(piece.radius > 0 ? std::abs(reached - radius) < 1e-7 : reached < radius + 1e-7) << seed;
    }
    ASSERT_EQ(gaps, 0) << seed;
  }
}

}  // namespace
}  // namespace diskdepth::test
