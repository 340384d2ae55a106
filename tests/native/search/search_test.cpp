#include <gtest/gtest.h>

#include <numeric>

#include "api/studies.hpp"
#include "app/generators.hpp"
#include "support/cases.hpp"

namespace diskdepth::test {
namespace {

Population plain(int n, bool geodesic = false) { return {n, std::int64_t{n} * (n - 1) / 2, geodesic, false}; }

TEST(Floors, HaveThePublishedValues) {
  for (const auto& [n, floor] : {std::pair{10, 2}, {20, 4}, {100, 21}, {1000, 211}}) {
    EXPECT_EQ(floor_for_some_pair(plain(n), Measure::depth), floor);
  }
  const int n = 1'000'000;
  EXPECT_NEAR(1.0 * n / floor_for_share(plain(n), Measure::depth, 0.5), 10.9, 0.05);
  EXPECT_NEAR(1.0 * n / floor_for_some_pair({n, std::int64_t{n} * n / 4, false, true}, Measure::depth), 6.8,
              0.05);
  EXPECT_NEAR(1.0 * n / floor_for_some_pair(plain(n, true), Measure::depth), 5, 0.05);
  EXPECT_NEAR(1.0 * n / floor_for_some_pair(plain(n, true), Measure::balanced), 13.1, 0.05);
  EXPECT_NEAR(1.0 * n / floor_for_share(plain(n, true), Measure::depth, 0.5), 11.1, 0.05);
}

TEST(Random, AVoidFloorIsNotClaimed) {
  Scene scene{std::vector<Point>(18, {1, 1})};
  scene.points.insert(scene.points.end(), {{5, 0}, {0, 7}});
  for (const Method method : {Method::random, Method::best, Method::voronoi}) {
    const Result result = solve(scene, {.measure = Measure::balanced, .method = method});
    EXPECT_EQ(result.value, 0);
    EXPECT_FALSE(result.guarantee);
  }
}

TEST(Random, ASmallUrnThatIsDrawnEmptyProvesThatNoPairReachesTheTarget) {
  const Scene scene{generate_points("arms", 12, 1)};
  const int optimum = solve(scene).value;
  EXPECT_FALSE(solve(scene, {.method = Method::random, .at_least = optimum + 1}).pair);
  EXPECT_EQ(solve(scene, {.method = Method::random, .at_least = optimum}).value, optimum);
}

TEST(Random, MakesTheDrawsThatAreAskedFor) {
  const auto draws = [](int trials) {
    Trace trace;
    solve_with_trace({generate_points("uniform", 100, 1)}, {.method = Method::random, .trials = trials},
                     &trace);
    return count_of(trace.steps) - 1;
  };
  EXPECT_EQ(draws(25), 25);
  EXPECT_EQ(draws(kAutomaticTrials), 7);
}

TEST(Solve, RefusesByName) {
  const Scene scene{generate_points("uniform", 9, 1)};
  const auto refusal = [](const Scene& s, const Options& o) { return refusal_of([&] { solve(s, o); }); };
  EXPECT_EQ(refusal({{{0, 0}, {NAN, 1}}}, {}),
            "not-finite: Point 1 has a coordinate that is NaN; coordinates must be finite.");
  EXPECT_TRUE(refusal({{{0, 0}, {1, kInfinity}}}, {}).starts_with("not-finite"));
  EXPECT_TRUE(refusal({{{1, 1}, {1, 1}}}, {}).starts_with("too-few-points"));
  EXPECT_TRUE(refusal({}, {}).starts_with("too-few-points"));
  EXPECT_TRUE(refusal(scene, {.bichromatic = true}).starts_with("missing-color"));
  EXPECT_TRUE(refusal(scene, {.method = Method::enclosing}).starts_with("not-applicable"));
  EXPECT_TRUE(refusal(scene, {.measure = Measure::diametral, .method = Method::voronoi})
                  .starts_with("not-applicable"));
  EXPECT_TRUE(refusal(scene, {.alpha = 1}).starts_with("bad-option"));
  EXPECT_TRUE(
      refusal(scene, {.method = Method::random, .at_least = 6, .trials = 3}).starts_with("inconclusive"));
  EXPECT_TRUE(
      refusal({generate_points("uniform", 5001, 1)}, {.method = Method::brute}).starts_with("too-large"));
}

TEST(Solve, StopsWhenTheCallbackSaysSoAndReportsTrueProgress) {
  const Scene scene{generate_points("uniform", 400, 1)};
  Progress last;
  const auto stop = [&](const Progress& progress) {
    last = progress;
    return false;
  };
  EXPECT_TRUE(refusal_of([&] {
                solve(scene, {.method = Method::brute, .on_progress = stop});
              }).starts_with("aborted"));
  EXPECT_EQ(value_of(scene, last.pair.value(), Measure::depth), last.value);
  EXPECT_EQ(last.bound, 199);
}

TEST(Solve, TheReportedBoundAllowsForCollinearPoints) {
  Scene scene{generate_points("uniform", 200, 1)};
  for (int i = 0; i < 200; ++i) scene.points.push_back({i - 50.0, 50});
  const int optimum = solve(scene).value;
  ASSERT_GT(optimum, 199);
  for (const Method method : {Method::brute, Method::voronoi}) {
    int bound = -1;
    const auto stop = [&](const Progress& progress) {
      bound = progress.bound;
      return false;
    };
    EXPECT_THROW(solve(scene, {.method = method, .on_progress = stop}), Error);
    EXPECT_GE(bound, optimum);
    EXPECT_LT(bound, 398);
  }
}

TEST(Histogram, CountsEveryPairOfASmallSceneAndSamplesALargeOne) {
  const Scene scene{generate_points("uniform", 20, 1)};
  std::vector<int> expected(19);
  for (const Pair pair : all_pairs(scene)) ++expected[value_of(scene, pair, Measure::depth)];
  EXPECT_EQ(histogram_of(scene, {}).counts, expected);
  EXPECT_FALSE(histogram_of(scene, {}).sampled);
  EXPECT_TRUE(histogram_of({generate_points("uniform", 400, 1)}, {.measure = Measure::diametral}).sampled);
}

TEST(Floors, AtMostTwoKTimesTheRestRedBluePairsAreShallow) {
  for (const auto& [n, floor] : {std::pair{20, 3}, {100, 14}, {1000, 146}})
    EXPECT_EQ(floor_for_some_pair({n, std::int64_t{n} * n / 4, false, true}, Measure::depth), floor);
  for (int seed = 0; seed < 40; ++seed) {
    const int n = 8 + seed % 17;
    const Scene scene{generate_points(seed % 2 == 0 ? "arms" : "quarter", n, seed), generate_colors(n, seed)};
    std::vector<int> values;
    for (const Pair pair : all_pairs(scene)) {
      if (scene.colors[pair.p] != scene.colors[pair.q])
        values.push_back(value_of(scene, pair, Measure::balanced));
    }
    for (int k = 1; k <= half_ceiling(n); ++k)
      ASSERT_LE(std::count_if(values.begin(), values.end(), [&](int value) { return value < k; }),
                2 * k * (n - k - 1));
  }
}

}  // namespace
}  // namespace diskdepth::test
