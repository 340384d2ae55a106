#include <gtest/gtest.h>

#include "api/studies.hpp"
#include "app/caption.hpp"
#include "app/commands.hpp"
#include "app/generators.hpp"
#include "app/gestures.hpp"
#include "app/keys.hpp"
#include "app/picture.hpp"
#include "app/step_state.hpp"
#include "support/cases.hpp"

namespace diskdepth::test {
namespace {

class Reader : public testing::Test {
 protected:
  void load(const Scene& scene) {
    ASSERT_TRUE(figure.load({{scene, std::vector<int>(scene.points.size(), -1)}}));
    figure.change_presentation().controls = Controls::full;
  }
  PointerEvent at(Point p, bool touch = false) const { return {1, figure.camera().to_screen(p), touch}; }
  void click(Point p) {
    gestures.press(figure, at(p));
    gestures.release(figure, at(p));
  }
  void drag(Point from, Point to) {
    gestures.press(figure, at(from));
    for (const double t : {0.5, 1.0}) gestures.move(figure, at(lerp(from, to, t)));
  }
  void drop() { gestures.release(figure, {1, {}}); }
  void keys(std::initializer_list<const char*> names) {
    for (const char* name : names) ASSERT_TRUE(press_key(figure, name, false, false)) << name;
  }

  Figure figure;
  Gestures gestures;
  Scene kite{{{0, 0}, {4, 0}, {2, 3}, {2, -3}, {2, 1}}};
  Scene ell{{{10, 90}, {90, 10}, {10, 10}}, {}, generate_room("ell", 0, 0)};
};

TEST_F(Reader, AnAnswerIsNotCalledBestAfterAnEdit) {
  load(kite);
  figure.change_inquiry().receive(Answer{.state = Answer::State::done, .pair = Pair{2, 3}, .optimal = true});
  EXPECT_EQ(describe(figure).detail, "{2} and {3}: no pair does better.");
  drag({0, 0}, {1, -2});
  EXPECT_EQ(describe(figure).detail, "{2} and {3}: still searching for a better pair…");
}

TEST_F(Reader, DeletingAPointKeepsThePairOnTheSamePoints) {
  load(kite);
  figure.change_interaction().take(Tool::pair);
  click({2, 3});
  click({2, -3});
  figure.change_interaction().take(Tool::erase);
  click({0, 0});
  EXPECT_EQ(figure.choices().pair, (Pair{1, 2}));
  click({2, 3});
  EXPECT_EQ(figure.shown(), nullptr);
}

TEST_F(Reader, AnEditThatBreaksThePolygonIsShownAndNotMade) {
  load(ell);
  drag({36, 36}, {-20, 50});
  EXPECT_TRUE(figure.interaction().rejection() && !figure.interaction().rejection()->polygon.empty());
  drop();
  EXPECT_EQ(refusal_of([&] { solve(figure.scene()); }), "none");
  load(ell);
  drag({90, 10}, {90, 90});
  EXPECT_TRUE(figure.scene().points == ell.points);
  EXPECT_EQ(describe(figure).detail, "It would leave a point outside the polygon.");
}

TEST_F(Reader, AWallTakesANewVertexAndGivesItUp) {
  load(ell);
  drag({60, 36}, {60, 50});
  drop();
  EXPECT_LT(distance(figure.scene().polygon[3], {60, 50}), 1e-6);
  keys({"Delete"});
  EXPECT_TRUE(figure.scene().polygon == ell.polygon);
}

TEST_F(Reader, ADrawnPolygonThatMissesAPointKeepsTheDraftAndThePoint) {
  load(kite);
  figure.change_interaction().take(Tool::draw);
  for (const Point p : {Point{-1, -1}, {5, -1}, {2, 4}, {-1, -1}}) click(p);
  EXPECT_EQ(figure.interaction().draft().size(), 3U);
  EXPECT_EQ(figure.size(), 5);
  close_draft(figure, true);
  EXPECT_EQ(figure.size(), 4);
  EXPECT_EQ(figure.scene().polygon.size(), 3U);
}

TEST_F(Reader, ATouchIsClaimedOnlyOnAPointOrWhenZooming) {
  load(kite);
  EXPECT_FALSE(gestures.press(figure, at({0, 2.5}, true)));
  gestures.cancel(figure);
  EXPECT_TRUE(gestures.press(figure, at({4, 0}, true)));
  gestures.cancel(figure);
  figure.change_presentation().zooming = true;
  EXPECT_TRUE(gestures.press(figure, at({0, 2.5}, true)));
}

TEST_F(Reader, KeysPickSlideAndChangeTheMethodButLeaveTabAlone) {
  load(kite);
  EXPECT_FALSE(press_key(figure, "ArrowDown", false, false));
  keys({"n", "Enter", "n", "Enter", "[", "[", "[", "]"});
  EXPECT_EQ(figure.moment().segment, 1);
  keys({"m", "m", "o", "o"});
  EXPECT_EQ(figure.question().method, Method::voronoi);
  EXPECT_EQ(figure.wanted_order(), 2);
  keys({"e", "e"});
  EXPECT_EQ(figure.question().method, Method::best);
  EXPECT_FALSE(press_key(figure, "Tab", false, false));
}

TEST_F(Reader, ProbingACellGivesItsNearestSitesAndAnEdgeItsPair) {
  load(kite);
  figure.change_choices().order = 2;
  figure.change_inquiry().receive(std::vector{draw_diagram(kite, 2)});
  probe_diagram(figure, figure.camera().to_screen({2.2, 2.5}));
  std::vector<int> sites = figure.interaction().probe()->sites;
  std::sort(sites.begin(), sites.end());
  EXPECT_EQ(sites, (std::vector{2, 4}));
  probe_diagram(figure, figure.camera().to_screen({2, 0.3}));
  EXPECT_EQ(figure.interaction().probe()->pair, (Pair{0, 1}));
  EXPECT_EQ(figure.interaction().probe()->sites, std::vector{4});
}

TEST_F(Reader, EveryStepOfEveryMethodHasACaptionAndAPicture) {
  const Scene plane{generate_points("convex", 12, 1)};
  for (const Scene& scene : {plane, Scene{plane.points, {}, {{-20, 0}, {120, 0}, {120, 100}, {-20, 100}}}}) {
    for (int m = 0; m < count_of(kMethodNames); ++m) {
      const auto method = static_cast<Method>(m);
      load(scene);
      figure.ask({method == Method::enclosing ? Measure::diametral : Measure::depth, method});
      if (obstacle_to(method, figure.question(), figure.is_geodesic())) continue;
      figure.start_playback(Playback::Subject::method);
      Trace trace;
      const Result result =
          solve_with_trace(scene, {.measure = figure.question().measure, .method = method}, &trace);
      figure.change_playback().receive(trace);
      ASSERT_GT(figure.playback().length(), 1);
      Picture picture;
      for (int step = 0; step < figure.playback().length(); ++step) {
        figure.change_playback().seek(step);
        paint(figure, {}, picture);
        ASSERT_GE(picture.dots.size(), 12U);
        ASSERT_GT(describe(figure).headline.size(), 20U);
      }
      EXPECT_EQ(figure.shown()->pair(), result.pair);
    }
  }
}

TEST_F(Reader, EveryRunHasAtMostFortyChaptersAndADragKeepsTheChapter) {
  for (const int n : {5, 44, 150}) {
    for (int m = 0; m < count_of(kMethodNames); ++m) {
      const auto method = static_cast<Method>(m);
      const Options options{method == Method::enclosing ? Measure::diametral : Measure::depth, method};
      const Scene scene{generate_points("convex", n, 1)};
      load(scene);
      figure.ask({options.measure, method});
      figure.start_playback(Playback::Subject::method);
      Trace trace;
      solve_with_trace(scene, options, &trace);
      figure.change_playback().receive(trace);
      int presses = 0;
      for (; figure.playback().index() + 1 < figure.playback().length() && presses < 99; ++presses)
        press_key(figure, ">", true, false);
      EXPECT_LE(presses, 40);
      EXPECT_EQ(figure.playback().step()->kind, StepKind::answer);

      figure.change_playback().seek_chapter(1);
      for (int moves = 0; moves < 2; ++moves) move_point(figure, 0, scene.points[0] * (1.001 + moves));
      figure.change_playback().receive(trace);
      EXPECT_EQ(figure.playback().chapter(), 1);
    }
  }
}

TEST_F(Reader, TheTableStrikesOutOnlyPairsThatCannotWinUntilNoneIsLeft) {
  for (int seed = 0; seed < 90; ++seed) {
    SCOPED_TRACE(seed);
    Scene scene{seeded_points(seed, seed % 15 == 11 ? 5 : 4 + seed % 17)};
    if (seed % 15 == 0) scene.polygon = {{-99, -99}, {199, -99}, {199, 199}, {50, 120}, {-99, 199}};
    const Measure measure = kMeasures[seed / 15 % 3];
    const bool marks = seed % 2 == 1 && measure != Measure::diametral && scene.polygon.empty();
    const Options options{measure, marks ? Method::voronoi : Method::best};
    load(scene);
    figure.ask({measure, options.method});
    figure.start_playback(Playback::Subject::method);
    Trace trace;
    solve_with_trace(scene, options, &trace);
    figure.change_playback().receive(trace);
    const std::vector<int> values = table_of(scene, options).values;
    for (const Pair pair : all_pairs(scene))
      ASSERT_EQ(values[table_index(pair)], value_of(scene, pair, measure));
    for (int chapter = 0; chapter < figure.playback().chapters(); ++chapter) {
      figure.change_playback().seek_chapter(chapter);
      const StepState state = step_state_of(figure).value();
      for (int cell = 0; cell < count_of(values); ++cell) {
        const bool is_struck = state.cells[cell] >= Cell::struck;
        ASSERT_TRUE(state.values[cell] < 0 || state.values[cell] == values[cell]);
        ASSERT_TRUE(!is_struck || values[cell] <= (state.step.kind == StepKind::marked
                                                       ? state.step.bar - 1
                                                       : std::max(state.best, state.step.high)));
        ASSERT_TRUE(marks || state.step.kind != StepKind::answer || state.cells[cell] != Cell::open);
      }
    }
  }
}

TEST_F(Reader, EveryCaseIsPaintedWithFiniteItemsAndItsDiskHoldsItsValue) {
  for (const char* setting : {"plane", "polygon"}) {
    for (const Case& listed : load_cases(setting)) {
      SCOPED_TRACE(listed.name);
      load(listed.scene);
      figure.pin(listed.sample_pair);
      const auto [p, q] = listed.sample_pair;
      for (const auto& [measure, value] :
           {std::pair{Measure::depth, listed.depth[p][q]}, {Measure::diametral, listed.diametral[p][q]}}) {
        figure.ask({measure});
        figure.change_presentation().rules.extras = false;
        EXPECT_EQ(std::count(figure.moment().inside.begin(), figure.moment().inside.end(), true), value);
      }
      Picture picture;
      paint(figure, {}, picture);
      EXPECT_GE(picture.dots.size(), listed.scene.points.size());
      for (const Picture::Line& line : picture.lines)
        ASSERT_TRUE(std::isfinite(line.x0 + line.y0 + line.x1 + line.y1));
    }
  }
}

TEST_F(Reader, NoRandomInputBreaksTheScene) {
  const std::array names{"n", "v", "a", "c", "Enter", "Delete", "ArrowUp", "[", "]",      "m",
                         "e", "r", "s", "o", "k",     "w",      ".",       "b", "Escape", "z"};
  Random random(1);
  load(ell);
  Picture picture;
  for (int round = 0; round < 6000; ++round) {
    const std::vector<Point>& points = figure.scene().points;
    const PointerEvent event =
        at(!points.empty() && round % 2 == 0 ? points[random.below(count_of(points))]
                                             : Point{100 * random.unit(), 100 * random.unit()});
    switch (random.below(7)) {
      case 0:
        gestures.press(figure, event);
        break;
      case 1:
        gestures.move(figure, event);
        break;
      case 2:
        gestures.release(figure, event);
        break;
      case 3:
        figure.change_interaction().take(static_cast<Tool>(random.below(7)));
        break;
      default:
        press_key(figure, names[random.below(count_of(names))], random.below(4) == 0, random.below(3) == 0);
    }
    figure.pass_time(0.3);
    paint(figure, {}, picture);
    ASSERT_FALSE(describe(figure).headline.empty());
    ASSERT_EQ(figure.editor().named()->ids.size(), figure.scene().points.size());
  }
}

}  // namespace
}  // namespace diskdepth::test
