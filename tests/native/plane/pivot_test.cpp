#include "api/studies.hpp"
#include "plane/pivot/turning_line.hpp"
#include "support/auditor.hpp"
#include "support/cases.hpp"
#include "support/families.hpp"

namespace diskdepth::test {
namespace {

TEST(Pivot, TheWalksHaveSixKTimesNMinusKMinusOneSteps) {
  Heartbeat heartbeat;
  for (int n = 4; n <= 40; n += 3) {
    Random random(n);
    std::vector<Point> points(n);
    // At the last two scales no filter can decide.
    const double scale = n % 9 == 1 ? 1e-200 : n == 13 ? 1e200 : 1;
    for (Point& p : points) p = Point{random.unit(), std::pow(random.unit(), 1 + n % 4)} * scale;
    for (int k = 1; k <= n - 2; k += 1 + n / 12) {
      int steps = 0;
      for (int pivot = 0; pivot < n; ++pivot) {
        std::vector<Point> others = points;
        others.erase(others.begin() + pivot);
        turn_line(Inversion(points[pivot], others), k, heartbeat,
                  [&](int /*leaving*/, int /*entering*/) { ++steps; });
      }
      ASSERT_EQ(steps, 6 * k * (n - k - 1)) << n << " points, k = " << k;
    }
  }
}

TEST(Pivot, ItsFiltersAgreeWithTheIntegersOnPointsThatNearlyShareACircle) {
  for (int seed = 0; seed < 40; ++seed) {
    Random random(seed);
    std::vector<Point> ring(9);
    for (Point& p : ring) {
      const double angle = 6 * random.unit();
      p = Point{std::cos(angle), std::sin(angle)} * (1 + std::ldexp(random.unit(), -30 - seed % 24)) +
          Point{3.0 * (seed % 3), 0};
    }
    const Point pivot = ring.back();
    ring.pop_back();
    const Inversion images(pivot, ring);
    for (int a = 0; a < 8; ++a) {
      for (int c = 0; c < 8; ++c) {
        const auto [b, d] = std::pair{(a + 1) % 8, (c + 3) % 8};
        const int turn = images.turn(images.arrow(a, b), images.arrow(c, d));
        ASSERT_EQ(turn, exact::inverted_cross(pivot, ring[a], ring[b], ring[c], ring[d]));
        // Three images turn as their points lie about the circle through the pivot.
        if (b == d) {
          ASSERT_EQ(turn, in_circle(pivot, ring[a], ring[b], ring[c]));
        }
      }
    }
  }
}

/// Says whether the search came to a conclusion.
bool audit_pivot(const Scene& scene, Options options, int above_optimum, std::map<Rule, int>& uses) {
  const int optimum =
      solve(scene, {.measure = options.measure, .method = Method::brute, .bichromatic = options.bichromatic})
          .value;
  options.at_least = std::max(0, optimum + above_optimum);
  Plane plane(scene.points);
  Search search(plane, scene, options);
  SweepAuditor auditor(search, uses);
  search.auditor = &auditor;
  run_method(plane, search);
  if (search.is_done()) {
    EXPECT_EQ(search.is_satisfied(), above_optimum <= 0);
  }
  return search.is_done();
}

Options pivot_options(int seed) {
  return {.measure = seed % 2 == 0 ? Measure::depth : Measure::balanced,
          .method = Method::pivot,
          .bichromatic = seed % 3 == 0,
          .seed = 1U + seed};
}

TEST(Pivot, InGeneralPositionItDecidesEveryValueAndMeetsTheFloor) {
  std::map<Rule, int> uses;
  for (int seed = 0; seed < 90 && !HasFailure(); ++seed) {
    Random random(seed);
    Scene scene{std::vector<Point>(4 + seed % 37), generate_colors(4 + seed % 37, seed)};
    for (Point& p : scene.points)
      p = Point{random.unit() - 0.5, random.unit() - 0.5} * std::pow(random.unit(), seed % 5);
    SCOPED_TRACE(seed);
    for (const int above : {-1, 0, 1}) EXPECT_TRUE(audit_pivot(scene, pivot_options(seed), above, uses));
    EXPECT_TRUE(solve(scene, pivot_options(seed)).guarantee);
  }
  for (const Rule rule : {Rule::witness, Rule::outside, Rule::halving}) EXPECT_GT(uses[rule], 100);
}

TEST(Pivot, OnDegenerateSetsItSaysNothingFalse) {
  std::map<Rule, int> uses;
  for (int seed = 0; seed < 360 && !HasFailure(); ++seed) {
    const int n = 4 + (seed % 15 == 11 ? seed % 3 : seed % 19);  // That kind needs huge integers.
    const Scene scene{seed < 260 ? seeded_points(seed, n)
                                 : family_of(kHardFamilies[seed % kHardFamilies.size()].name, n + 10, seed)};
    const Scene colored{scene.points, generate_colors(count_of(scene.points), seed)};
    const Options options = pivot_options(seed + seed / 15);
    if (refusal_of([&] { solve(colored, {.bichromatic = options.bichromatic}); }) != "none") continue;
    SCOPED_TRACE(seed);
    for (const int above : {0, 1}) audit_pivot(colored, options, above, uses);
    const Result found = solve(colored, options);
    const Inspection seen = inspect(colored, found.pair.value());
    EXPECT_EQ(found.value, options.measure == Measure::depth ? seen.depth : seen.balanced);
  }
  EXPECT_GT(uses[Rule::witness], 1000);
}

TEST(VoronoiSearch, WithTrialsEqualsBruteAndBuildsAboutTwoDiagrams) {
  for (int seed = 0; seed < 240; ++seed) {
    const int n = 3 + (seed % 15 == 11 ? seed % 4 : seed % 23);
    const Scene scene{seeded_points(seed, n), generate_colors(n, seed)};
    Options options = pivot_options(seed + seed / 15);
    options.method = Method::brute;
    if (refusal_of([&] { solve(scene, options); }) != "none") continue;
    const int optimum = solve(scene, options).value;
    options.method = Method::voronoi;
    options.trials = std::array{kAutomaticTrials, 1, 3, 1'000'000}[seed / 2 % 4];
    const Result found = solve(scene, options);
    ASSERT_TRUE(found.value == optimum && found.optimal) << seed;
    options.at_least = optimum + seed % 2;
    ASSERT_EQ(solve(scene, options).pair.has_value(), seed % 2 == 0) << seed;
  }
  int diagrams = 0;
  for (unsigned seed = 0; seed < 10; ++seed) {
    Trace trace;
    solve_with_trace({generate_points("uniform", 70, seed)},
                     {.method = Method::voronoi, .trials = kAutomaticTrials, .seed = seed}, &trace);
    for (const Step& step : trace.steps) diagrams += static_cast<int>(step.kind == StepKind::deciding);
  }
  EXPECT_LE(diagrams, 24);
}

}  // namespace
}  // namespace diskdepth::test
