#include "bindings/screen_calls.hpp"

#include <cassert>
#include <numeric>

#include "diskdepth/error.hpp"

namespace diskdepth::js::screen {
namespace {

template <class T>
void update(T& target, const std::optional<T>& given) {
  if (given) target = *given;
}

void apply_page(const Settings& settings, Figure& figure) {
  Presentation& presentation = figure.change_presentation();
  update(presentation.rules, settings.rules);
  update(presentation.controls, settings.controls);
  update(presentation.zooming, settings.zoom);
  update(presentation.calm, settings.calm);
  update(presentation.callouts, settings.callouts);
  if (settings.tool) figure.change_interaction().take(*settings.tool);
  if (settings.selected) figure.change_interaction().set_selected(*settings.selected);
  if (settings.links) figure.change_interaction().set_links(*settings.links);
}

void apply_view(const Settings& settings, Figure& figure) {
  Choices& choices = figure.change_choices();
  update(choices.show, settings.show);
  update(choices.hide, settings.hide);
  update(choices.allow, settings.allow);
  update(choices.fixed, settings.fixed);
  update(choices.autoplay, settings.autoplay);
  Question question = figure.question();
  update(question.measure, settings.measure);
  update(question.method, settings.method);
  update(question.bichromatic, settings.bichromatic);
  update(question.straight, settings.straight);
  if (question != figure.question()) figure.change_interaction().set_notice({});
  figure.ask(question);
  update(choices.order, settings.order);
  if (settings.order) choices.more_orders = settings.more_orders;
  update(choices.matching, settings.matching);
  if (settings.tie) figure.prefer(*settings.tie);
  if (settings.pair) figure.pin(*settings.pair);
  if (settings.steps == Playback::Subject::none) {
    figure.forget_playback();
  } else if (settings.steps) {
    figure.start_playback(*settings.steps);
  }
  if (settings.slide) figure.slide_to(*settings.slide);
  if (settings.step || settings.chapter) figure.reopen_playback();
  if (settings.step) figure.change_playback().seek(*settings.step);
  if (settings.chapter) figure.change_playback().seek_chapter(*settings.chapter);
  if (settings.camera) figure.look_at(*settings.camera);
  if (settings.pair || settings.show || settings.hide) figure.frame();
}

}  // namespace

Nothing load(Screen& screen, Loading loading) {
  Edit next{{.ids = std::vector<int>(loading.scene.points.size(), -1)}};
  if (loading.first_id >= 0) std::iota(next.ids.begin(), next.ids.end(), loading.first_id);
  next.scene = std::move(loading.scene);
  next.projection = loading.projection;
  next.marks = std::move(loading.marks);
  screen.change([&](Figure& figure) {
    Document before = figure.document();
    loading.fit ? figure.load(std::move(next)) : figure.edit(std::move(next));
    if (const std::optional<Rejection> rejection = figure.interaction().rejection()) {
      figure.change_interaction().set_rejection(std::nullopt);
      throw Error(rejection->code, rejection->reason);
    }
    figure.change_history().remember(std::move(before));
    if (loading.fresh) figure.change_history().clear();
    figure.adopt();
  });
  return {};
}

Nothing annotate(Screen& screen, Annotation annotation) {
  screen.change([&](Figure& figure) {
    assert(!annotation.ids || count_of(*annotation.ids) == figure.size());
    if (annotation.by_reader) figure.note_reader(figure.document());
    if (annotation.by_reader && !annotation.amends) figure.change_history().remember(figure.document());
    figure.annotate(std::move(annotation.ids), std::move(annotation.marks), annotation.by_reader);
  });
  return {};
}

Nothing reset(Screen& screen, Nothing /*nothing*/) {
  screen.change([](Figure& figure) {
    Document before = figure.document();
    figure.reset();
    if (!figure.document().is_same_work(before)) figure.change_history().remember(std::move(before));
  });
  return {};
}

Nothing set(Screen& screen, const Settings& settings) {
  if (settings.size) screen.resize(*settings.size, settings.pixel_ratio);
  if (settings.palette) screen.set_palette(*settings.palette);
  screen.change([&](Figure& figure) {
    const Rules rules = figure.rules();
    if (settings.by_reader && ((settings.pair && !rules.pick) || (settings.slide && !rules.slide))) return;
    const Document before = figure.document();
    apply_page(settings, figure);
    apply_view(settings, figure);
    if (settings.by_reader && figure.document().view != before.view) figure.note_reader(before);
    if (settings.by_reader && !figure.document().is_same_work(before))
      figure.change_history().remember(before);
  });
  return {};
}

bool input(Screen& screen, const Input& input) { return screen.handle(input); }

Nothing receive(Screen& screen, Delivery delivery) {
  screen.change([&](Figure& figure) {
    Inquiry& inquiry = figure.change_inquiry();
    if (delivery.progress) inquiry.receive(*delivery.progress);
    if (delivery.answer) inquiry.receive(*delivery.answer);
    if (!delivery.diagrams.empty()) inquiry.receive(std::move(delivery.diagrams));
    if (delivery.histogram) inquiry.receive(std::move(*delivery.histogram));
    if (delivery.comparison) inquiry.receive(*delivery.comparison);
    if (delivery.trace) figure.receive(std::move(*delivery.trace));
    if (delivery.atlas) figure.change_presentation().atlas = std::move(*delivery.atlas);
    if (delivery.answer) figure.frame();
  });
  return {};
}

Overlay draw(Screen& screen, double seconds) {
  screen.pass_time(seconds);
  const Picture& picture = screen.draw();
  return {picture.viewport, picture.labels, picture.notes, picture.tags};
}

std::vector<Control> controls(Screen& screen, Nothing /*nothing*/) { return screen.controls(); }

Status status(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  const Playback& playback = figure.playback();
  const Answer& answer = figure.inquiry().answer();
  const std::optional<Probe>& probe = figure.interaction().probe();
  const bool solvable = figure.editor().has_pairs();
  // While an answer is awaited, the last pair is not worth a sweep that no frame may show.
  const bool is_awaited =
      answer.state == Answer::State::searching && figure.wants_best() && !figure.choices().pair;
  const bool has_disk = !is_awaited && figure.rules().disk && figure.shown() != nullptr;
  return {.revision = figure.inquiry().revision(),
          .scene_revision = figure.editor().revision(),
          .size = figure.size(),
          .view = figure.document().view,
          .layers = figure.layers(),
          .least_height = screen.least_height(),
          .is_narrow = screen.is_narrow(),
          .wants_answer = solvable && figure.wants_best() && answer.state == Answer::State::searching,
          .wanted_orders = figure.wanted_orders(),
          .wants_trace = figure.wants_trace(),
          .wants_studies = solvable && screen.wants_studies(),
          .projection = figure.projection(),
          .wanted_map = figure.wanted_map(),
          .steps = playback.length(),
          .chapter = playback.chapter(),
          .chapters = playback.chapters(),
          .count = has_disk ? std::optional(figure.moment().count) : std::nullopt,
          .slide = has_disk ? std::optional(figure.moment().slide) : std::nullopt,
          .playing = playback.is_playing() && playback.length() > 0,
          .looping = playback.is_looping(),
          .held = screen.is_held(),
          .changed = figure.is_changed(),
          .offers_reset = (figure.presentation().controls == Controls::none || figure.is_guided()) &&
                          figure.rules().settings,
          .pointed_at = screen.pointed_at(),
          .pointed_pair = probe ? probe->pair : std::nullopt,
          .tool = figure.interaction().tool(),
          .anchors = figure.interaction().anchors(),
          .cursor = screen.cursor()};
}

Contents contents(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  return {figure.scene(), figure.editor().named()->ids, figure.interaction().selected(),
          figure.interaction().links()};
}

std::vector<KeyHelp> keys(const Screen& screen, Nothing /*nothing*/) { return key_help(screen.figure()); }

double glide(const Screen& screen, Glide glide) {
  const PairView* const shown = screen.figure().shown();
  return shown != nullptr ? shown->slide_between(glide.from, glide.to, glide.share) : glide.to;
}

Caption caption(const Screen& screen, Nothing /*nothing*/) { return describe(screen.figure()); }

std::vector<AnchoredMark> marks(const Screen& screen, Nothing /*nothing*/) {
  std::vector<AnchoredMark> anchored;
  for (const Mark& mark : screen.figure().editor().named()->marks) anchored.push_back({mark});
  return anchored;
}

std::optional<Shown> shown(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  if (figure.shown() == nullptr || !figure.rules().values) return std::nullopt;
  Shown shown{figure.shown()->pair(), figure.shown()->value(figure.question().measure)};
  std::optional<CountedDisk> counted = counted_disk_of(figure);
  if (figure.shows_disk()) counted = {figure.moment().disk, figure.moment().inside};
  if (!counted) return shown;
  shown.disk = counted->disk;
  for (int x = 0; x < figure.size(); ++x) {
    if (counted->is_counted[x] && x != shown.pair.p && x != shown.pair.q) shown.inside.push_back(x);
  }
  return shown;
}

FlatPicture picture(const Screen& screen, Nothing /*nothing*/) {
  constexpr int kMostNamed = 1000;
  const Figure& figure = screen.figure();
  std::vector<Point> pixels;
  for (int i = 0; i < figure.size() && figure.size() <= kMostNamed; ++i)
    pixels.push_back(figure.camera().to_screen(figure.scene().points[i]));
  Picture picture;
  paint(figure, screen.palette(), picture);
  std::vector<Specks::Speck> specks;
  for (const Specks::Speck& speck : picture.specks.items()) {
    const Point at = picture.specks.pixel_of(speck);
    if (picture.viewport.contains(at))
      specks.push_back({static_cast<float>(at.x), static_cast<float>(at.y), speck.color});
  }
  return {{picture.viewport, std::move(picture.labels), std::move(picture.notes), std::move(picture.tags)},
          std::move(picture.areas),
          std::move(picture.rounds),
          std::move(specks),
          picture.specks.placement().radius,
          std::move(picture.lines),
          std::move(picture.dots),
          std::move(picture.coats),
          std::move(pixels),
          figure.shown_pair()};
}

PanelMesh panels(const Screen& screen, int known_atlas_revision) {
  const ImFontAtlas& atlas = screen.fonts().atlas();
  PanelMesh mesh{{}, screen.fonts().revision(), atlas.TexWidth};
  if (mesh.atlas_revision != known_atlas_revision)
    mesh.atlas.assign(atlas.TexPixelsAlpha8, atlas.TexPixelsAlpha8 + atlas.TexWidth * atlas.TexHeight);
  const ImDrawData& drawn = screen.panels();
  for (int i = 0; i < drawn.CmdListsCount; ++i) {
    const ImDrawList& list = *drawn.CmdLists[i];
    for (const ImDrawCmd& command : list.CmdBuffer) {
      PanelBatch& batch = mesh.batches.emplace_back();
      batch.clip = clip_of(command);
      for (const ImDrawIdx index : std::span(list.IdxBuffer.Data + command.IdxOffset, command.ElemCount)) {
        const ImDrawVert& corner = list.VtxBuffer[index];
        batch.corners.push_back(
            {corner.pos.x, corner.pos.y, corner.uv.x, corner.uv.y, __builtin_bit_cast(Rgba, corner.col)});
      }
    }
  }
  return mesh;
}

std::optional<Members> members(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  if (figure.shown() == nullptr) return std::nullopt;
  return Members{figure.shown()->pair(), {figure.moment().inside.begin(), figure.moment().inside.end()}};
}

AidData aid_data(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  AidData data{.geodesic = figure.is_geodesic(),
               .strikes_pairs = strikes_pairs(figure.question().method),
               .hovered = figure.interaction().hovered(),
               .delaunay = figure.shows(Layer::lift) ? figure.delaunay_pairs() : std::vector<Pair>{}};
  if (const std::optional<Probe>& probe = figure.interaction().probe()) data.probed = probe->pair;
  if (std::optional<StepState> state = step_state_of(figure)) {
    std::tie(data.step, data.line, data.best) = std::tuple{ShownStep{state->step}, state->line, state->best};
    data.cells = std::move(state->cells);
    data.values = std::move(state->values);
  }
  const PairView* const shown = figure.shown();
  if (shown == nullptr) return data;
  data.pair = shown->pair();
  data.segment = figure.moment().segment;
  data.leftward = shown->runs_leftward();
  data.disk = figure.moment().disk;
  if (figure.size() > kMostForBand) return data;
  const Profile& profile = shown->profile();
  data.weights = profile.weights;
  for (const Crossers crossers : profile.crossers()) data.crossers.push_back(crossers.last);
  return data;
}

Point place(const Screen& screen, Point in_scene) { return screen.figure().camera().to_screen(in_scene); }

Point position(const Screen& screen, Point pixel) { return screen.figure().camera().to_scene(pixel); }

}  // namespace diskdepth::js::screen
