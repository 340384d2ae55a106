#include "plane/paper/sweep.hpp"

#include <gtest/gtest.h>

#include <set>

#include "app/generators.hpp"
#include "plane/plane.hpp"
#include "support/cases.hpp"
#include "support/definitions.hpp"

namespace diskdepth::test {
namespace {

TEST(Sweep, EveryPairOfTheCasesHasItsListedValues) {
  for (const Case& listed : load_cases("plane")) expect_listed_values(listed);
}

TEST(Sweep, APointBetweenThePairIsInEveryDiskAndOneBeyondInNone) {
  const Inspection seen = inspect({{{0, 0}, {4, 0}, {1, 0}, {9, 0}, {0, 0}}}, {0, 1});
  EXPECT_EQ(seen.weights, std::vector{2});
  EXPECT_EQ(seen.always, (std::vector{2, 4}));
}

TEST(Sweep, EveryDiskHoldsThePointsThatTheDefinitionsSay) {
  for (int seed = 0; seed < 90; ++seed) {
    const Scene scene{seeded_points(seed, 9 + seed % 4)};
    const Definitions exact(scene.points);
    Plane plane(scene.points);
    for (const Pair pair : all_pairs(scene)) {
      const Profile profile = plane.profile(pair);
      std::vector<std::vector<int>> disks(profile.segments());
      for (int s = 0; s < profile.segments(); ++s) disks[s] = profile.inside(s);
      ASSERT_EQ(disks, exact.disks(pair)) << "seed " << seed;
    }
  }
}

TEST(Sweep, LongSweepsAgreeWithTheDefinitions) {
  for (int seed = 0; seed < 15; ++seed) {
    const Scene scene{seeded_points(seed, 260)};
    std::vector<int> weights;
    for (const auto& disk : Definitions(scene.points).disks({0, 1})) weights.push_back(count_of(disk));
    ASSERT_EQ(inspect(scene, {0, 1}).weights, weights) << "seed " << seed;
  }
}

TEST(Sweep, CrowdsOfCentresAreOrderedWithFewExactTests) {
  for (const double size : {1.0, 1e-50, 1e50}) {
    std::vector<Point> points = generate_points("circle", 150, 3);
    points.push_back(bounds(points).center());
    for (Point& p : points) p = p * size;
    const Definitions definitions(points);
    for (int q = 1; q < 6; ++q) {
      exact::stage_counts() = {};
      const Profile profile = sweep_bisector(points, {0, q});
      EXPECT_LT(exact::stage_counts().unbounded, 10U);
      std::vector<std::vector<int>> disks(profile.segments());
      for (int s = 0; s < profile.segments(); ++s) disks[s] = profile.inside(s);
      ASSERT_EQ(disks, definitions.disks({0, q}));
    }
  }
}

TEST(Sweep, TheShearedLiftChangesNothingOnACircle) {
  const std::vector<Point> points = generate_points("circle", 400, 3);
  const Lift lift(points);
  ASSERT_TRUE(lift.is_sheared());
  for (int q = 1; q < 30; ++q)
    ASSERT_EQ(sweep_bisector(points, {0, q}, &lift).weights, sweep_bisector(points, {0, q}).weights);
}

TEST(Sweep, TheMatchingProvesTheDepth) {
  for (int seed = 0; seed < 60; ++seed) {
    const Scene scene{seeded_points(seed, 12)};
    const Inspection seen = inspect(scene, {0, 1});
    std::set<int> used(seen.always.begin(), seen.always.end());
    for (const Pair link : seen.matching) {
      ASSERT_TRUE(used.insert(link.p).second && used.insert(link.q).second);
      for (const auto& disk : Definitions(scene.points).disks({0, 1})) {
        ASSERT_GT(std::count(disk.begin(), disk.end(), link.p) + std::count(disk.begin(), disk.end(), link.q),
                  0);
      }
    }
    ASSERT_EQ(count_of(seen.matching) + count_of(seen.always), seen.depth);
  }
}

TEST(Sweep, TheEmptiestDiskHoldsAsManyAsTheDepth) {
  for (int seed = 0; seed < 40; ++seed) {
    const Scene scene{generate_points("uniform", 30, seed)};
    const Inspection seen = inspect(scene, {0, 1});
    EXPECT_NEAR(distance(seen.disk.center, scene.points[0]), seen.disk.radius, 1e-9 * seen.disk.radius);
    EXPECT_EQ(seen.depth, std::count_if(scene.points.begin() + 2, scene.points.end(), [&](Point x) {
                return distance(x, seen.disk.center) < seen.disk.radius;
              }));
  }
}

}  // namespace
}  // namespace diskdepth::test
