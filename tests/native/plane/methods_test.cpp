#include "plane/methods.hpp"

#include <gtest/gtest.h>

#include <numbers>

#include "api/studies.hpp"
#include "app/generators.hpp"
#include "geometry/ring_fit.hpp"
#include "plane/best/opposite_disks.hpp"
#include "plane/best/ring_tree.hpp"
#include "plane/best/tangent_disks.hpp"
#include "plane/paper/enclosing.hpp"
#include "support/cases.hpp"
#include "support/families.hpp"

namespace diskdepth::test {
namespace {

Scene colored(int seed, int n) {
  Scene scene{seeded_points(seed, n), generate_colors(n, seed)};
  if (seed % 2 == 0) std::fill_n(scene.colors.begin(), n / 2, Color::red);
  scene.colors[0] = Color::red;
  scene.colors[1] = Color::blue;
  return scene;
}

void expect_optimum(const Scene& scene, Options options, Method method) {
  options.method = Method::brute;
  const int optimum = solve(scene, options).value;
  options.method = method;
  const Result result = solve(scene, options);
  ASSERT_EQ(result.value, optimum);
  ASSERT_TRUE(result.optimal);
  ASSERT_EQ(value_of(scene, result.pair.value(), options.measure), optimum);
  ASSERT_TRUE(!options.bichromatic || scene.colors[result.pair->p] != scene.colors[result.pair->q]);
  options.at_least = optimum;
  ASSERT_EQ(solve(scene, options).value, optimum);
  options.at_least = optimum + 1;
  ASSERT_FALSE(solve(scene, options).pair);
}

TEST(Best, EqualsBruteOnSeededSets) {
  for (int seed = 0; seed < 450; ++seed) {
    const Scene scene = colored(seed, seed % 15 == 11 ? 2 + seed % 13 : 2 + seed % 31);
    for (const Measure measure : kMeasures) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << " " << name_of(measure));
      expect_optimum(scene, {.measure = measure, .bichromatic = seed % 4 == 0}, Method::best);
    }
  }
}

TEST(Best, EqualsBruteOnSetsLargeEnoughToPruneBlocks) {
  for (int seed = 0; seed < 15; ++seed) {
    for (const Measure measure : kMeasures) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << " " << name_of(measure));
      expect_optimum(colored(seed, 70 + seed), {.measure = measure, .bichromatic = seed % 4 == 1},
                     Method::best);
    }
  }
}

TEST(Best, DiametralEqualsBruteOnPointsThatNearlyShareACircle) {
  int round_scenes = 0;
  for (int seed = 0; seed < 420; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int n = 8 + random.below(50);
    const double stray = std::array{0.0, 1e-15, 1e-12, 1e-8, 1e-5, 1e-3, 3e-2}[seed % 7];
    const Point center = Point{1, -2} * std::array{0.0, 0.3, 1e4}[seed % 3];
    Scene scene = colored(seed, n);
    for (int i = 0; i < n; ++i) {
      // Anywhere; a regular polygon; its corners drawn with repeats; two clumps, opposite or not quite.
      const double turns =
          std::array{random.unit(), 1.0 * i / n, random.below(12) / 12.0,
                     i % 2 * 0.5 + (i < 2 ? 0.25 : 0.002 * random.unit()), 0.52 * random.unit()}[seed % 5];
      const double angle = 2 * std::numbers::pi * turns;
      scene.points[i] = center + Point{std::cos(angle), std::sin(angle)} * (1 + stray * random.unit());
    }
    round_scenes += static_cast<int>(ring_of(scene.points).has_value());
    expect_optimum(scene, {.measure = Measure::diametral, .bichromatic = seed % 4 == 0}, Method::best);
  }
  EXPECT_GT(round_scenes, 350);
}

TEST(Best, EqualsBruteOnTheHardFamilies) {
  int seed = 0;
  for (const Family& family : kHardFamilies) {
    for (const Measure measure : kMeasures) {
      SCOPED_TRACE(testing::Message() << family.name << " " << name_of(measure));
      const int n = 40 + ++seed % 37;
      expect_optimum({family_of(family.name, n, seed), generate_colors(n, seed)},
                     {.measure = measure, .bichromatic = seed % 4 == 0}, Method::best);
    }
  }
}

TEST(Best, EqualsBruteOnSetsLargeEnoughToBeSampled) {
  for (const char* const family : {"ring", "heavy-tails", "arms", "distant-clusters"}) {
    SCOPED_TRACE(family);
    // Few red points keep brute force quick.
    Scene scene{family_of(family, 850, 1), std::vector<Color>(850, Color::blue)};
    std::fill_n(scene.colors.begin() + 400, 3, Color::red);
    const Measure measure = family == std::string("arms") ? Measure::depth : Measure::balanced;
    expect_optimum(scene, {.measure = measure, .bichromatic = true}, Method::best);
  }
}

TEST(Best, EqualsBruteAmongRepeatedPoints) {
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Scene scene{family_of(seed % 2 == 0 ? "gaussian" : "counts", 20 + seed / 2, seed)};
    for (int copies = 4 + random.below(20); copies > 0; --copies)
      scene.points.push_back(scene.points[random.below(1 + seed % 3)]);
    for (const Measure measure : {Measure::depth, Measure::balanced})
      expect_optimum(scene, {.measure = measure}, Method::best);
  }
}

TEST(Best, EqualsBruteAmongColouredRepeatsOnLatticesAndCircles) {
  for (int seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Scene scene{
        family_of(std::array{"gaussian", "counts", "grid", "regular"}[seed % 4], 12 + seed / 3, seed)};
    if (seed % 8 == 3) scene.points[0] = {};
    for (int copies = 2 + random.below(22); copies > 0; --copies)
      scene.points.push_back(scene.points[random.below(1 + seed % 3)]);
    scene.colors = generate_colors(count_of(scene.points), seed);
    for (const Measure measure : {Measure::depth, Measure::balanced})
      expect_optimum(scene, {.measure = measure, .bichromatic = seed % 5 < 2}, Method::best);
  }
}

TEST(Best, FindsABalancedPairThatSharesItsCircleWithARepeatedPoint) {
  Scene scene{{{0, 0}, {0, 0}, {1, 0}}};
  for (int i = 0; i < 9; ++i) scene.points.push_back({1.0 * (i % 3), std::floor(i / 3.0)});
  // Half of the other points would allow 3.
  EXPECT_EQ(solve(scene, {.measure = Measure::balanced}).value, 4);
}

TEST(Best, EqualsBruteBesideFarOutliers) {
  int under_ceiling = 0;
  for (int seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Scene scene{family_of(seed % 3 == 0 ? "grid" : "uniform", 10 + seed / 4, seed)};
    const double far = std::array{1e3, 1e5, 1e9, 1e200}[seed % 4];
    for (int i = 0; i <= seed % 5; ++i) scene.points.push_back(Draw::at_turn(random.unit()) * far);
    scene.colors = generate_colors(count_of(scene.points), seed);
    const Options options{.bichromatic = seed % 7 < 4};
    expect_optimum(scene, options, Method::best);
    under_ceiling += static_cast<int>(solve(scene, options).value < half_ceiling(count_of(scene.points)));
  }
  EXPECT_GT(under_ceiling, 10);
}

TEST(OppositeDisks, RuleOutMostPairsAndNoneAboveTheBar) {
  int ruled_out = 0;
  int pairs = 0;
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene{family_of(std::array{"uniform", "grid", "triples"}[seed % 3], 20 + seed / 3, seed)};
    const int bar = half_ceiling(count_of(scene.points)) - 1 + seed % 4;
    const Options options{.at_least = bar + 1};
    Plane plane(scene.points);
    Search search(plane, scene, options);
    std::vector<Image> images;
    for (const Point p : scene.points) images.push_back({p, count_of(images)});
    const PairBounds pair_bounds = turn_opposite_disks(search, images);
    for_each_pair(search, [&](Pair pair) {
      ++pairs;
      if (pair_bounds[pair.p].is_exceptional || pair_bounds[pair.q].is_exceptional ||
          pair_bounds[pair.p].with_ordinary > bar)
        return true;
      ++ruled_out;
      EXPECT_LE(value_of(scene, pair, Measure::depth), bar);
      return true;
    });
  }
  EXPECT_GT(ruled_out, pairs / 3);
}

TEST(TangentDisks, HoldOnlyPairsThatDoNotBeatTheBar) {
  int held = 0;
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    Scene scene{family_of(seed % 2 == 0 ? "uniform" : "grid", 25, seed)};
    scene.points.resize(33, scene.points[0]);
    TangentDisks rims(scene.points);
    const int bar = random.below(14);
    rims.add(0, 1, {random.below(5) - 2.0, random.below(5) - 2.0}, bar);
    for (int other = 1; other < 25; ++other) {
      if (!rims.hold(0, other)) continue;
      ++held;
      ASSERT_LE(inspect(scene, {0, other}).balanced, bar) << seed;
    }
  }
  EXPECT_GT(held, 200);
}

TEST(Best, FindsTheOneCollinearTripleThatBeatsTheCeiling) {
  for (int seed = 0; seed < 40; ++seed) {
    Scene scene{generate_points("uniform", 200, seed)};
    for (int i = 0; i < 200; ++i) scene.points[i].y = (scene.points[i].y + 1) * (i % 2 == 0 ? 1 : -1);
    scene.points.insert(scene.points.end(), {{-900, 0}, {50, 0}, {1000, 0}});
    if (seed % 2 == 0) {
      for (Point& p : scene.points) p = {p.y, p.x};
    }
    ASSERT_EQ(solve(scene).value, 101);
  }
}

TEST(Best, ALongSearchReportsTheCeilingAndGivesTheSamePair) {
  const Scene scene{generate_points("arms", 60000, 1)};
  int reported = 0;
  const Options watched{.on_progress = [&](const Progress& progress) {
    if (progress.fraction > 0) reported = std::max(reported, progress.bound);
    return true;
  }};
  Plane plane(scene.points);
  Search search(plane, scene, watched);
  search_deepest(plane, search);
  EXPECT_EQ(reported, 29999);
  EXPECT_EQ(search.best(), solve(scene).pair);
}

TEST(Best, AStartingPairChangesNoValue) {
  const Scene scene{generate_points("arms", 60, 1)};
  for (const Pair start : {Pair{3, 9}, Pair{5, 5}, Pair{-1, 900}})
    EXPECT_EQ(solve(scene, {.start = start}).value, solve(scene).value);
}

TEST(VoronoiSearch, EqualsBruteOnSeededSets) {
  for (int seed = 0; seed < 150; ++seed) {
    const Scene scene = colored(seed, seed % 15 == 11 ? 2 + seed % 8 : 2 + seed % 23);
    for (const Measure measure : {Measure::depth, Measure::balanced}) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << " " << name_of(measure));
      expect_optimum(scene, {.measure = measure, .bichromatic = seed % 4 == 0}, Method::voronoi);
    }
  }
}

TEST(VoronoiSearch, InGeneralPositionTheFirstUnmarkedPairSucceeds) {
  Trace trace;
  const Result result = solve_with_trace({generate_points("uniform", 30, 4)},
                                         {.method = Method::voronoi, .at_least = 6}, &trace);
  const auto is_marked = [&](Pair pair) {
    return std::any_of(trace.steps.begin(), trace.steps.end(),
                       [&](const Step& s) { return s.kind == StepKind::marked && s.pair == pair; });
  };
  const std::vector<Pair> pairs = all_pairs({generate_points("uniform", 30, 4)});
  EXPECT_EQ(*std::find_if_not(pairs.begin(), pairs.end(), is_marked), result.pair);
}

void expect_floor(const Scene& scene, const Options& options, int floor) {
  const Result result = solve(scene, options);
  ASSERT_EQ(result.guarantee, floor);
  ASSERT_GE(result.value, floor);
  ASSERT_EQ(result.value, value_of(scene, result.pair.value(), options.measure));
}

TEST(Methods, MeetTheirFloorsInGeneralPosition) {
  for (int seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    const int n = 3 + seed % 60;
    const Scene scene{
        generate_points(std::array{"uniform", "gaussian", "clusters", "arms"}[seed % 4], n, seed),
        generate_colors(n, seed)};
    const Options random{.measure = kMeasures[seed % 2],
                         .method = Method::random,
                         .bichromatic = seed % 3 == 0,
                         .alpha = 0.1 + 0.2 * (seed % 5)};
    expect_floor(scene, random,
                 floor_for_share(population_of(scene, random.bichromatic), random.measure, random.alpha));
    expect_floor(scene, {.measure = Measure::diametral, .method = Method::enclosing}, (n + 2) / 3 - 1);
    Scene convex{generate_points("convex", n, seed)};
    for (Point& p : convex.points) p.x *= 1 + seed % 7;
    Random(seed).shuffle(convex.points);
    expect_floor(convex, {.method = Method::convex, .seed = 1U + seed}, (n + 2) / 3 - 1);
  }
}

TEST(Methods, EndWithATrueValueOnDegenerateSets) {
  for (int seed = 0; seed < 450; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene{seeded_points(seed, 2 + seed % 23)};
    expect_floor(scene, {.measure = Measure::diametral, .method = Method::enclosing},
                 floor_of_a_third(count_of(scene.points)));
    for (const Method method : {Method::random, Method::convex}) {
      const std::string refusal = refusal_of([&] {
        const Result result = solve(scene, {.method = method});
        EXPECT_EQ(result.value, value_of(scene, result.pair.value(), Measure::depth));
        const int floor = method == Method::convex
                              ? floor_of_a_third(count_of(scene.points))
                              : floor_for_share(population_of(scene, false), Measure::depth, 0.5);
        // A method may miss the floor only where no pair reaches it.
        const bool is_void = solve(scene, {.method = Method::brute}).value < floor;
        EXPECT_EQ(result.guarantee, is_void ? std::nullopt : std::optional(floor));
      });
      ASSERT_TRUE(refusal == "none" || (method == Method::convex && refusal.starts_with("not-convex")))
          << refusal;
    }
  }
}

TEST(Convex, NamesAPointInsideAndAcceptsPointsOnEdges) {
  Scene scene{{{0, 0}, {2, 0}, {4, 0}, {4, 2}, {4, 4}, {0, 4}, {0, 2}, {0, 0}, {4, 4}}};
  EXPECT_EQ(refusal_of([&] { solve(scene, {.method = Method::convex}); }), "none");
  scene.points.push_back({1, 2});
  EXPECT_NE(refusal_of([&] { solve(scene, {.method = Method::convex}); }).find("point 9 lies inside"),
            std::string::npos);
}

/// Some of the 36 lattice points at a distance of 65 from the origin. Most triples of them are obtuse.
std::vector<Point> on_one_circle(int seed) {
  std::vector<Point> points;
  for (int x = -65; x <= 65; ++x) {
    for (int y = -65; y <= 65; ++y) {
      if (x * x + y * y == 65 * 65) points.push_back({1.0 * x, 1.0 * y});
    }
  }
  Random(seed).shuffle(points);
  points.resize(4 + seed % 9);
  return points;
}

TEST(Enclosing, TheDiskHoldsEverythingAndItsSupportSurroundsItsCentre) {
  for (int seed = 0; seed < 2600; ++seed) {
    Scene scene{seeded_points(seed, seed < 30 ? 900 : 2 + seed % 29)};
    if (seed >= 600) scene.points = on_one_circle(seed);
    const Options options;
    Plane plane(scene.points);
    Search search(plane, scene, options);
    const Support support = smallest_enclosing_disk(plane, search);
    const Point p = scene.points[support.pair.p];
    const Point q = scene.points[support.pair.q];
    for (const Point x : scene.points) {
      ASSERT_GE(support.third < 0 ? diametral(p, q, x) : in_disk(p, q, scene.points[support.third], x), 0)
          << seed;
    }
    if (support.third < 0) continue;
    const Point r = scene.points[support.third];
    ASSERT_LE(std::max({diametral(p, q, r), diametral(q, r, p), diametral(r, p, q)}), 0) << seed;
  }
}

}  // namespace
}  // namespace diskdepth::test
