#include "polygon/methods.hpp"

#include "polygon/bisector/wall_sweep.hpp"
#include "polygon/voronoi/wall_seeds.hpp"
#include "support/diagram_check.hpp"
#include "support/rooms.hpp"

namespace diskdepth::test {
namespace {

TEST(GeodesicBest, EqualsBrute) {
  for (int seed = 0; seed < 90; ++seed) {
    const int more = seed > 80 ? 40 : 0;
    Scene scene = seed % 3 == 0 ? lattice_room(seed / 3, 14 + more) : seeded_room(seed, 3 + seed % 22 + more);
    const bool bichromatic = !scene.colors.empty() && seed % 4 == 0;
    for (const Measure measure : kMeasures) {
      const Result best = solve(scene, {.measure = measure, .bichromatic = bichromatic});
      ASSERT_EQ(best.value,
                solve(scene, {.measure = measure, .method = Method::brute, .bichromatic = bichromatic}).value)
          << seed;
      ASSERT_EQ(best.value, value_of(scene, best.pair.value(), measure));
      ASSERT_TRUE(best.optimal);
    }
  }
}

TEST(GeodesicMethods, MeetTheirFloors) {
  for (int seed = 0; seed < 300; ++seed) {
    const Scene scene = seeded_room(seed, 4 + seed % 50, 12 + seed % 40);
    const Options random{
        .measure = kMeasures[seed % 2], .method = Method::random, .bichromatic = seed % 3 == 0};
    for (const Options& options :
         {random, Options{.measure = Measure::diametral, .method = Method::enclosing}}) {
      const Result result = solve(scene, options);
      const int floor = options.method == Method::enclosing
                            ? (count_of(scene.points) + 2) / 3 - 1
                            : floor_for_share(population_of(scene, random.bichromatic), random.measure, 0.5);
      ASSERT_EQ(result.guarantee, floor) << seed;
      ASSERT_EQ(result.value, value_of(scene, result.pair.value(), options.measure));
      ASSERT_GE(result.value, floor);
    }
  }
}

TEST(GeodesicEnclosing, NoCentreNearbyGivesASmallerDisk) {
  for (int seed = 0; seed < 100; ++seed) {
    const Scene scene = seed % 4 == 0 ? lattice_room(seed / 4, 10) : seeded_room(seed, 3 + seed % 20);
    const Options options;
    Room room(scene.points, scene.polygon);
    Search search(room, scene, options);
    const Disk disk = smallest_enclosing_disk(room, search).disk;
    double least = kInfinity;
    for (int step = 0; step < 90; ++step) {
      const std::vector<double> d =
          room.distances_to(disk.center + Point{std::cos(step), std::sin(step)} * 1e-4);
      if (!d.empty()) least = std::min(least, *std::max_element(d.begin(), d.end()));
    }
    ASSERT_GE(least, disk.radius - 1e-9) << seed;
    ASSERT_LE(least, disk.radius + 1.01e-4) << seed;
  }
}

/// Takes away the points that `convex` names until the rest are in convex position.
Result solve_on_hull(Scene& scene) {
  scene.colors.clear();
  while (true) {
    Result result;
    const std::string refusal = refusal_of([&] { result = solve(scene, {.method = Method::convex}); });
    if (refusal == "none") return result;
    scene.points.erase(scene.points.begin() + std::stoi(refusal.substr(refusal.find("but point ") + 10)));
  }
}

TEST(GeodesicConvex, MeetsItsFloorOnTheHullOfSeededSets) {
  for (int seed = 0; seed < 200; ++seed) {
    Scene scene = seeded_room(seed, 8 + seed % 30);
    if (seed % 4 == 0)
      scene = {
          generate_points("convex", 5 + seed % 30, seed), {}, {{-11, 4}, {111, 4}, {111, 96}, {-11, 96}}};
    const Result result = solve_on_hull(scene);
    ASSERT_EQ(result.guarantee, floor_of_a_third(count_of(scene.points))) << seed;
    ASSERT_EQ(result.value, value_of(scene, result.pair.value(), Measure::depth));
  }
}

TEST(GeodesicConvex, InABoxKeepsJustThePointsOfThePlanesHull) {
  for (int seed = 0; seed < 60; ++seed) {
    Scene plane{seeded_points(seed % 2 == 0 ? 15 * seed : 15 * seed + 7, 14)};
    Scene room{plane.points, {}, {{-1, -1}, {101, -1}, {101, 101}, {-1, 101}}};
    solve_on_hull(plane);
    solve_on_hull(room);
    ASSERT_TRUE(plane.points == room.points) << seed;
  }
}

// Bound 19 of docs/rounding.md: a chord in one triangle is all but parallel to the hull's edges in the next.
TEST(GeodesicConvex, InABoxKeepsThePlanesHullOfPointsThatMissALineByRoundings) {
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    Scene plane{{{20, 90}}};
    for (int i = 0; i < 12; ++i) plane.points.push_back(lerp({0.1, 30.7}, {99.3, 41.9}, random.unit()));
    Scene room{plane.points, {}, {{-1, -1}, {101, -1}, {101, 101}, {-1, 101}}};
    solve_on_hull(plane);
    solve_on_hull(room);
    ASSERT_TRUE(plane.points == room.points) << seed;
  }
}

TEST(GeodesicVoronoi, EdgesAreTheSegmentsOfWeightKMinusOne) {
  for (int seed = 0; seed < 16; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene = seed % 4 == 0 ? lattice_room(seed / 4, 8) : seeded_room(seed, 9);
    expect_edges_are_segments(scene, all_orders(scene));
  }
}

TEST(GeodesicVoronoi, TheWalkFindsEveryEdgeOfLargerAndOfTiedScenes) {
  for (int seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    const int n = 20 + seed;
    const Scene scene = seed % 2 == 0 ? lattice_room(seed / 2, n) : seeded_room(seed, n, 60);
    expect_edges_are_segments(scene, {1, 2, 5, n / 2, n - 2, n - 1});
  }
}

TEST(GeodesicConvex, RefusesJustThePointsThatEveryChordThroughThemDivides) {
  for (int seed = 0; seed < 60; ++seed) {
    Scene scene =
        seed % 2 == 0 ? lattice_room(seed / 2, 30) : seeded_room(seed, 40, seed % 4 == 1 ? 30 : 300);
    const Scene all = scene;
    solve_on_hull(scene);
    // By the definition: a point is inside when the first legs of its paths leave no half-turn free.
    Room room(all.points, all.polygon);
    std::vector<Point> expected;
    for (int x = 0; x < room.size(); ++x) {
      const Point at = all.points[x];
      const PathMap paths(room.polygon(), room.site(x));
      std::vector<Point> legs;
      for (int other = 0; other < room.size(); ++other) {
        if (room.is_pair({x, other})) legs.push_back(paths.first_bend_to(room.site(other)));
      }
      const auto bounds_all = [&](Point leg) {
        return std::all_of(legs.begin(), legs.end(), [&](Point to) { return orientation(at, leg, to) >= 0; });
      };
      const bool is_corner = std::count(room.polygon().ring().begin(), room.polygon().ring().end(), at) > 0;
      if (is_corner || std::any_of(legs.begin(), legs.end(), bounds_all)) expected.push_back(at);
    }
    ASSERT_TRUE(scene.points == expected) << seed;
  }
}

TEST(GeodesicVoronoi, TheKNearestOfAnyPositionAreACell) {
  for (int seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene = seed < 10 ? seeded_room(seed, 12) : with_copies(seeded_room(seed, 5), 7, seed);
    Room room(scene.points, scene.polygon);
    std::vector<std::vector<double>> distances;
    for (const Point x : scatter_inside(scene.polygon, 50, 99)) distances.push_back(room.distances_to(x));
    expect_nearest_are_cells(scene, distances);
  }
}

TEST(GeodesicVoronoi, EachTwoCopiesHaveTheirOwnEdgeFromLeftToRight) {
  for (int seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene =
        with_copies(seed % 3 == 0 ? lattice_room(seed / 3, 6) : seeded_room(seed, 5), 8, seed);
    expect_edges_are_segments(scene, all_orders(scene));
    Room room(scene.points, scene.polygon);
    const Diagram diagram = voronoi(scene, 6);
    for (int e = 0; e < count_of(diagram.edges); ++e) {
      const auto [pair, from, to, cells] = diagram.edges[e];
      const Bisector& bisector = room.bisector(pair);
      const auto position_of = [&](int v) {
        return bisector.position(bisector.place_near(diagram.vertices[v]));
      };
      ASSERT_LT(position_of(from), position_of(to));
      const BisectorPiece& first = diagram.pieces[e].front();
      ASSERT_LT(distance(first.from, diagram.vertices[from]), 1e-6);
      ASSERT_NEAR(room.distances_to(first.a)[pair.p], first.weight_a, 1e-6);
    }
  }
}

TEST(GeodesicVoronoi, CopiesAddNoStepToTheWalk) {
  const auto steps_with = [](int copies) {
    Scene scene = seeded_room(0, 30);
    scene.points.insert(scene.points.end(), copies, scene.points[0]);
    Room room(scene.points, scene.polygon);
    Heartbeat silent;
    int pieces = 0;
    for_each_wall_piece(room, 0, 1, silent, [&](const WallPiece&) { ++pieces; });
    return std::pair{pieces, pairs_that_meet_a_wall(room, 1, silent).size()};
  };
  EXPECT_EQ(steps_with(100), steps_with(1));
}

TEST(GeodesicBrute, APairTooCloseToSweepIsRefusedOnlyIfItMayBeTheBest) {
  Scene scene{{{-5, 6.123233995736766e-16}, {-5, 6.661338147750939e-16}},
              {},
              {{5, 0}, {0, 5}, {-5, 6.123233995736766e-16}, {0, -5}}};
  EXPECT_TRUE(refusal_of([&] { solve(scene, {.method = Method::brute}); }).starts_with("too-thin"));
  for (const Point p : scatter_inside(scene.polygon, 12, 1)) scene.points.push_back(p);
  for (const Measure measure : {Measure::depth, Measure::balanced, Measure::diametral}) {
    int most = 0;
    for (const Pair pair : all_pairs(scene)) {
      if (pair != Pair{0, 1})
        most = std::max(most, Room(scene.points, scene.polygon).profile(pair).value(measure));
    }
    EXPECT_EQ(solve(scene, {.measure = measure, .method = Method::brute}).value, most);
  }
}

}  // namespace
}  // namespace diskdepth::test
