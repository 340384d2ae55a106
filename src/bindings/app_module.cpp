// The app's WebAssembly module. web/figure/app.ts declares this class.
#include "app/words.hpp"
#include "bindings/values.hpp"
#include "ui/screen.hpp"

namespace diskdepth::js {
namespace {

std::optional<Window> window;

void start(const std::string& typeface) { window.emplace(typeface); }
bool open_window() { return window && window->open(); }

PointerEvent pointer_from(const val& v) {
  return {v["id"].as<int>(), point_from(v["at"]), v["touch"].as<bool>(), v["shift"].as<bool>(),
          v["secondary"].as<bool>()};
}

val set_scene(Screen& screen, const val& scene, const val& ids, bool fresh, bool fit) {
  return or_refusal([&] {
    Figure& figure = screen.figure;
    Document document{scene_from(scene), items_from<int, int>(ids), std::nullopt};
    if (!(fit ? figure.load(std::move(document)) : figure.edit(std::move(document)))) {
      const Rejection rejection = std::exchange(figure.rejection, std::nullopt).value();
      throw Error(rejection.outside.empty() ? "not-simple" : "outside-polygon", rejection.reason);
    }
    if (fresh) figure.forget_history();
    return val::null();
  });
}

val get_scene(Screen& screen) { return of(screen.figure.scene()); }
val get_ids(Screen& screen) { return typed_array<int>(screen.figure.document().ids); }
int id_of(Screen& screen, int point) { return screen.figure.document().ids.at(point); }

void set_view(Screen& screen, const val& view) {
  Figure& figure = screen.figure;
  Question question = figure.question();
  read(view, "measure", question.measure);
  read(view, "method", question.method);
  read(view, "bichromatic", question.bichromatic);
  read(view, "straight", question.straight);
  figure.ask(question);
  read(view, "order", figure.order);
  read(view, "matching", figure.show_matching);
  read(view, "controls", figure.controls);
  read(view, "zoom", figure.zooming);
  read(view, "calm", figure.calm);
  read(view, "tool", figure.tool);
  if (!view["pair"].isUndefined()) figure.pin(pair_from(view["pair"]));
  if (!view["slide"].isUndefined()) figure.slide = optional_from<double>(view["slide"]);
  if (is_given(view["steps"])) figure.start_playback(static_cast<Playback::Subject>(view["steps"].as<int>()));
  if (is_given(view["selected"])) figure.selected = items_from<int, int>(view["selected"]);
  if (is_given(view["links"])) figure.links = items_from<Pair, int>(view["links"]);
  if (const val camera = view["camera"]; is_given(camera)) {
    figure.camera.center = point_from(camera["center"]);
    figure.camera.half_size = point_from(camera["halfSize"]);
  }
  if (const val rules = view["rules"]; is_given(rules)) {
    Rules& r = figure.rules = {};
    for (const auto& [name, flag] : {std::pair{"move", &r.move},
                                     {"add", &r.add},
                                     {"pick", &r.pick},
                                     {"slide", &r.slide},
                                     {"settings", &r.settings},
                                     {"best", &r.best},
                                     {"disk", &r.disk},
                                     {"values", &r.values},
                                     {"neutral", &r.neutral}}) {
      read(rules, name, *flag);
    }
  }
  screen.lay_out();
}

val get_view(Screen& screen) {
  const Figure& figure = screen.figure;
  const Question& question = figure.question();
  return object({{"measure", val(static_cast<int>(question.measure))},
                 {"method", val(static_cast<int>(question.method))},
                 {"bichromatic", val(question.bichromatic)},
                 {"straight", val(question.straight)},
                 {"order", val(figure.order)},
                 {"matching", val(figure.show_matching)},
                 {"pair", of(figure.document().pair)},
                 {"slide", of(figure.slide)},
                 {"camera", object({{"center", of(figure.camera.center)},
                                    {"halfSize", of(figure.camera.half_size)}})}});
}

val get_marks(Screen& screen) {
  return object({{"selected", typed_array<int>(screen.figure.selected)},
                 {"links", typed_array<int>(screen.figure.links)}});
}

/// What the figure wants from the solvers, and from the next frame.
val get_needs(Screen& screen) {
  const Figure& figure = screen.figure;
  const bool solvable = figure.has_pairs();
  return object(
      {{"revision", val(figure.revision())},
       {"sceneRevision", val(figure.scene_revision())},
       {"size", val(figure.document().size())},
       {"answer", val(solvable && figure.rules.best && figure.answer.state == Answer::State::searching)},
       {"start", of(figure.answer.pair)},
       {"order", val(figure.wanted_order())},
       {"trace",
        val(solvable && figure.playback.subject == Playback::Subject::method && !figure.playback.trace)},
       {"studies", val(solvable && figure.wants_studies)},
       {"playing", val(figure.playback.playing && figure.playback.length() > 0)},
       {"cursor", val(screen.cursor())}});
}

val get_words(Screen& screen) {
  const Figure& figure = screen.figure;
  const Words words = describe(figure);
  return object({{"headline", val(words.headline)},
                 {"detail", val(words.detail)},
                 {"chosen", val(figure.chosen)},
                 {"chosenAt", figure.chosen < 0 ? val::null() : of(figure.scene().points[figure.chosen])},
                 {"chosenVertex", val(figure.chosen_vertex)}});
}

void give_progress(Screen& screen, const val& progress) {
  Answer& answer = screen.figure.answer;
  answer.progress =
      Progress{.fraction = progress["fraction"].as<double>(), .bound = progress["bound"].as<int>()};
  if (is_given(progress["pair"])) answer.pair = pair_from(progress["pair"]);
}

void give_answer(Screen& screen, const val& result) {
  screen.figure.answer = {.state = Answer::State::done,
                          .pair = pair_from(result["pair"]),
                          .optimal = result["optimal"].as<bool>()};
}

void give_failure(Screen& screen, const std::string& message) {
  screen.figure.answer = {.state = Answer::State::failed, .failure = message};
  screen.figure.playback = {};
}

void give_diagram(Screen& screen, int order, const val& strokes, const std::string& refusal) {
  Figure& figure = screen.figure;
  figure.findings.diagram = items_from<Stroke, std::uint8_t>(strokes);
  figure.findings.diagram_order = order;
  figure.findings.diagram_revision = figure.revision();
  figure.findings.diagram_refusal = refusal;
}

void give_trace(Screen& screen, const val& recorded) {
  Trace trace;
  trace.steps = items_from<Step, std::uint8_t>(recorded["steps"]);
  trace.omitted = recorded["omitted"].as<int>();
  screen.figure.playback.load(count_of(trace.steps));
  screen.figure.playback.trace = std::move(trace);
}

void give_histogram(Screen& screen, const val& histogram) {
  screen.figure.findings.histogram =
      Histogram{items_from<int, int>(histogram["counts"]), histogram["sampled"].as<bool>()};
}

void give_comparison(Screen& screen, const val& row) {
  Comparison comparison{.floor = optional_from<int>(row["floor"])};
  read(row, "method", comparison.method);
  read(row, "value", comparison.value);
  read(row, "milliseconds", comparison.milliseconds);
  read(row, "refusal", comparison.refusal);
  std::vector<Comparison>& rows = screen.figure.findings.comparison;
  rows.resize(static_cast<int>(comparison.method));
  rows.push_back(comparison);
}

val labels_of(const Picture& picture) {
  val labels = val::array();
  for (const Picture::Label& label : picture.labels) {
    labels.call<void>(
        "push", object({{"at", of(label.at)}, {"point", val(label.point)}, {"strong", val(label.strong)}}));
  }
  return labels;
}

val viewport_of(const Picture& picture) {
  return array({of(picture.viewport.low), of(picture.viewport.high)});
}

val draw(Screen& screen, double seconds) {
  screen.figure.pass_time(seconds);
  screen.draw();
  return object({{"viewport", viewport_of(screen.picture)}, {"labels", labels_of(screen.picture)}});
}

val get_picture(Screen& screen) {
  Picture picture;
  paint(screen.figure, screen.palette, picture);
  val areas = val::array();
  for (const Picture::Area& area : picture.areas) {
    areas.call<void>("push", object({{"outline", typed_array<double>(area.outline)},
                                     {"color", typed_array<std::uint8_t>(std::vector{area.color})}}));
  }
  struct PlacedSpeck {
    float x, y, radius;
    Rgba color;
  };
  std::vector<PlacedSpeck> specks;
  for (const Specks::Speck& speck : picture.specks.items()) {
    const Point at = picture.specks.pixel_of(speck);
    if (picture.viewport.contains(at))
      specks.push_back({static_cast<float>(at.x), static_cast<float>(at.y),
                        static_cast<float>(picture.specks.placement().radius), speck.color});
  }
  return object({{"viewport", viewport_of(picture)},
                 {"areas", areas},
                 {"rounds", typed_array<std::uint8_t>(picture.rounds)},
                 {"lines", typed_array<std::uint8_t>(picture.lines)},
                 {"specks", typed_array<std::uint8_t>(specks)},
                 {"dots", typed_array<std::uint8_t>(picture.dots)},
                 {"labels", labels_of(picture)}});
}

/// The shown pair and the points in its disk.
val get_members(Screen& screen) {
  const Figure& figure = screen.figure;
  if (figure.shown() == nullptr) return val::null();
  const std::vector<std::uint8_t> inside(figure.moment().inside.begin(), figure.moment().inside.end());
  return object({{"pair", of(figure.shown()->pair())}, {"inside", typed_array<std::uint8_t>(inside)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(app) {
  emscripten::function("start", start);
  emscripten::function("openWindow", open_window);
  emscripten::class_<Screen>("Screen")
      .constructor(+[] { return std::make_unique<Screen>(window.value()); })
      .function("setScene", set_scene)
      .function("scene", get_scene)
      .function("ids", get_ids)
      .function("idOf", id_of)
      .function("setView", set_view)
      .function("view", get_view)
      .function("marks", get_marks)
      .function("needs", get_needs)
      .function("words", get_words)
      .function("picture", get_picture)
      .function("members", get_members)
      .function("giveProgress", give_progress)
      .function("giveAnswer", give_answer)
      .function("giveFailure", give_failure)
      .function("giveDiagram", give_diagram)
      .function("giveTrace", give_trace)
      .function("giveHistogram", give_histogram)
      .function("giveComparison", give_comparison)
      .function("draw", draw)
      .function("cancel", &Screen::cancel)
      .function(
          "setPalette",
          +[](Screen& s, const val& bytes) { s.palette = items_from<Palette, std::uint8_t>(bytes).at(0); })
      .function(
          "resize", +[](Screen& s, const val& size, double ratio) { s.resize(point_from(size), ratio); })
      .function(
          "toScreen", +[](Screen& s, const val& p) { return of(s.figure.camera.to_screen(point_from(p))); })
      .function(
          "press", +[](Screen& s, const val& event) { return s.press(pointer_from(event)); })
      .function(
          "move", +[](Screen& s, const val& event) { s.move(pointer_from(event)); })
      .function(
          "release", +[](Screen& s, const val& event) { s.release(pointer_from(event)); })
      .function(
          "wheel", +[](Screen& s, const val& at, double pixels,
                       bool control) { return s.wheel(point_from(at), pixels, control); })
      .function(
          "key", +[](Screen& s, const std::string& key, bool shift, bool control) {
            return s.key(key, shift, control);
          });
}

}  // namespace diskdepth::js
