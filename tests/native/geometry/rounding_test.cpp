// The error bounds of docs/rounding.md against exact arithmetic, on input where terms cancel.
#include <gtest/gtest.h>

#include "geometry/kd_tree.hpp"
#include "geometry/lift.hpp"
#include "geometry/spread.hpp"
#include "geometry/twofold.hpp"
#include "plane/best/diametral_disks.hpp"
#include "plane/best/median_level.hpp"
#include "plane/best/opposite_disks.hpp"
#include "plane/best/round_set.hpp"
#include "plane/best/tangent_disks.hpp"
#include "plane/best/witness.hpp"
#include "plane/paper/enclosing.hpp"
#include "plane/paper/sweep.hpp"
#include "support/definitions.hpp"
#include "support/families.hpp"

namespace diskdepth {

struct SpreadUnderTest {
  static auto map_of(const Spread& spread) {
    return std::tuple{std::array{spread.column(0), spread.column(1), spread.column(2), spread.column(3)},
                      spread.origin_, spread.scale_};
  }
};

namespace test {
namespace {

/// An integer times a power of two: closed under the ring's operations, with no rounding.
class Exact {
 public:
  Exact(double value) {  // NOLINT(google-explicit-constructor): formulas mix it with doubles
    whole_ = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent_), 53));
    exponent_ -= 53;
  }
  static Exact power_of_two(int exponent) {
    Exact power = 1.0;
    power.exponent_ += exponent;
    return power;
  }
  friend Exact operator*(Exact a, const Exact& b) {
    a.whole_ *= b.whole_;
    a.exponent_ += b.exponent_;
    return a;
  }
  friend Exact operator+(Exact a, Exact b) {
    if (a.exponent_ > b.exponent_) std::swap(a, b);
    a.whole_ += b.whole_ * (Integer(1) << (b.exponent_ - a.exponent_));
    return a;
  }
  friend Exact operator-(const Exact& a, const Exact& b) { return a + b * -1.0; }
  friend bool operator<=(const Exact& a, const Exact& b) { return (a - b).whole_ <= 0; }

 private:
  Integer whole_;
  int exponent_ = 0;
};

/// Whether top / bottom is within `error` of `value`, for a positive bottom.
bool is_near(double value, double error, const Exact& top, const Exact& bottom = 1.0) {
  return (Exact(value) - error) * bottom <= top && top <= (Exact(value) + error) * bottom;
}

Exact squared_distance(Point a, Point b) {
  return (Exact(a.x) - b.x) * (Exact(a.x) - b.x) + (Exact(a.y) - b.y) * (Exact(a.y) - b.y);
}

class Rounding : public testing::TestWithParam<const char*> {
 protected:
  static constexpr int kSize = 60;
  /// Goes through triples of the family's points.
  void for_each_triple(const std::function<void(Point, Point, Point)>& check) const {
    for (int i = 0; i < 10 * kSize && !HasFailure(); ++i)
      check(points[i % kSize], points[(i + 1 + i / kSize) % kSize], points[(i + 20 + i / kSize) % kSize]);
  }

  std::vector<Point> points = family_of(GetParam(), kSize, 1);
};

TEST_P(Rounding, TermsAndFineTerms) {
  for_each_triple([](Point p, Point q, Point x) {
    const Exact side = (Exact(q.x) - p.x) * (Exact(x.y) - p.y) - (Exact(q.y) - p.y) * (Exact(x.x) - p.x);
    for (const Term term : {side_term(p, q, x), fine_side_term(p, q, x)})
      EXPECT_TRUE(is_near(term.value, term.error(), side));
    const Exact power = (Exact(x.x) - p.x) * (Exact(x.x) - q.x) + (Exact(x.y) - p.y) * (Exact(x.y) - q.y);
    EXPECT_TRUE(is_near(power_term(p, q, x).value, power_term(p, q, x).error(), power));
  });
}

TEST_P(Rounding, CircleTerms) {
  const auto side = [](Point p, Point q, Point x) {
    return (Exact(q.x) - p.x) * (Exact(x.y) - p.y) - (Exact(q.y) - p.y) * (Exact(x.x) - p.x);
  };
  const auto power = [](Point p, Point q, Point x) {
    return (Exact(x.x) - p.x) * (Exact(x.x) - q.x) + (Exact(x.y) - p.y) * (Exact(x.y) - q.y);
  };
  for_each_triple([&, y = points[0]](Point p, Point q, Point x) {
    const Exact circle = power(p, q, x) * side(p, q, y) - power(p, q, y) * side(p, q, x);
    EXPECT_TRUE(is_near(circle_term(p, q, x, y).value, circle_term(p, q, x, y).error(), circle));
    const auto [fine, exponent] = fine_circle_term(p, q, x, y);
    EXPECT_TRUE(is_near(fine.value, fine.error(), circle, Exact::power_of_two(exponent)));
  });
}

TEST_P(Rounding, PowerToACircle) {
  for_each_triple([](Point p, Point q, Point x) {
    const Disk circle = circumdisk(p, q, x);
    const double squared = circle.radius * circle.radius;
    const double power = power_to(circle, q);
    const double error = kRoundoff * (std::abs(power) + 32 * kRoundoff * (squared + std::abs(power)));
    EXPECT_TRUE(is_near(power, error, squared_distance(q, circle.center) - squared));
  });
}

TEST_P(Rounding, ProjectionsHeightsAndCurvatures) {
  Random random(1);
  for_each_triple([&](Point p, Point q, Point /*x*/) {
    const Point offset = q - p;
    const double slope = std::abs(offset.y) < std::abs(offset.x) ? offset.y / offset.x : random.unit();
    const Dual dual{offset.y, offset.x, 0};
    const Exact projection = (Exact(q.y) - p.y) - (Exact(q.x) - p.x) * slope;
    EXPECT_TRUE(is_near(dual.at(slope), Slopes{slope, slope, 0}.slack(dual), projection));

    const Exact squared = squared_distance(p, q);
    const Interval height = height_of({offset / dot(offset, offset)}, slope, slope);
    EXPECT_TRUE(squared * height.low <= projection && projection <= squared * height.high);
    const Interval bend = curvature(p, {-slope, 1}, q);
    EXPECT_TRUE(squared * bend.low <= projection && projection <= squared * bend.high);
  });
}

TEST_P(Rounding, TheLiftOrdersPointsAsTheirDistancesDo) {
  const Lift lift(points);
  int decided = 0;
  // Where the determinant of four lifted points exceeds what their slacks allow, its sign is the predicate's.
  for (int i = 0; i + 3 < kSize; ++i) {
    const auto at = [&](int j) { return Vector{lift.x[i + j], lift.y[i + j], lift.z[i + j]}; };
    double slack = 0;
    double size = 0;
    for (int j = 0; j < 4; ++j)
      std::tie(slack, size) = std::pair{slack + lift.slack[i + j], size + sum_norm(at(j) - at(0))};
    const double volume = dot(cross(at(1) - at(0), at(2) - at(0)), at(3) - at(0));
    if (std::abs(volume) <= 6 * slack * size * size) continue;
    ++decided;
    EXPECT_EQ(volume < 0 ? 1 : -1, in_circle(points[i], points[i + 1], points[i + 2], points[i + 3]));
  }
  EXPECT_TRUE(decided > 0 || GetParam() == std::string("rounded-line"));
}

TEST_P(Rounding, EveryBoxOfTheTreeHoldsTheTrueImagesOfItsPoints) {
  for (const auto surface : {Spread::Surface::paraboloid, Spread::Surface::sphere}) {
    const Spread spread(points, surface);
    const auto [columns, origin, scale] = SpreadUnderTest::map_of(spread);
    std::vector<Cuboid> boxes(kSize);
    for (int i = 0; i < kSize; ++i) boxes[i] = spread.box(i);
    const SpaceTree tree(boxes, true);
    Random random(1);
    for (int leaf = 0; leaf < kSize; ++leaf) {
      const Point p = points[tree.point_at(leaf)];
      const Exact z = squared_distance(p, origin) * scale * scale;
      const std::array<Exact, 4> lifted{(Exact(p.x) - origin.x) * scale, (Exact(p.y) - origin.y) * scale, z,
                                        1.0};
      const Exact bottom = surface == Spread::Surface::sphere ? z + 1.0 : 1.0;
      // A plane through neighbours lies along their nodes' frames, where the ranges are narrowest.
      const auto near = [&](int i) {
        return tree[0].sample[leaf / 4 * 4 + i] - tree[0].sample[leaf / 4 * 4];
      };
      const Vector normal = leaf % 2 == 0
                                ? normalized(cross(near(1), near(2)))
                                : Vector{random.unit() - 0.5, random.unit() - 0.5, random.unit() - 0.5};
      Exact top = 0.0;
      for (int i = 0; i < 12; ++i) top = top + lifted[i / 3] * columns[i / 3][i % 3] * normal[i % 3];
      for (int level = 0; level < tree.height(); ++level) {
        const auto [low, high] = tree[level].range(leaf >> (2 * level), normal);
        ASSERT_TRUE(bottom * low <= top && top <= bottom * high);
      }
    }
  }
}

TEST_P(Rounding, AVerdictOnDiametralDisksIsTrueOfEveryPair) {
  Plane plane(points);
  const Options options;
  Search search(plane, {points}, options);
  const Disk ring = smallest_enclosing_disk(plane, search).disk;
  const auto tree_of = [&](int first, int size) {
    std::vector<int> items(size);
    std::iota(items.begin(), items.end(), first);
    return RingTree(points, items, ring);
  };
  int decided = 0;
  // The regular polygon's points i and i + 30 are antipodal, so that their disk is the ring up to rounding.
  for (int i = 0; i < 25 * 58 * 2; ++i) {
    const auto [p, x, size] = std::tuple{i % 25, i / 25 % 58, 1 + i / (25 * 58)};
    const std::array trees{tree_of(p, size), tree_of(p + 30, size), tree_of(x, size)};
    const auto containment = DiametralDisks(trees[0].root(), trees[1].root(), ring).judge(trees[2].root());
    if (containment == Containment::open || (size > 1 && containment == Containment::inside)) continue;
    ++decided;
    for (int k = 0; k < size * size * size; ++k)
      ASSERT_EQ(exact::diametral(points[p + k % 2], points[p + 30 + k / 2 % 2], points[x + k / 4]),
                containment == Containment::inside ? 1 : -1);
  }
  EXPECT_GT(decided, 1000);
}

TEST(RoundSet, APairThatIsNotAntipodalMissesAllThatLiesBeyondOneSideOfItsStrip) {
  int missed = 0;
  for (int seed = 0; seed < 3000; ++seed) {
    // The pair is from nearly antipodal to hardly so, and the third point from beside an end to far from it.
    Draw draw{Random(seed)};
    const Disk ring{{seed % 3 * 1e3, 0}, 1};
    const double turn = draw.unit();
    const auto near = [&](double middle, double most) {
      const double aside = (draw.unit() - 0.5) * std::pow(10, -most * draw.unit());
      return ring.center + Draw::at_turn(middle + aside) * (1 + seed % 2 * 1e-11 * (draw.unit() - 0.5));
    };
    const std::vector<Point> points{ring.center + Draw::at_turn(turn), near(turn + 0.5, 16), near(turn, 7)};
    const RoundSet round(ring, RingTree(points, {0, 1, 2}, ring).root().power);
    const std::array trees{RingTree(points, {0}, ring), RingTree(points, {1}, ring),
                           RingTree(points, {2}, ring)};
    const auto& p = trees[0].root();
    const auto& q = trees[1].root();
    if (round.has_antipodes(p, q) || distance(points[0], points[1]) < ring.radius) continue;
    // The disk leans away from the ring's centre.
    const int side = orientation(points[0], points[1], ring.center);
    if (round.judge_of(p, q, side)(trees[2].root()) != Containment::outside) continue;
    ++missed;
    ASSERT_EQ(exact::diametral(points[0], points[1], points[2]), -1) << seed;
  }
  EXPECT_GT(missed, 300);
}

TEST_P(Rounding, AQuotientIsEnclosed) {
  for_each_triple([](Point p, Point q, Point x) {
    const Exact side = (Exact(q.x) - p.x) * (Exact(x.y) - p.y) - (Exact(q.y) - p.y) * (Exact(x.x) - p.x);
    const Exact power = (Exact(x.x) - p.x) * (Exact(x.x) - q.x) + (Exact(x.y) - p.y) * (Exact(x.y) - q.y);
    const double sign = orientation(p, q, x);
    const Term top = power_term(p, q, x);
    for (const Term term : {side_term(p, q, x), fine_side_term(p, q, x)}) {
      const auto [low, high] = enclose_center(top.value, top.error(), term, sign > 0);
      EXPECT_TRUE(sign == 0 || low == -kInfinity || side * sign * low <= power * -sign);
      EXPECT_TRUE(sign == 0 || high == kInfinity || power * -sign <= side * sign * high);
    }
  });
}

TEST_P(Rounding, AHalfSpaceThatMayBeNoDiskIsNoWitnessOfDepth) {
  const Tuning tuning;
  WitnessFinder finder(points, Measure::depth, tuning);
  const Vector up = finder.spread().to_infinity({});
  Random random(1);
  int made = 0;
  for (int i = 0; i < 400; ++i) {
    const Vector level =
        normalized(cross(up, {random.unit() - 0.5, random.unit() - 0.5, random.unit() - 0.5}));
    const Vector normal = level + normalized(up) * (i % 2 * std::ldexp(1.0, -(i % 60)));
    if (finder.inflate(normal, kSize / 3, {0, 1}).threshold == -kInfinity) continue;
    ++made;
    EXPECT_FALSE(Exact(normal.x) * up.x + Exact(normal.y) * up.y + Exact(normal.z) * up.z <= 0.0);
  }
  EXPECT_GT(made, 100);
}

INSTANTIATE_TEST_SUITE_P(Families, Rounding,
                         testing::Values("uniform", "regular", "rounded-line", "magnitudes",
                                         "distant-clusters"));

}  // namespace
}  // namespace test
}  // namespace diskdepth
