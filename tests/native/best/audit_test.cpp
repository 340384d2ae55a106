#include <gtest/gtest-spi.h>

#include "support/auditor.hpp"
#include "support/cases.hpp"
#include "support/families.hpp"
#include "support/rooms.hpp"

namespace diskdepth::test {
namespace {

/// The product's own thresholds; ones so low that a few dozen points take the paths of thousands; and budgets
/// that run out.
const std::array<Tuning, 3> kTunings{Tuning{},
                                     Tuning{.least_for_frames = 2,
                                            .least_sample = 3,
                                            .most_sample_misses = 0,
                                            .recent_witnesses = 5,
                                            .lowest_coarse_level = 1,
                                            .few_to_step = 6,
                                            .steps_per_point = 1,
                                            .few_to_pair = 3,
                                            .hints = 1,
                                            .swept_first = 0,
                                            .disks_tried = 1,
                                            .good_witness = 0},
                                     Tuning{.least_for_frames = 2,
                                            .least_sample = 3,
                                            .doubt = 0,
                                            .least_multiplicity = 1,
                                            .walk_budget = 2,
                                            .turn_budget = 20,
                                            .turn_depth = 6,
                                            .hints = 0}};

class Audit : public testing::Test {
 protected:
  /// Each measure, with the seed choosing the thresholds, the colours and whether it is a decision.
  void audit_all(Scene scene, int seed) {
    const int n = count_of(scene.points);
    scene.colors = generate_colors(n, seed);
    for (const Measure measure : kMeasures) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << " " << name_of(measure));
      Options options{.measure = measure, .bichromatic = seed % 4 == 1, .seed = 1U + seed};
      if (seed % 7 == 3) options.at_least = n / 2 - 1 - seed % 5;
      const bool has_pairs = refusal_of([&] { check_scene(scene), check_options(scene, options); }) == "none";
      if (has_pairs) audit(scene, options, kTunings[(seed + seed / 15) % 3], uses_, seed % 11 == 5);
    }
  }
  void expect_uses(std::initializer_list<Rule> rules) {
    for (const Rule rule : rules) EXPECT_GT(uses_[rule], 100) << "Rule " << static_cast<int>(rule);
  }

  std::map<Rule, int> uses_;
};

TEST_F(Audit, SmallDegenerateSets) {
  for (int seed = 0; seed < 450 && !HasFailure(); ++seed)
    audit_all({seeded_points(seed, seed % 15 == 11 ? 2 + seed % 13 : 4 + seed % 29)}, seed);
  expect_uses({Rule::counted, Rule::witness, Rule::outside, Rule::halving, Rule::boxes});
}

TEST_F(Audit, HardFamilies) {
  for (int seed = 0; seed < 6 * count_of(kHardFamilies) && !HasFailure(); ++seed)
    audit_all({family_of(kHardFamilies[seed / 6].name, 30 + seed % 41, seed)}, seed);
  expect_uses({Rule::witness, Rule::outside, Rule::halving, Rule::repeated, Rule::boxes, Rule::listed});
}

TEST_F(Audit, Mixtures) {
  for (int seed = 0; seed < 150 && !HasFailure(); ++seed) audit_all({mixture_of(36 + seed % 31, seed)}, seed);
  expect_uses({Rule::witness, Rule::outside, Rule::listed, Rule::boxes});
}

TEST_F(Audit, RegularPolygonsWithTheirCentreOrAFarPoint) {
  for (int seed = 0; seed < 36 && !HasFailure(); ++seed) {
    Scene scene{family_of("regular", 45 + seed, 0)};
    scene.points.push_back({seed % 4 == 2 ? 1e9 : 0, 0});
    audit_all(scene, seed);
  }
  expect_uses({Rule::witness, Rule::outside});
}

TEST_F(Audit, RepeatedPoints) {
  for (int seed = 0; seed < 240 && !HasFailure(); ++seed) {
    Random random(seed);
    Scene scene{family_of(std::array{"gaussian", "counts", "grid", "regular", "road"}[seed % 5],
                          12 + seed / 8, seed)};
    // So many copies that the tree's samples tie among them, now and then.
    for (int copies = seed % 40 == 4 ? 110 : 2 + random.below(22); copies > 0; --copies)
      scene.points.push_back(scene.points[random.below(1 + seed / 3 % 3)]);
    audit_all(scene, seed);
  }
  expect_uses({Rule::repeated, Rule::opposite, Rule::tangent});
}

TEST_F(Audit, SizesBeyondTheFilters) {
  const std::array sizes{1e-320, 1e-200, 1e-60, 1e60, 1e200, 1.7e308};
  for (int seed = 0; seed < 72 && !HasFailure(); ++seed) {
    Draw draw{Random(seed)};
    // A repeated origin, and points of two sizes about it. Every third scene has only one size.
    Scene scene{std::vector<Point>(2 + seed % 7)};
    for (int i = 0; i < 14; ++i)
      scene.points.push_back(draw.direction() * draw.unit() *
                             (i % 4 == 0 || seed % 3 == 0 ? sizes[seed / 3 % 6] : 1));
    if (seed % 18 == 6) {
      for (Point& p : scene.points) p.x += 1;
    }
    if (seed >= 36) scene.points.push_back({seed % 2 == 0 ? 5e-324 : 1e-305, 0});
    audit_all(scene, seed);
  }
  expect_uses({Rule::counted, Rule::repeated, Rule::boxes});
}

TEST_F(Audit, FewPositionsInBothColours) {
  for (int seed = 0; seed < 800 && !HasFailure(); ++seed) {
    Random random(seed);
    const auto any = [&] { return std::array{0.0, 1.0, seed % 3 == 0 ? 5e-324 : 2}[random.below(3)]; };
    Scene scene;
    for (int i = 0; i < 3 + seed % 9; ++i)
      scene.points.push_back(random.below(2) == 0 ? Point{} : Point{any(), any()});
    audit_all(scene, seed);
  }
  expect_uses({Rule::counted, Rule::repeated, Rule::boxes});
}

TEST_F(Audit, RoundSets) {
  for (int seed = 0; seed < 60 && !HasFailure(); ++seed) {
    Draw draw{Random(seed)};
    Scene scene;
    const auto add = [&](double turn) {
      scene.points.push_back(Point{seed % 3 * 1e3, 0} +
                             Draw::at_turn(turn) * (1 + seed % 4 * 1e-12 * draw.unit()));
    };
    for (int i = 0; i < 30 + seed; ++i) {
      const double turn = draw.unit();
      add(turn);
      // A pair that is antipodal, or misses that by some power of ten, may hold both halves.
      if (i == 0) add(turn + 0.5 + std::pow(10, -(seed % 20)));
    }
    audit(scene, {.measure = Measure::diametral}, {}, uses_);
  }
  expect_uses({Rule::boxes});
}

TEST_F(Audit, Polygons) {
  for (int seed = 0; seed < 90 && !HasFailure(); ++seed)
    audit_all(seed % 4 == 0 ? lattice_room(seed / 4, 16) : seeded_room(seed, 6 + seed % 27), seed);
  expect_uses({Rule::witness, Rule::outside, Rule::wall, Rule::balls});
}

TEST_F(Audit, TurnedPolygonsWithFewPointsAndCopies) {
  for (int seed = 0; seed < 240 && !HasFailure(); ++seed) {
    Scene scene = lattice_room(seed, seed % 3 == 0 ? 14 : 2 + seed % 5);
    scene.points.insert(scene.points.begin(), seed % 4, Point(scene.points[0]));
    const Point way = Draw::at_turn(seed % 7 / 50.0);
    for (std::vector<Point>* list : {&scene.points, &scene.polygon})
      for (Point& p : *list) p = way * p.x + left_normal(way) * p.y;
    audit_all(scene, seed);
  }
  expect_uses({Rule::wall, Rule::balls});
}

TEST(SweepAuditor, CatchesAFalseStatementAndAPairLeftOut) {
  static const Scene scene{generate_points("uniform", 9, 1)};
  static const Options options;
  static Plane plane(scene.points);
  static Search search(plane, scene, options);
  static std::map<Rule, int> uses;
  static SweepAuditor auditor(search, uses);
  search.auditor = &auditor;
  EXPECT_FATAL_FAILURE(search.conclude(), "Nothing rules out");
  EXPECT_FATAL_FAILURE(search.rule_out(Rule::witness, 0, [](Pair /*any*/) { return true; }), "is false of");
}

}  // namespace
}  // namespace diskdepth::test
