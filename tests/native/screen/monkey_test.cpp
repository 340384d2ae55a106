// A seeded monkey works the real screen by gestures, keys, settings, undo and resizing. After every action:
//
//   1. saving and opening gives the same picture and the same words;
//   2. each number in the words, the code and the table equals a count from the definitions;
//   3. the current mode's controls lie inside the figure, and no text is cut off;
//   4. undo returns the document that was there.
//
// DISKDEPTH_HISTORIES sets how many histories are played.
#include <gtest/gtest.h>
#include <imgui_internal.h>

#include <cstring>

#include "app/generators.hpp"
#include "screen/page.hpp"
#include "screen/truth.hpp"

namespace diskdepth::test {
namespace {

using Kind = Input::Kind;

/// Each breaks one rule, to show that the monkey would notice.
enum class Fault : std::uint8_t {
  none,
  tie_not_saved,
  value_miscounted,
  resize_missed,
  change_not_remembered
};

/// It is never opened, so the monkey needs no GL.
Window& closed_window() {
  static Window& window = new_window();
  return window;
}

js::Settings settings_of(const View& view) {
  return {.show = view.show,
          .hide = view.hide,
          .allow = view.allow,
          .fixed = view.fixed,
          .measure = view.measure,
          .method = view.method,
          .bichromatic = view.bichromatic,
          .straight = view.straight,
          .order = view.order,
          .more_orders = view.more_orders,
          .matching = view.matching,
          .tie = view.tie,
          .pair = view.pair,
          .steps = view.steps,
          .slide = view.slide,
          .step = view.step,
          .camera = view.camera};
}

template <class Item>
bool have_same_bytes(const std::vector<Item>& first, const std::vector<Item>& second) {
  return first.size() == second.size() &&
         (first.empty() || std::memcmp(first.data(), second.data(), first.size() * sizeof(Item)) == 0);
}

const char* difference_between(const js::FlatPicture& first, const js::FlatPicture& second) {
  const auto same_area = [](const auto& a, const auto& b) {
    return a.outline == b.outline && a.color == b.color;
  };
  const auto same_note = [](const auto& a, const auto& b) { return a.at == b.at && a.text == b.text; };
  if (!std::equal(first.areas.begin(), first.areas.end(), second.areas.begin(), second.areas.end(),
                  same_area))
    return "areas";
  if (!std::equal(first.notes.begin(), first.notes.end(), second.notes.begin(), second.notes.end(),
                  same_note))
    return "notes";
  const auto same_tag = [](const auto& a, const auto& b) {
    return a.x == b.x && a.y == b.y && a.count == b.count;
  };
  if (!std::equal(first.tags.begin(), first.tags.end(), second.tags.begin(), second.tags.end(), same_tag))
    return "labels";
  if (!have_same_bytes(first.rounds, second.rounds)) return "disks";
  if (!have_same_bytes(first.lines, second.lines)) return "lines";
  return have_same_bytes(first.dots, second.dots) ? nullptr : "dots";
}

class Monkey {
 public:
  Monkey(int seed, Fault fault) : random_(seed), fault_(fault) {
    controls_ = one_in(4) ? Controls::minimal : Controls::full;
    for (Screen* const each : {&screen_, &twin_})
      calls::set(*each, {.palette = kPalette, .controls = controls_});
    resize();
    calls::load(screen_, {.scene = some_scene(), .fresh = true});
    if (one_in(2)) calls::annotate(screen_, {.marks = some_marks()});
    work();
  }

  /// The first rule that is broken, with how, or "".
  std::string play() {
    constexpr int kActions = 14;
    for (int turn = 0; turn < kActions && figure_.size() <= kMostPoints; ++turn) {
      const Document before = figure_.document();
      const int revision = figure_.history().revision();
      const bool is_readers = act();
      work();
      if (figure_.size() > kMostPoints) break;
      std::string broken = check_reopening();
      if (const std::string number = find_false_number(figure_); !number.empty()) broken = "2: " + number;
      if (broken.empty()) broken = check_controls();
      if (broken.empty() && is_readers) broken = check_undo(before, revision);
      if (!broken.empty()) return broken + "\nafter" + log_;
    }
    return "";
  }

 private:
  static constexpr int kMostPoints = 12;

  bool one_in(int odds) { return random_.below(odds) == 0; }
  template <class List>
  auto one_of(const List& list) {
    return list[random_.below(count_of(list))];
  }

  /// Small whole numbers give ties, repeats and points on a line.
  Scene some_scene() {
    const int n = 4 + random_.below(6);
    if (one_in(8)) {
      const std::vector<Point> room = generate_room("ell", 0, 0);
      return {scatter_inside(room, n, random_.next()), {}, room};
    }
    Scene scene{
        generate_points(one_of(std::array{"uniform", "uniform", "convex", "grid"}), n, random_.next())};
    if (one_in(4)) {
      for (Point& p : scene.points) p = {1.0 * random_.below(4), 1.0 * random_.below(4)};
    }
    if (figure_.question().bichromatic) scene.colors = generate_colors(n, 1);
    return scene;
  }

  std::vector<Mark> some_marks() {
    std::vector<Mark> marks(3);
    for (Mark& mark : marks) {
      mark = {.type = static_cast<Mark::Type>(random_.below(7)), .dash = one_in(2), .label_size = {30, 14}};
      const bool has_three = mark.type == Mark::Type::polygon || (mark.type == Mark::Type::disk && one_in(2));
      mark.of.resize(mark.type == Mark::Type::text ? 1 : has_three ? 3 : 2);
      for (Mark::Anchor& anchor : mark.of) {
        anchor.kind = static_cast<Mark::Anchor::Kind>(one_in(2) ? 0 : random_.below(4));
        if (anchor.kind == Mark::Anchor::Kind::point) anchor.point = random_.below(figure_.size());
        if (anchor.kind == Mark::Anchor::Kind::position)
          anchor.at = {100 * random_.unit(), 100 * random_.unit()};
      }
    }
    return marks;
  }

  /// The page gives the screen at least the height that it asks for.
  void resize() {
    asked_ = {one_of(std::array{240.0, 320.0, 360.0, 390.0, 560.0, 719.0, 720.0, 1000.0}),
              60 + 600 * random_.unit()};
    fit_height();
  }
  void fit_height() {
    calls::set(screen_, {.size = asked_});
    size_ = {asked_.x, std::max(asked_.y, screen_.least_height())};
    calls::set(screen_, {.size = fault_ == Fault::resize_missed ? size_ + Point{0, 30} : size_});
    calls::set(twin_, {.size = size_});
  }

  void work() {
    while (std::optional<js::Delivery> found = work_for(screen_)) {
      if (found->trace && fault_ == Fault::value_miscounted) ++found->trace->steps[0].value;
      calls::receive(screen_, std::move(*found));
    }
    fit_height();
  }

  Point some_pixel() {
    if (figure_.size() > 0 && !one_in(3)) return figure_.camera().to_screen(one_of(figure_.scene().points));
    if (figure_.shows_disk() && one_in(3)) return figure_.camera().to_screen(figure_.moment().disk.center);
    return {size_.x * random_.unit(), size_.y * random_.unit()};
  }

  void point(bool drags) {
    Input input{.kind = Kind::press,
                .at = some_pixel(),
                .touch = one_in(4),
                .shift = one_in(3),
                .secondary = one_in(9)};
    log_ += drags ? " drag" : " click";
    screen_.handle(input);
    input.kind = Kind::move;
    for (int move = 0; drags && move < 2; ++move) {
      input.at = input.at + Point{random_.unit() - 0.5, random_.unit() - 0.5} * 90;
      screen_.handle(input);
      if (one_in(2) && figure_.size() <= kMostPoints) serve(screen_);
    }
    input.kind = Kind::release;
    screen_.handle(input);
  }

  void work_a_control() {
    std::vector<Control> controls = screen_.controls();
    // The scene's panel would make scenes too large to count.
    std::erase_if(controls, [](const Control& control) {
      return control.id.empty() || !control.enabled || control.id == "scene" ||
             control.id.starts_with("point");
    });
    if (controls.empty()) return;
    const Control control = one_of(controls);
    log_ += " [" + control.id + "]";
    screen_.handle({.kind = Kind::control,
                    .key = control.id,
                    .value = control.least + random_.below(control.most - control.least + 1)});
  }

  void set_as_page() {
    js::Settings settings;
    const int what = random_.below(8);
    log_ += " set" + std::to_string(what);
    if (what == 0) settings.hide = Layers{static_cast<Layer>(random_.below(15))};
    if (what == 1)
      settings.show =
          one_in(2) ? std::nullopt : std::optional(Layers{Layer::points, Layer::pair, Layer::disk});
    if (what == 2)
      settings.allow =
          one_in(2) ? std::nullopt : std::optional(EnumSet{static_cast<Action>(random_.below(4))});
    if (what == 6)
      settings.show = Layers{Layer::points,   Layer::hull,    Layer::enclosing,
                             Layer::delaunay, Layer::weights, Layer::diagram};
    if (what == 6) std::tie(settings.order, settings.more_orders) = std::pair{2, std::vector{1, 3}};
    if (what == 7) settings.fixed = std::vector{random_.below(4)};
    if (what >= 3 && what < 6) settings.step = random_.below(30);
    if (what == 4) settings.steps = Playback::Subject::method;
    calls::set(screen_, settings);
  }

  /// Says whether the reader did it, so that it can be undone.
  bool act() {
    constexpr std::array kKeys{"n", "n", "a", "c", "Enter", "Delete", "ArrowUp", "[",      "]", "m", "m",
                               "m", "e", "r", "s", "o",     "k",      "w",       "t",      "t", ".", ".",
                               ",", ">", ">", ">", "<",     "b",      "x",       "Escape", "f", "+"};
    const int what = random_.below(20);
    if (what < 9) {
      const Input input{.kind = Kind::key, .shift = one_in(5), .key = one_of(kKeys)};
      log_ += " " + input.key;
      screen_.handle(input);
      if (fault_ == Fault::change_not_remembered)
        screen_.change([](Figure& figure) { figure.change_history().clear(); });
    } else if (what < 12) {
      point(what > 9);
    } else if (what < 15) {
      work_a_control();
    } else if (what == 15) {
      log_ += " undo";
      screen_.handle({.kind = Kind::key, .shift = one_in(3), .control = true, .key = "z"});
    } else if (what == 16) {
      log_ += " resize";
      resize();
    } else if (what == 17 && one_in(3)) {
      log_ += " open";
      calls::load(screen_, {.scene = some_scene()});
      return true;
    } else if (what == 17) {
      log_ += " wait";
      screen_.pass_time(3 * random_.unit());
    } else {
      set_as_page();
    }
    return what < 15;
  }

  std::string check_reopening() {
    // What the reader is in the middle of is no part of the document.
    const Interaction interaction = figure_.interaction();
    screen_.change([](Figure& figure) { figure.change_interaction() = {}; });
    View view = figure_.document().view;
    if (fault_ == Fault::tie_not_saved) view.tie.reset();
    calls::load(twin_, {.scene = figure_.scene(), .fresh = true, .marks = figure_.editor().named()->marks});
    calls::set(twin_, settings_of(view));
    serve(twin_);
    // An open panel takes room, and that is not saved either.
    const Box viewport = figure_.camera().viewport;
    const_cast<Figure&>(twin_.figure()).change_camera().viewport =
        viewport;  // NOLINT: a change would lay it out
    const char* const difference = difference_between(calls::picture(screen_, {}), calls::picture(twin_, {}));
    const auto words_of = [](const Screen& screen) {
      const Caption caption = describe(screen.figure());
      return caption.headline + " " + caption.detail + " " + caption.offer;
    };
    const std::array words{words_of(screen_), words_of(twin_)};
    screen_.change([&](Figure& figure) { figure.change_interaction() = interaction; });
    if (words[0] != words[1]) return "1: \"" + words[0] + "\" opens as \"" + words[1] + "\"";
    return difference == nullptr ? "" : std::string("1: it opens with other ") + difference;
  }

  std::string check_controls() {
    const std::vector<Control> controls = screen_.controls();
    const auto has = [&](const char* id) {
      return std::any_of(controls.begin(), controls.end(),
                         [&](const Control& control) { return control.id == id; });
    };
    // A guided reader could not open it again, and so cannot close it.
    if (figure_.playback().is_open() && !((has("play") || has("pause")) && has("previous") && has("next") &&
                                          has("close") != figure_.is_guided()))
      return "3: the step-through lacks a button";
    // The Mark tool's panel is the page's, and Move is the way back from it.
    const char* const way_on = figure_.interaction().tool() == Tool::mark ? "move" : "solve";
    if (controls_ == Controls::full && !(has("undo") && has(way_on))) return "3: a bar is missing";
    for (const ImGuiWindow* const window : ImGui::GetCurrentContext()->Windows) {
      if (!window->Active || window->IsFallbackWindow) continue;
      const ImVec2 far = window->DC.CursorMaxPos;
      const ImRect box = window->Rect();
      const bool scrolls = (window->Flags & ImGuiWindowFlags_NoScrollbar) == 0;
      if (box.Min.y < 0 || box.Max.x > size_.x + 1 || box.Max.y > size_.y + 1 || far.x > box.Max.x ||
          (!scrolls && far.y > box.Max.y))
        return std::string("3: ") + window->Name + " is cut off at " + std::to_string(size_.x) + " by " +
               std::to_string(size_.y);
    }
    const js::FlatPicture picture = calls::picture(screen_, {});
    for (const Picture::Note& note : picture.notes) {
      if (!picture.viewport.contains(note.at))
        return "3: the note \"" + note.text + "\" is outside the picture";
    }
    return picture.viewport.half_size().y >= 20 ? "" : "3: the picture has no room";
  }

  std::string check_undo(const Document& before, int revision) {
    const Document after = figure_.document();
    // The reader may have pressed Undo, whose opposite is Redo.
    const bool has_undone = figure_.history().revision() != revision && figure_.history().can_redo();
    if (after.is_same_work(before) || has_undone) return "";
    for (const bool undoes : {true, false}) {
      screen_.change([&](Figure& figure) { undoes ? figure.undo() : figure.redo(); });
      work();
      Document wanted = undoes ? before : after;
      const Document found = figure_.document();
      wanted.view.camera = found.view.camera;
      if (found.scene != wanted.scene || found.view != wanted.view)
        return undoes ? "4: undo gives another document" : "4: redo gives another document";
    }
    return "";
  }

  Random random_;
  Fault fault_;
  Screen screen_{closed_window()};
  Screen twin_{closed_window()};
  const Figure& figure_ = screen_.figure();
  Controls controls_;
  Point asked_;
  Point size_;
  std::string log_;
};

class Histories : public testing::TestWithParam<int> {};

constexpr int kParts = 4;

TEST_P(Histories, KeepTheFourRules) {
  const char* const given = std::getenv("DISKDEPTH_HISTORIES");
  const int histories = given != nullptr ? std::atoi(given) : 4000;
  int broken = 0;
  for (int seed = GetParam(); seed < histories && broken < 5; seed += kParts) {
    const std::string outcome = Monkey(seed, Fault::none).play();
    EXPECT_EQ(outcome, "") << "Seed " << seed;
    broken += static_cast<int>(!outcome.empty());
  }
}

INSTANTIATE_TEST_SUITE_P(Monkey, Histories, testing::Range(0, kParts));

TEST(Monkey, CatchesAPlantedFaultOfEachRule) {
  for (const Fault fault :
       {Fault::tie_not_saved, Fault::value_miscounted, Fault::resize_missed, Fault::change_not_remembered}) {
    const std::string rule = std::to_string(static_cast<int>(fault)) + ":";
    std::string outcome;
    for (int seed = 0; seed < 300 && outcome.empty(); ++seed) outcome = Monkey(seed, fault).play();
    EXPECT_TRUE(outcome.starts_with(rule)) << rule << " got " << outcome;
  }
}

}  // namespace
}  // namespace diskdepth::test
