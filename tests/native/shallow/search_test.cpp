#include "shallow/search.hpp"

#include <gtest/gtest.h>

#include "app/generators.hpp"
#include "diskdepth.hpp"
#include "shallow/annealer.hpp"
#include "shallow/blowup.hpp"
#include "support/cases.hpp"

namespace diskdepth::test {
namespace {

TEST(Constructions, MeetTheirBoundsForEveryNUpTo200) {
  for (int n = 5; n <= 200; ++n) {
    ASSERT_FALSE(solve({generate_points("quarter", n, 1)}, {.at_least = (n + 3) / 4}).pair) << n;
    const Scene convex{generate_points("third", n, 1)};
    ASSERT_EQ(solve(convex, {.method = Method::convex}).value, (n + 2) / 3 - 1) << n;
    ASSERT_FALSE(solve(convex, {.at_least = (n + 2) / 3}).pair) << n;
  }
}

TEST(SixArcs, HaveNoPairDeeperThanTwoKAndLeaveRoomForClusters) {
  for (const SixArcs& arcs : kFittedArcs) {
    const Scene scene{arcs.points()};
    ASSERT_EQ(count_of(scene.points), 9 * arcs.k + 6);
    EXPECT_EQ(solve(scene).value, 2 * arcs.k);
    EXPECT_GT(safe_radius(scene.points, 2 * arcs.k), kArcsRadius) << arcs.k;
  }
}

TEST(Blowup, KeepsItsBoundForAnySetAndSize) {
  for (int seed = 0; seed < 60; ++seed) {
    const int n = 4 + seed % 9;
    const int size = 3 + 7 * seed % 50;
    const Scene small{generate_points(seed % 2 == 0 ? "uniform" : "quarter", n, seed)};
    const int depth = solve(small).value;
    const Scene large{blow_up(small.points, size, safe_radius(small.points, depth), seed)};
    ASSERT_EQ(count_of(large.points), size);
    ASSERT_LE(solve(large, {.method = Method::brute}).value, blowup_bound(n, depth, size)) << seed;
  }
}

TEST(Excess, FollowsTheExactValuesAsPointsMove) {
  for (const Measure measure : {Measure::depth, Measure::balanced}) {
    Random random(1);
    const auto anywhere = [&] { return Point{1.0 * random.below(100'000), 1.0 * random.below(100'000)}; };
    std::vector<Point> points(14);
    std::generate(points.begin(), points.end(), anywhere);
    Excess excess(points, measure, 2);
    for (int step = 0; step < 60; ++step) {
      const int first = random.below(13);
      const std::array<Excess::Move, 2> moves{{{first, anywhere()}, {first + 1, anywhere()}}};
      excess.try_moves(std::span(moves).first(1 + step % 2), 3);
      const Scene scene{excess.points()};
      int total = 0;
      for (const Pair pair : all_pairs(scene)) total += std::max(0, value_of(scene, pair, measure) - 2);
      ASSERT_EQ(excess.total(), total) << step;
    }
  }
}

TEST(ShallowSearch, MeetsTheFloorFromNothingAndFromAnotherSize) {
  const ShallowSet thirteen = find_shallow_set({13, Measure::depth, 2}, {});
  EXPECT_EQ(solve({thirteen.points}, {.method = Method::brute}).value, 2);
  EXPECT_LT(max_norm(bounds(thirteen.points).half_size()), 5000);
  const ShallowSet more = find_shallow_set({16, Measure::balanced, 3}, thirteen.points);
  EXPECT_EQ(solve({more.points}, {.measure = Measure::balanced, .method = Method::brute}).value, 3);
  EXPECT_TRUE(refusal_of([] { find_shallow_set({13, Measure::depth, 1}, {}); }).starts_with("bad-option"));
}

TEST(ShallowSearch, HelpLowersTheDepthWithinTheSameBox) {
  const Scene scene{generate_points("uniform", 12, 1)};
  const std::vector<Point> helped = make_shallower(scene, 1500, 1);
  EXPECT_LT(solve({helped}).value, solve(scene).value);
  EXPECT_LT(max_norm(bounds(helped).half_size()), max_norm(bounds(scene.points).half_size()) + 0.1);
}

}  // namespace
}  // namespace diskdepth::test
