// Marks and the lecture's layers, against the definitions and a visibility graph.
#include <gtest/gtest.h>

#include <set>

#include "api/studies.hpp"
#include "app/commands.hpp"
#include "app/picture.hpp"
#include "polygon/hull.hpp"
#include "support/cases.hpp"
#include "support/definitions.hpp"
#include "support/rooms.hpp"
#include "support/visibility.hpp"

namespace diskdepth::test {
namespace {

using Type = Mark::Type;

Mark mark_of(Type type, std::initializer_list<int> points) {
  Mark mark{.type = type, .quotes_count = true};
  for (const int point : points) mark.of.push_back({.point = point});
  return mark;
}

std::optional<MarkShape> shape_in(const Scene& scene, const Mark& mark) {
  return shapes_of(std::array{mark}, scene, std::nullopt, !scene.polygon.empty())[0];
}

void load(Figure& figure, const Scene& scene, std::vector<Mark> marks = {}) {
  ASSERT_TRUE(
      figure.load({{scene, std::vector<int>(scene.points.size(), -1), std::nullopt, std::move(marks)}}));
}

TEST(Marks, AChosenDiskStaysOnItsSegmentThroughADrag) {
  Figure figure;
  load(figure, {{{0, 0}, {4, 0}, {2, 3}, {2, -3}, {2, 1}}});
  figure.pin(Pair{0, 1});
  figure.slide_to(0.5);
  ASSERT_TRUE(move_point(figure, 3, {2.1, -3}));
  EXPECT_EQ(figure.slide(), 0.5);
}

TEST(Marks, ADiskCountsExactlyAndOneThroughALineIsLeftOut) {
  int left_out = 0;
  for (int seed = 0; seed < 300; ++seed) {
    const Scene scene{seeded_points(seed, 12)};
    const Definitions defined(scene.points);
    const Integer side = defined.side(0, 1, 2);
    const std::optional<MarkShape> circle = shape_in(scene, mark_of(Type::disk, {0, 1, 2}));
    ASSERT_EQ(circle.has_value(), side != 0) << seed;
    left_out += static_cast<int>(!circle);
    if (scene.points[0] == scene.points[1]) continue;
    int in_circle = 0;
    int in_diametral = 0;
    for (int x = 2; x < count_of(scene.points); ++x) {
      const Integer excess = defined.power(0, 1, x) * side - defined.power(0, 1, 2) * defined.side(0, 1, x);
      in_circle += static_cast<int>(x > 2 && excess * side.sign() <= 0);
      in_diametral += static_cast<int>(defined.power(0, 1, x) <= 0);
    }
    EXPECT_EQ(circle ? circle->count : in_circle, in_circle) << seed;
    EXPECT_EQ(shape_in(scene, mark_of(Type::disk, {0, 1}))->count, in_diametral) << seed;
    const std::vector<std::vector<int>> disks = defined.disks({0, 1});
    Mark slid = mark_of(Type::disk, {0, 1});
    slid.slide = seed % count_of(disks) + 0.5;
    EXPECT_EQ(shape_in(scene, slid)->count, count_of(disks[seed % disks.size()])) << seed;
  }
  EXPECT_GT(left_out, 10);
}

TEST(Marks, InAPolygonTheyAreGeodesicWhetherAnchoredToPointsOrPositions) {
  int circles = 0;
  for (int seed = 0; seed < 40; ++seed) {
    const Scene scene = seeded_room(seed, 10);
    const VisibilityGraph graph(scene);
    Mark segment = mark_of(Type::segment, {0, 1});
    if (seed % 2 == 0) segment.of[1] = {.kind = Mark::Anchor::Kind::position, .at = scene.points[1]};
    EXPECT_NEAR(shape_in(scene, segment)->length, graph.distances(scene.points[1])[0], 1e-9) << seed;
    segment.type = Type::line;
    const MarkShape line = shape_in(scene, segment).value();
    const double to_ends = graph.distances(lerp(line.course[0], line.course[1], 1e-7))[0] +
                           graph.distances(lerp(line.course.back(), line.course.end()[-2], 1e-7))[0];
    EXPECT_NEAR(line.length, to_ends, 1e-3) << seed;

    const MarkShape bisector = shape_in(scene, mark_of(Type::bisector, {0, 1})).value();
    for (int i = 1; i + 1 < count_of(bisector.course); ++i) {
      const std::vector<double> distances = graph.distances(bisector.course[i]);
      EXPECT_NEAR(distances[0], distances[1], 1e-7) << seed;
    }
    for (const Mark& mark : {mark_of(Type::disk, {0, 1}), mark_of(Type::disk, {0, 1, 2})}) {
      const std::optional<MarkShape> shape = shape_in(scene, mark);
      if (!shape) continue;
      circles += count_of(mark.of) - 2;
      Point center = shape->disk.center;
      // The middle of a path may lie on a wall, and so a rounding beyond it.
      for (const Point nudge : {Point{1, 1}, {-1, -1}, {1, -1}, {-1, 1}}) {
        if (!graph.holds(center)) center = shape->disk.center + nudge * 1e-9;
      }
      const std::vector<double> distances = graph.distances(center);
      EXPECT_NEAR(distances[mark.of.back().point], shape->disk.radius, 1e-7) << seed;
      EXPECT_EQ(shape->count, std::count_if(distances.begin() + count_of(mark.of), distances.end(),
                                            [&](double far) { return far <= shape->disk.radius; }))
          << seed;
    }
    segment.of[1] = {.kind = Mark::Anchor::Kind::position, .at = {-500, -500}};
    EXPECT_FALSE(shape_in(scene, segment));
  }
  EXPECT_GT(circles, 5);
  EXPECT_LT(circles, 40);
}

TEST(Marks, TheyGoWithTheirAnchorsAndFixedPointsStay) {
  Figure figure;
  load(figure, {generate_points("uniform", 6, 1)},
       {mark_of(Type::segment, {1, 2}), mark_of(Type::point, {1, 4}), mark_of(Type::line, {0, 5})});
  figure.change_choices().fixed = {3};
  EXPECT_FALSE(move_point(figure, 3, {1, 1}));
  remove_point(figure, 3);
  remove_point(figure, 1);
  const std::vector<Mark>& marks = figure.editor().named()->marks;
  ASSERT_EQ(marks.size(), 2U);
  EXPECT_EQ(marks[0].of, mark_of(Type::point, {3}).of);
  EXPECT_EQ(marks[1].of, mark_of(Type::line, {0, 4}).of);
  EXPECT_EQ(figure.choices().fixed, std::vector{2});
}

/// Within a rounding of the boundary counts as inside.
bool encloses(Points ring, Point x) {
  int winding = 0;
  for (int i = 0; i < count_of(ring); ++i) {
    const auto [a, b] = std::pair{ring[i], ring[(i + 1) % ring.size()]};
    if (distance(lerp(a, b, nearest_on_segment(a, b, x)), x) < 1e-9) return true;
    if ((a.y > x.y) != (b.y > x.y) && (cross(b - a, x - a) > 0) == (b.y > a.y)) winding += b.y > a.y ? 1 : -1;
  }
  return winding == 1;
}

// A region that shortest paths between the points bound, and that holds all such paths, is their hull.
TEST(Layers, TheGeodesicHullIsBoundedByShortestPathsAndHoldsThemAll) {
  for (int seed = 0; seed < 200; ++seed) {
    const Scene scene =
        seed % 2 == 0 ? seeded_room(seed / 2, 2 + seed % 13) : lattice_room(seed / 2, 2 + 2 * (seed % 7));
    Room room(scene.points, scene.polygon);
    const std::vector<Point> hull = geodesic_hull(room);
    const VisibilityGraph graph(scene);
    int last = -1;
    double walked = 0;
    for (int i = 0; i <= count_of(hull); ++i) {
      const Point at = hull[i % hull.size()];
      if (i > 0) walked += distance(hull[i - 1], at);
      const auto point =
          static_cast<int>(std::find(scene.points.begin(), scene.points.end(), at) - scene.points.begin());
      if (point == count_of(scene.points)) continue;
      EXPECT_NEAR(walked, last < 0 ? 0 : graph.distances(at)[last], 1e-9) << seed;
      std::tie(last, walked) = std::pair{point, 0};
    }
    for (const Pair pair : all_pairs(scene)) {
      const std::vector<Point> path = room.path(pair);
      for (int i = 1; i < count_of(path); ++i) {
        for (const double share : {0.0, 0.3, 1.0})
          ASSERT_TRUE(encloses(hull, lerp(path[i - 1], path[i], share))) << seed;
      }
    }
  }
}

TEST(Layers, TheDelaunayEdgesAreThePairsOfDepthZeroAndTheEnclosingDiskHoldsAll) {
  for (const char* const setting : {"plane", "polygon"}) {
    for (const Case& listed : load_cases(setting)) {
      Figure figure;
      load(figure, listed.scene);
      figure.change_choices().show = Layers{Layer::delaunay};
      figure.change_inquiry().receive(std::vector{draw_diagram(listed.scene, 1)});
      std::set<std::pair<int, int>> drawn;
      for (const auto [p, q] : figure.delaunay_pairs()) drawn.emplace(p, q);
      for (const auto [p, q] : all_pairs(listed.scene))
        EXPECT_EQ(drawn.contains({p, q}), listed.depth[p][q] == 0) << listed.name << " " << p << " " << q;

      const Disk disk = figure.editor().enclosing_disk(figure.is_geodesic()).value();
      const std::vector<double> distances = figure.distances_from(disk.center);
      const double rounding = 1e-9 * disk.radius + 1e-15 * max_norm(disk.center);
      if (!distances.empty()) {
        EXPECT_NEAR(*std::max_element(distances.begin(), distances.end()), disk.radius, rounding)
            << listed.name;
      }
    }
  }
}

TEST(Layers, EachWeightIsWrittenBesideASegmentThatHasIt) {
  int written = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Figure figure;
    const Scene scene{generate_points("uniform", 9, seed)};
    load(figure, scene);
    figure.change_choices().show = Layers{Layer::weights};
    figure.pin(Pair{0, 1});
    Picture picture;
    paint(figure, {}, picture);
    const Point middle = midpoint(scene.points[0], scene.points[1]);
    const Point along = left_normal(scene.points[1] - middle) / distance(scene.points[1], middle);
    for (const Picture::Note& note : picture.notes) {
      const Point center =
          middle + along * dot(figure.camera().to_scene(note.at - Point{0, 4.3}) - middle, along);
      const auto is_inside = [&](Point x) {
        return distance(x, center) <= distance(scene.points[0], center);
      };
      EXPECT_EQ(note.text,
                std::to_string(std::count_if(scene.points.begin() + 2, scene.points.end(), is_inside)))
          << seed;
      ++written;
    }
  }
  EXPECT_GT(written, 150);
}

}  // namespace
}  // namespace diskdepth::test
