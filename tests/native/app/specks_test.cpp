#include "app/specks.hpp"

#include <gtest/gtest.h>

#include "app/generators.hpp"
#include "geometry/random.hpp"

namespace diskdepth::test {
namespace {

TEST(Specks, EveryPointInViewIsWhereTheCameraPutsItAfterAnyPanAndZoom) {
  for (const double unit : {1.0, 1e-200, 1e200}) {
    Scene scene{generate_points("clusters", 400, 1)};
    for (Point& p : scene.points) p = (p + Point{1e6, 0}) * unit;
    Camera camera;
    camera.fit(bounds(scene.points));
    Specks specks;
    Random random(1);
    int layouts = 0;
    int seen = 0;
    for (int step = 0; step < 400; ++step) {
      // In on one point by a factor of ten million, and out again.
      camera.zoom(step < 200 ? 1.085 : 1 / 1.085, camera.to_screen(scene.points[0]));
      camera.pan((camera.viewport.center() - camera.to_screen(scene.points[0])) * 0.2 +
                 Point{random.unit() - 0.5, random.unit() - 0.5} * 150);
      const int before = specks.serial();
      specks.show(scene, {}, camera, 1);
      layouts += static_cast<int>(specks.serial() != before);
      for (const Point p : scene.points) {
        if (!camera.viewport.contains(camera.to_screen(p))) continue;
        ++seen;
        ASSERT_TRUE(std::any_of(specks.items().begin(), specks.items().end(),
                                [&](const Specks::Speck& speck) {
                                  return distance(specks.pixel_of(speck), camera.to_screen(p)) < 0.02;
                                }))
            << step;
      }
    }
    EXPECT_GT(seen, 4000);
    EXPECT_LT(layouts, 20);
  }
}

TEST(Specks, ANewLookIsLaidOutAgain) {
  const Scene scene{{{40, 40}, {60, 60}}, {Color::red, Color::blue}};
  Specks::Look look{1, {{{0}, {1}, {2}, {3}, {4}, {5}}}, {false, true}};
  Specks specks;
  specks.show(scene, look, {}, 1);
  EXPECT_EQ(specks.items()[0].color.r, 2);
  EXPECT_EQ(specks.items()[1].color.r, 5);
  look.solid = {true, false};
  specks.show(scene, look, {}, 1);
  EXPECT_EQ(specks.items()[0].color.r, 3);
  EXPECT_EQ(specks.items()[1].color.r, 4);
  specks.hide();
  EXPECT_TRUE(specks.items().empty());
}

}  // namespace
}  // namespace diskdepth::test
