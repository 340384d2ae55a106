#include "geometry/predicates.hpp"

#include <gtest/gtest.h>

#include "geometry/random.hpp"
#include "geometry/selection.hpp"
#include "support/cases.hpp"
#include "support/definitions.hpp"

namespace diskdepth::test {
namespace {

void expect_exact_signs(const std::vector<Point>& at) {
  const Definitions exact(at);
  ASSERT_EQ(orientation(at[0], at[1], at[2]), exact.side(0, 1, 2).sign());
  ASSERT_EQ(diametral(at[0], at[1], at[2]), -exact.power(0, 1, 2).sign());
  ASSERT_EQ(in_circle(at[0], at[1], at[2], at[3]),
            (exact.power(0, 1, 2) * exact.side(0, 1, 3) - exact.power(0, 1, 3) * exact.side(0, 1, 2)).sign());
}

TEST(Predicates, AgreeWithIntegersOnDegenerateInputAndUseBothExactStages) {
  exact::stage_counts() = {};
  for (int seed = 0; seed < 6000; ++seed) expect_exact_signs(seeded_points(seed, 4));
  EXPECT_GT(exact::stage_counts().machine, 100U);
  EXPECT_GT(exact::stage_counts().unbounded, 100U);
}

TEST(Predicates, AreRightAtEveryMagnitudeFromSubnormalToLargest) {
  Random random(1);
  for (int round = 0; round < 6000; ++round) {
    const std::array<int, 2> exponents{random.below(2094) - 1074, random.below(2094) - 1074};
    const auto coordinate = [&] { return std::ldexp(random.below(31) - 15, exponents[random.below(2)]); };
    std::vector<Point> at(4);
    for (Point& p : at) p = {coordinate(), coordinate()};
    expect_exact_signs(at);
  }
}

TEST(Predicates, TwiceThePrecisionPartsPointsThatMissALineByARounding) {
  Random random(4);
  exact::stage_counts() = {};
  for (int round = 0; round < 4000; ++round) {
    const double size = std::ldexp(1, random.below(800) - 400);
    std::vector<Point> at(3);
    for (Point& p : at) p = Point{1, 0.37} * (size * std::ldexp(random.unit(), -random.below(12)));
    ASSERT_EQ(orientation(at[0], at[1], at[2]), Definitions(at).side(0, 1, 2).sign());
  }
  EXPECT_LT(exact::stage_counts().machine + exact::stage_counts().unbounded, 40U);
}

TEST(Predicates, TwiceThePrecisionPartsPointsThatMissACircleByARoundingOrDifferVastlyInSize) {
  Random random(5);
  exact::stage_counts() = {};
  for (int round = 0; round < 4000; ++round) {
    const double radius = std::ldexp(1, random.below(1800) - 900);
    std::vector<Point> at(4);
    for (Point& p : at) {
      const double angle = 7 * random.unit();
      p = Point{std::cos(angle), std::sin(angle)} *
          (round % 2 == 0 ? radius : std::ldexp(1, random.below(1800) - 900));
    }
    const Definitions exact(at);
    ASSERT_EQ(
        in_circle(at[0], at[1], at[2], at[3]),
        (exact.power(0, 1, 2) * exact.side(0, 1, 3) - exact.power(0, 1, 3) * exact.side(0, 1, 2)).sign());
  }
  EXPECT_LT(exact::stage_counts().machine + exact::stage_counts().unbounded, 40U);
}

TEST(Predicates, TheFilterAloneDecidesGeneralPosition) {
  exact::stage_counts() = {};
  for (int seed = 0; seed < 1500; seed += 15) expect_exact_signs(seeded_points(seed, 4));
  EXPECT_EQ(exact::stage_counts().machine + exact::stage_counts().unbounded, 0U);
}

TEST(Selector, AgreesWithSortingWithAndWithoutTies) {
  Random random(2);
  Selector select;
  for (int round = 0; round < 200; ++round) {
    std::vector<double> values(1 + random.below(1500));
    for (double& value : values) value = round % 2 == 0 ? random.unit() : random.below(4);
    const int rank = random.below(count_of(values));
    const double selected = select(values, rank);
    std::sort(values.begin(), values.end());
    ASSERT_EQ(selected, values[rank]);
  }
}

}  // namespace
}  // namespace diskdepth::test
