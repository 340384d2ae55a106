// What makes a picture readable: its cells, its frame and the disk in sight.
#include <gtest/gtest.h>

#include "api/studies.hpp"
#include "app/caption.hpp"
#include "app/commands.hpp"
#include "support/families.hpp"
#include "support/rooms.hpp"

namespace diskdepth::test {
namespace {

int winding_of(Points ring, Point x) {
  int winding = 0;
  for (int i = 0; i < count_of(ring); ++i) {
    const Point a = ring[i];
    const Point b = ring[(i + 1) % ring.size()];
    if ((a.y <= x.y) != (b.y <= x.y) && (orientation(a, b, x) > 0) == (a.y < b.y))
      winding += a.y < b.y ? 1 : -1;
  }
  return winding;
}

TEST(Cells, TileTheSceneAndEachHasOneSetOfNearestPoints) {
  for (int seed = 0; seed < 24; ++seed) {
    const Scene scene = seed % 2 == 0
                            ? seeded_room(seed / 2, 12)
                            : Scene{generate_points(seed % 3 == 0 ? "grid" : "uniform", 2 + seed, seed)};
    const int n = count_of(scene.points);
    const int k = 1 + seed % (n - 1);
    const DrawnDiagram drawn = draw_diagram(scene, k);
    ASSERT_EQ(drawn.cells.size(), count_of(voronoi(scene, k).cells)) << seed;
    const std::vector<Point> outline =
        scene.polygon.empty() ? std::vector<Point>{{-99, -99}, {199, -99}, {199, 199}, {-99, 199}}
                              : scene.polygon;
    const Room room(scene.points, outline);
    std::map<int, std::vector<bool>> nearest_in;
    int mixed = 0;
    for (const Point x : scatter_inside(outline, 200, 99)) {
      std::vector<int> holders;
      for (int cell = 0; cell < drawn.cells.size(); ++cell) {
        if (winding_of(drawn.cells[cell], x) != 0) holders.push_back(cell);
      }
      ASSERT_EQ(holders.size(), 1U) << seed;
      const std::vector<double> distances = room.distances_to(x);
      std::vector<bool> nearest(n);
      for (int i = 0; i < n; ++i)
        nearest[i] =
            std::count_if(distances.begin(), distances.end(), [&](double d) { return d < distances[i]; }) < k;
      mixed += static_cast<int>(nearest_in.try_emplace(holders[0], nearest).first->second != nearest);
    }
    // A curved edge is drawn as chords, which a few places fall between.
    EXPECT_LE(mixed, scene.polygon.empty() ? 0 : 2) << seed;
  }
}

TEST(Cells, KeepTheirShadesWhenAPointMovesALittle) {
  Scene scene{generate_points("uniform", 20, 3)};
  std::vector<std::uint8_t> before = draw_diagram(scene, 4).shades;
  for (Point& p : scene.points) p = left_normal(p);
  std::vector<std::uint8_t> after = draw_diagram(scene, 4).shades;
  EXPECT_NE(before, after);
  EXPECT_TRUE(std::is_permutation(before.begin(), before.end(), after.begin(), after.end()));
}

Figure answered(std::vector<Point> points) {
  Figure figure;
  Edit edit;
  edit.replace_points(std::move(points));
  figure.load(edit);
  figure.change_inquiry().receive(Answer{Answer::State::done, solve(edit.scene).pair, true});
  figure.frame();
  return figure;
}

TEST(Sight, ADiskOfThePairsSizeStandsInForAHugeOneAndOneStepReachesThat) {
  Figure figure = answered(family_of("gaussian", 400, 2));
  const auto [p, q] = figure.shown()->pair();
  const std::vector<Point>& points = figure.scene().points;
  const PairView::Moment moment = figure.moment();
  ASSERT_TRUE(moment.stands_in);
  EXPECT_LT(moment.disk.radius, 0.62 * distance(points[p], points[q]));
  const auto is_inside = [&](Point x) {
    return distance(x, moment.disk.center) < moment.disk.radius * (1 + 1e-12);
  };
  EXPECT_EQ(std::count_if(points.begin(), points.end(), is_inside), moment.count + 2);
  EXPECT_TRUE(describe(figure).detail.ends_with("This disk holds " + std::to_string(moment.count) +
                                                ", and none holds fewer than 199."));
  toggle_emptiest(figure);
  EXPECT_EQ(figure.moment().count, 199);
  toggle_emptiest(figure);
  EXPECT_EQ(figure.moment().count, moment.count);
}

TEST(Sight, TheBulkIsFramedAndFitReachesTheOutliers) {
  Figure figure = answered(family_of("outliers", 500, 1));
  figure.pin(Pair{0, 1});
  figure.frame();
  const auto in_view = [&] {
    return std::count_if(figure.scene().points.begin(), figure.scene().points.end(), [&](Point p) {
      return figure.camera().viewport.contains(figure.camera().to_screen(p));
    });
  };
  EXPECT_EQ(in_view(), 495);
  EXPECT_GT(figure.camera().scale(), 250);
  figure.fit();
  EXPECT_EQ(in_view(), 500);
}

}  // namespace
}  // namespace diskdepth::test
