// The real panels and shaders, in a GLFW window, driven through the calls that a page makes.
#include <gtest/gtest.h>

#include <set>

#include "app/generators.hpp"
#include "geometry/random.hpp"
#include "screen/page.hpp"

/// Mesa 25 leaks a little of its own.
extern "C" const char* __lsan_default_suppressions() {  // NOLINT: the sanitizer fixes the name
  return "leak:libGLX_mesa\nleak:libgallium\n";
}

namespace diskdepth::test {
namespace {

using Kind = Input::Kind;

constexpr Point kWide{1000, 640};
constexpr Point kNarrow{390, 640};

Window& shared_window() {
  static Window& window = new_window();
  return window;
}

class Page : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_TRUE(shared_window().open(static_cast<int>(kWide.x), static_cast<int>(kWide.y)));
    resize(kWide);
    calls::set(screen, {.palette = kPalette, .controls = Controls::full});
    load({generate_points("uniform", 14, 1)});
  }

  void resize(Point to) { calls::set(screen, {.size = size = to}); }
  void load(const Scene& scene) {
    calls::load(screen, {scene});
    frame();
  }

  /// All that a reader could save, or that the solvers are asked.
  auto state() const {
    const js::Status status = calls::status(screen, {});
    return std::tuple(status.revision, status.scene_revision, status.view, figure.interaction().tool(),
                      describe(figure).headline);
  }

  void frame() {
    serve(screen);
    screen.change([](Figure& changed) { changed.pass_time(0.2); });
    const auto before = state();
    screen.draw();
    ASSERT_TRUE(state() == before) << "Drawing changed the figure.";
    ASSERT_EQ(glGetError(), GLenum{GL_NO_ERROR});
  }

  Rgba color_at(Point pixel) const {
    Rgba color;
    glReadPixels(static_cast<int>(pixel.x), static_cast<int>(size.y - pixel.y), 1, 1, GL_RGBA,
                 GL_UNSIGNED_BYTE, &color);
    return color;
  }

  void click(Point at) {
    for (const Kind kind : {Kind::press, Kind::release}) screen.handle({.kind = kind, .at = at});
  }
  void press(const char* control) {
    screen.handle({.kind = Kind::control, .key = control});
    frame();
  }
  void click_on(Point in_scene) { click(figure.camera().to_screen(in_scene)); }

  Screen screen{shared_window()};
  const Figure& figure = screen.figure();
  Point size;
};

TEST_F(Page, EveryShaderPutsItsItemsWhereTheyBelong) {
  load({{{10, 90}, {90, 10}, {10, 10}, {20, 20}}, {}, generate_room("ell", 0, 0)});
  calls::set(screen, {.rules = Rules{.best = false}});
  frame();
  EXPECT_EQ(color_at(figure.camera().to_screen({60, 20})), kPalette.tone(0.045));
  EXPECT_EQ(color_at(figure.camera().to_screen({70, 70})), kPalette.background);
  EXPECT_NE(color_at(figure.camera().to_screen({60, 36})), kPalette.background);
  EXPECT_EQ(color_at({14, 22}), kPalette.pair);  // The Move button.

  load({{{0, 0}, {4, 0}, {2, 3}, {2, -3}}});
  calls::set(screen, {.measure = Measure::diametral, .pair = Pair{0, 1}});
  frame();
  EXPECT_EQ(color_at(figure.camera().to_screen({4, 0})), kPalette.pair);
  EXPECT_NEAR(color_at(figure.camera().to_screen({1, 1})).r, kPalette.background.mixed(kPalette.disk, 0.13).r,
              2);

  Scene crowd{generate_points("uniform", 20'000, 1)};
  crowd.points.insert(crowd.points.begin(), {{-400, -400}, {400, 400}});
  load(crowd);
  // The opening view leaves the two far points out. Seen from as far as they are, the crowd covers its
  // square.
  screen.change([](Figure& changed) { changed.change_camera().half_size = {400, 400}; });
  frame();
  EXPECT_LT(color_at(figure.camera().to_screen({50, 50})).r, 150);
}

TEST_F(Page, DashesLeaveTheirGapsAndOverlappingFillsDoNotCancel) {
  load({{{0, 0}, {4, 0}, {0, 4}, {4, 4}}});
  calls::set(screen, {.show = Layers{}});
  const Pigment red{.fixed = {255, 0, 0, 255}};
  const auto red_share = [&](const Mark& mark, const auto& place_at) {
    calls::annotate(screen, {.marks = std::vector{mark, mark}});
    frame();
    int hits = 0;
    for (int i = 0; i < 500; ++i)
      hits += static_cast<int>(color_at(figure.camera().to_screen(place_at(i / 500.0))).g < 128);
    return hits / 500.0;
  };
  const auto on_side = [](double share) { return Point{4 * share, 0}; };
  const auto on_rim = [](double share) {
    return Point{2, 2} + Point{std::cos(6.28 * share), std::sin(6.28 * share)} * std::sqrt(8);
  };
  for (const bool dash : {false, true}) {
    const Mark segment{.type = Mark::Type::segment,
                       .of = {{.point = 0}, {.point = 1}},
                       .color = red,
                       .width = 4,
                       .dash = dash};
    Mark disk = segment;
    std::tie(disk.type, disk.of[1].point) = std::pair{Mark::Type::disk, 3};
    EXPECT_NEAR(red_share(segment, on_side), dash ? 0.62 : 1, dash ? 0.08 : 0);
    EXPECT_NEAR(red_share(disk, on_rim), dash ? 0.62 : 1, dash ? 0.08 : 0);
  }
  const Mark triangle{
      .type = Mark::Type::polygon, .of = {{.point = 0}, {.point = 1}, {.point = 2}}, .fill = red};
  EXPECT_EQ(red_share(triangle, [](double share) { return Point{0.5 + share, 1}; }), 1);
}

TEST_F(Page, AutoplayLoopsUntilTheReaderActsAndResetStartsItAgain) {
  calls::set(screen, {.autoplay = true, .steps = Playback::Subject::sweep});
  int laps = 0;
  for (int tick = 0; tick < 200; ++tick) {
    const int before = figure.playback().index();
    frame();
    laps += static_cast<int>(figure.playback().index() < before);
  }
  EXPECT_GE(laps, 2);
  screen.handle({.kind = Kind::key, .key = "n"});
  EXPECT_FALSE(figure.playback().is_playing());
  calls::reset(screen, {});
  EXPECT_TRUE(figure.playback().is_playing());
  calls::set(screen, {.calm = true});
  EXPECT_FALSE(figure.playback().is_playing());
}

TEST_F(Page, PressingAllOverEveryTabReachesEverySetting) {
  std::set<std::string> seen;
  const auto note = [&] {
    const Question& question = figure.question();
    seen.insert({name_of(question.measure), name_of(question.method),
                 "tool " + std::to_string(static_cast<int>(figure.interaction().tool()))});
    for (const auto& [name, holds] : {std::pair{"red-blue", question.bichromatic},
                                      {"matching", figure.choices().matching},
                                      {"diagram", figure.has_current_diagram()},
                                      {"sweep", figure.playback().subject() == Playback::Subject::sweep},
                                      {"trace", figure.playback().step() != nullptr},
                                      {"walls", figure.is_geodesic()},
                                      {"studies", figure.inquiry().histogram().has_value()},
                                      {"zoom", figure.presentation().zooming}}) {
      if (holds) seen.insert(name);
    }
  };
  for (int x = 20; x < 690; x += 34) {
    click({1.0 * x, 23});
    note();
  }
  for (const double tab : {740, 840, 940}) {
    for (int y = 70; y < 635; y += 17) {
      for (const double x : {740, 840, 940}) {
        load({generate_points("convex", 9, 1)});
        calls::set(screen, {.tool = Tool::move,
                            .measure = x > 900 && y > 200 ? Measure::diametral : Measure::depth,
                            .method = Method::best,
                            .bichromatic = false});
        calls::set(screen, {.order = 0, .steps = Playback::Subject::none});
        click({tab, 23});
        click({x, 1.0 * y});
        frame();
        note();
        if (tab > 900) break;  // Its switches are as wide as the panel.
      }
    }
  }
  for (const char* name :
       {"depth",     "balanced", "diametral", "best",   "brute",   "voronoi", "random",   "convex",
        "enclosing", "tool 0",   "tool 1",    "tool 2", "tool 3",  "tool 4",  "red-blue", "matching",
        "diagram",   "sweep",    "trace",     "walls",  "studies", "zoom"})
    EXPECT_EQ(seen.count(name), 1U) << name;
}

TEST_F(Page, EveryLayerAndAidHasASwitchThatChangesItAlone) {
  calls::load(screen, {.scene = {generate_points("uniform", 9, 1)}, .projection = Point{}});
  calls::set(screen, {.order = 2});
  const auto press = [&](const std::string& id) { screen.handle({.kind = Kind::control, .key = id}); };
  press("show");
#define DISKDEPTH_ROW(name) std::pair{Layer::name, "layer-" #name},
  const std::array rows{
      DISKDEPTH_LAYERS(DISKDEPTH_ROW, DISKDEPTH_ROW, DISKDEPTH_OMIT, DISKDEPTH_ROW, DISKDEPTH_ROW)};
  Random random(1);
  for (int turn = 0; turn < 400; ++turn) {
    if (turn == 200) calls::set(screen, {.steps = Playback::Subject::method});
    const auto [layer, id] = rows[turn < count_of(rows) ? turn : random.below(count_of(rows))];
    const Layers before = figure.layers();
    // The other disks are drawn from the bisector.
    const Layers own = layer == Layer::bisector || layer == Layer::family
                           ? Layers{Layer::bisector, Layer::family}
                           : Layers{layer};
    press(id);
    ASSERT_NE(figure.shows(layer), before.contains(layer)) << id;
    ASSERT_TRUE(figure.layers().without(own) == before.without(own)) << id;
  }
}

TEST_F(Page, EveryToolDoesItsWork) {
  const auto use = [&](Tool tool, std::initializer_list<Point> places) {
    load({{{0, 0}, {4, 0}, {2, 3}, {2, -3}, {2, 1}}});
    calls::set(screen, {.rules = Rules{.disk = false}, .tool = tool});
    for (const Point place : places) click_on(place);
    frame();
  };
  use(Tool::move, {{0, 2}});
  EXPECT_EQ(figure.size(), 6);
  use(Tool::pair, {{0, 0}, {2, 1}});
  EXPECT_EQ(figure.choices().pair, (Pair{0, 4}));
  use(Tool::erase, {{0, 0}});
  EXPECT_EQ(figure.size(), 4);
  use(Tool::color, {{4, 0}});
  EXPECT_EQ(figure.scene().colors.at(1), Color::blue);
  use(Tool::draw, {{-1, -3.2}, {5, -3.2}, {5, 3.2}, {-1, 3.2}, {-1, -3.2}});
  EXPECT_EQ(figure.scene().polygon.size(), 4U);
  use(Tool::link, {{2, 3}, {0, 0}});
  EXPECT_EQ(figure.interaction().links(), (std::vector{Pair{0, 2}}));
  use(Tool::select, {{2, 3}, {0, 0}, {2, 3}});
  EXPECT_EQ(figure.interaction().selected(), std::vector{0});
}

TEST_F(Page, ADragIsOneUndoAndRedoRestoresIt) {
  const std::vector<Point> kite{{0, 0}, {4, 0}, {2, 3}, {2, -3}, {2, 1}};
  calls::load(screen, {.scene = {kite}, .fresh = true});
  const auto pointer = [&](Kind kind, Point at) {
    screen.handle({.kind = kind, .at = figure.camera().to_screen(at)});
  };
  pointer(Kind::press, {2, 1});
  for (const Point to : {Point{2.5, 0}, {3, -1}}) pointer(Kind::move, to);
  pointer(Kind::release, {3, -1});
  EXPECT_LT(distance(figure.scene().points[4], {3, -1}), 1e-9);
  press("undo");
  EXPECT_TRUE(figure.scene().points == kite);
  EXPECT_FALSE(figure.history().can_undo());
  press("redo");
  EXPECT_LT(distance(figure.scene().points[4], {3, -1}), 1e-9);
}

TEST_F(Page, RedBluePairsKeepAnAnswerThroughUndoAndClear) {
  press("red-blue");
  press("undo");
  EXPECT_FALSE(figure.question().bichromatic);
  EXPECT_EQ(figure.inquiry().answer().state, Answer::State::done);
  for (const char* id : {"redo", "scene", "clear"}) press(id);
  for (const Point at : {Point{20, 20}, {70, 30}, {40, 80}}) click_on(at);
  frame();
  EXPECT_TRUE(describe(figure).headline.find(" around these two holds") != std::string::npos &&
              figure.question().bichromatic);
}

TEST_F(Page, AMethodThatDoesNotApplySaysWhy) {
  load({generate_points("convex", 9, 1)});
  for (const char* id : {"convex", "diametral"}) press(id);
  EXPECT_EQ(describe(figure).detail, "Convex does not apply to diametral disks. The method is now Best.");
  click({940, 186});  // Voronoi, greyed out.
  EXPECT_EQ(describe(figure).detail, "Voronoi does not apply to diametral disks.");
  EXPECT_EQ(figure.question().method, Method::best);
}

TEST_F(Page, TheBinarySearchShowsItsOwnBoundsAndCountsOnlyRedBluePairs) {
  load({generate_points("uniform", 40, 1), generate_colors(40, 1)});
  calls::set(screen, {.method = Method::voronoi, .bichromatic = true, .steps = Playback::Subject::method});
  frame();
  EXPECT_EQ(describe(figure).headline, "The search runs from 0 to 19. Does some pair reach 10?");
  calls::set(screen, {.chapter = figure.playback().chapters() - 2});
  EXPECT_EQ(describe(figure).headline, "With 400 pairs marked, none is left that reaches 20.");
}

TEST_F(Page, AWitnessMarksJustItsPointsAndTheFirstEnclosingDiskIsCalledSo) {
  calls::set(screen, {.steps = Playback::Subject::method});
  frame();
  int witnesses = 0;
  for (int step = 0; step < figure.playback().length(); ++step) {
    calls::set(screen, {.step = step});
    const std::optional<CountedDisk> counted = counted_disk_of(figure);
    if (!counted) continue;
    ++witnesses;
    for (int x = 0; x < figure.size(); ++x) {
      const double depth =
          1 - distance(figure.scene().points[x], counted->disk.center) / counted->disk.radius;
      EXPECT_GT(counted->is_counted[x] ? depth : -depth, 1e-6) << "A point is on the rim.";
    }
    EXPECT_EQ(std::count(counted->is_counted.begin(), counted->is_counted.end(), true),
              figure.playback().step()->bar + 2);
  }
  EXPECT_GT(witnesses, 2);
  calls::set(screen, {.measure = Measure::diametral, .method = Method::enclosing});
  frame();
  EXPECT_EQ(describe(figure).headline, "The method starts with the smallest disk around two of the points.");
  EXPECT_FALSE(figure.shows(Layer::table));
}

TEST_F(Page, ALongSearchIsStoppedAndStartedAgainByItsButton) {
  screen.change([](Figure& changed) { changed.restart(); });
  calls::receive(screen, {.progress = Progress{.fraction = 0.4, .bound = 9}});
  screen.draw();
  const Box viewport = figure.camera().viewport;
  click({viewport.center().x + 95, viewport.high.y - 35});
  EXPECT_EQ(figure.inquiry().answer().state, Answer::State::stopped);
  screen.draw();
  click({viewport.center().x, viewport.high.y - 35});
  EXPECT_EQ(figure.inquiry().answer().state, Answer::State::searching);
}

TEST_F(Page, PanelsThatAreKeptWhileTheCameraMovesAreThoseOfAWholeFrame) {
  const auto pixels = [&] {
    screen.draw();
    std::vector<Rgba> all(static_cast<std::size_t>(size.x * size.y));
    glReadPixels(0, 0, static_cast<int>(size.x), static_cast<int>(size.y), GL_RGBA, GL_UNSIGNED_BYTE,
                 all.data());
    return all;
  };
  calls::set(screen, {.zoom = true});
  const Point narrower = kWide - Point{40, 0};
  const std::vector<std::function<void()>> others{
      [] {}, [&] { screen.handle({.kind = Kind::key, .key = "e"}); },
      [&] { calls::set(screen, {.tool = Tool::erase}); }, [&] { resize(narrower); },
      [] { shared_window().fonts.at_ratio(3); }};
  screen.handle({.kind = Kind::press, .at = {5, 60}});
  for (int round = 0; round < 2 * count_of(others); ++round) {
    frame();
    const auto before = pixels();
    others[round / 2]();
    screen.handle(
        {.kind = round % 2 == 0 ? Kind::wheel : Kind::move, .at = {20.0 + 5 * round, 80}, .pixels = 30});
    const auto moved = pixels();
    EXPECT_TRUE(moved != before) << round;
    screen.change([](Figure& /*unchanged*/) {});
    EXPECT_TRUE(moved == pixels()) << round;
  }
}

class RandomPage : public Page, public testing::WithParamInterface<int> {};

TEST_P(RandomPage, NoGesturesOrKeysBreakIt) {
  const std::array keys{"n", "v", "a", "c",      "Enter", "Delete", "ArrowUp", "ArrowDown", "ArrowRight",
                        "[", "]", "m", "e",      "r",     "s",      "o",       "k",         "w",
                        "t", ".", "b", "Escape", "z",     "p",      "+",       " "};
  const std::array kinds{Kind::press, Kind::release, Kind::move,  Kind::move,
                         Kind::key,   Kind::key,     Kind::wheel, Kind::cancel};
  Random random(GetParam());
  if (GetParam() % 2 == 0) resize(kNarrow);
  int edits = 0;
  for (int round = 0; round < 1500; ++round) {
    if (figure.size() < 2 || figure.size() > 24 || round % 300 == 0) {
      const std::vector<Point> room = generate_room(kRoomNames[random.below(count_of(kRoomNames))], 12, 1);
      load({scatter_inside(room, 9, random.next()), {}, random.below(2) == 0 ? room : std::vector<Point>{}});
      calls::set(screen, {.controls = static_cast<Controls>(2 - round / 300 % 3),
                          .tool = static_cast<Tool>(random.below(7))});
    }
    const std::vector<Point> points = figure.scene().points;
    const Point at = random.below(3) == 0 ? figure.camera().to_screen(points[random.below(count_of(points))])
                                          : Point{size.x * random.unit(), size.y * random.unit()};
    const int before = figure.editor().revision();
    if (random.below(4) == 0) {
      click(at);
    } else {
      screen.handle({kinds[random.below(count_of(kinds))], random.below(8) / 7, at, random.below(4) == 0,
                     random.below(5) == 0, random.below(9) == 0, random.below(9) == 0, random.below(2) == 0,
                     400 * random.unit() - 200, keys[random.below(count_of(keys))]});
    }
    edits += static_cast<int>(figure.editor().revision() != before);
    if (round % 3 == 0 && figure.size() <= 24) {
      ASSERT_NO_FATAL_FAILURE(frame()) << round;
    }
    ASSERT_EQ(figure.editor().named()->ids.size(), figure.scene().points.size());
  }
  EXPECT_GT(edits, 10);
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomPage, testing::Range(0, 4));

}  // namespace
}  // namespace diskdepth::test
