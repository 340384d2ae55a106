#include "bindings/screen_calls.hpp"

#include <numeric>

#include "diskdepth/error.hpp"

namespace diskdepth::js::screen {
namespace {

template <class T>
void update(T& target, const std::optional<T>& given) {
  if (given) target = *given;
}

void apply(const Settings& settings, Figure& figure) {
  View& view = figure.change_view();
  update(view.rules, settings.rules);
  update(view.layers, settings.layers);
  update(view.controls, settings.controls);
  update(view.zooming, settings.zoom);
  update(view.calm, settings.calm);
  if (settings.tool) figure.change_hand().take(*settings.tool);
  Question question = figure.question();
  update(question.measure, settings.measure);
  update(question.method, settings.method);
  update(question.bichromatic, settings.bichromatic);
  update(question.straight, settings.straight);
  figure.ask(question);
  update(view.order, settings.order);
  update(view.matching, settings.matching);
  if (settings.pair) figure.pin(*settings.pair);
  update(view.slide, settings.slide);
  if (settings.steps) figure.start_playback(*settings.steps);
  if (settings.step) view.playback.seek(*settings.step);
  if (settings.chapter) view.playback.seek_chapter(*settings.chapter);
  update(view.callouts, settings.callouts);
  if (settings.selected) figure.change_hand().set_selected(*settings.selected);
  if (settings.links) figure.change_hand().set_links(*settings.links);
  if (settings.camera) {
    view.camera.center = settings.camera->center;
    view.camera.half_size = settings.camera->half_size;
    view.is_framed = false;
  }
  if (settings.pair || settings.layers) figure.frame();
}

}  // namespace

Nothing load(Screen& screen, Loading loading) {
  Document document{.ids = std::vector<int>(loading.scene.points.size(), -1)};
  if (loading.first_id >= 0) std::iota(document.ids.begin(), document.ids.end(), loading.first_id);
  document.scene = std::move(loading.scene);
  document.projection = loading.projection;
  screen.change([&](Figure& figure) {
    loading.fit ? figure.load(std::move(document)) : figure.edit(std::move(document));
    if (const std::optional<Rejection> rejection = figure.hand().rejection()) {
      figure.change_hand().set_rejection(std::nullopt);
      throw Error(rejection->code, rejection->reason);
    }
    if (loading.fresh) figure.forget_history();
  });
  return {};
}

Nothing set(Screen& screen, const Settings& settings) {
  if (settings.size) screen.resize(*settings.size, settings.pixel_ratio);
  if (settings.palette) screen.set_palette(*settings.palette);
  screen.change([&](Figure& figure) { apply(settings, figure); });
  return {};
}

bool input(Screen& screen, const Input& input) { return screen.handle(input); }

Nothing receive(Screen& screen, Delivery delivery) {
  screen.change([&](Figure& figure) {
    Inquiry& inquiry = figure.change_inquiry();
    if (delivery.progress) inquiry.receive(*delivery.progress);
    if (delivery.answer) inquiry.receive(*delivery.answer);
    if (delivery.diagram) inquiry.receive(std::move(*delivery.diagram));
    if (delivery.histogram) inquiry.receive(std::move(*delivery.histogram));
    if (delivery.comparison) inquiry.receive(*delivery.comparison);
    Playback& playback = figure.change_view().playback;
    if (delivery.trace) playback.receive(std::move(*delivery.trace));
    if (delivery.answer && delivery.answer->state == Answer::State::failed) playback = Playback();
    if (delivery.atlas) figure.change_view().atlas = std::move(*delivery.atlas);
    if (delivery.answer) figure.frame();
  });
  return {};
}

Overlay draw(Screen& screen, double seconds) {
  screen.pass_time(seconds);
  const Picture& picture = screen.draw();
  return {picture.viewport, picture.labels, picture.notes};
}

std::vector<Control> controls(Screen& screen, Nothing /*nothing*/) { return screen.controls(); }

Status status(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  const View& view = figure.view();
  const Answer& answer = figure.inquiry().answer();
  const bool solvable = figure.editor().has_pairs();
  // While an answer is awaited, the last pair is not worth a sweep that no frame may show.
  const bool is_awaited =
      answer.state == Answer::State::searching && figure.wants_best() && !figure.document().pair;
  const bool has_disk = !is_awaited && view.rules.disk && figure.shown() != nullptr;
  return {.revision = figure.inquiry().revision(),
          .scene_revision = figure.editor().revision(),
          .size = figure.document().size(),
          .view = {figure.question(),
                   view.order,
                   view.matching,
                   figure.document().pair,
                   view.slide,
                   {view.camera.center, view.camera.half_size}},
          .wants_answer = solvable && figure.wants_best() && answer.state == Answer::State::searching,
          .last_answer = answer.pair,
          .wanted_order = figure.wanted_order(),
          .wants_trace =
              solvable && view.playback.subject() == Playback::Subject::method && view.playback.length() == 0,
          .wants_studies = solvable && screen.wants_studies(),
          .projection = figure.document().projection,
          .wanted_map = figure.wanted_map(),
          .step = view.playback.index(),
          .steps = view.playback.length(),
          .chapter = view.playback.chapter(),
          .chapters = view.playback.chapters(),
          .subject = view.playback.subject(),
          .count = has_disk ? std::optional(figure.moment().count) : std::nullopt,
          .slide = has_disk ? std::optional(figure.moment().slide) : std::nullopt,
          .playing = view.playback.is_playing() && view.playback.length() > 0,
          .held = screen.is_held(),
          .cursor = screen.cursor()};
}

Contents contents(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  return {figure.scene(), figure.document().ids, figure.hand().selected(), figure.hand().links()};
}

Caption caption(const Screen& screen, Nothing /*nothing*/) {
  return {describe(screen.figure()), describe_choice(screen.figure())};
}

Marks marks(const Screen& screen, Nothing /*nothing*/) {
  Picture picture;
  paint(screen.figure(), screen.palette(), picture);
  std::vector<Specks::Speck> specks;
  for (const Specks::Speck& speck : picture.specks.items()) {
    const Point at = picture.specks.pixel_of(speck);
    if (picture.viewport.contains(at))
      specks.push_back({static_cast<float>(at.x), static_cast<float>(at.y), speck.color});
  }
  return {{picture.viewport, std::move(picture.labels), std::move(picture.notes)},
          std::move(picture.areas),
          std::move(picture.rounds),
          std::move(specks),
          picture.specks.placement().radius,
          std::move(picture.lines),
          std::move(picture.dots)};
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

Insight insight(const Screen& screen, Nothing /*nothing*/) {
  const Figure& figure = screen.figure();
  Insight seen{.geodesic = figure.is_geodesic(), .hovered = figure.hand().hovered()};
  if (const std::optional<Probe>& probe = figure.hand().probe()) seen.probed = probe->pair;
  if (std::optional<Tally> tally = tally_of(figure)) {
    std::tie(seen.step, seen.best, seen.low, seen.high) =
        std::tuple{ShownStep{tally->step}, tally->best, tally->low, tally->high};
    for (const Tally::Cell cell : tally->cells) seen.cells.push_back(static_cast<std::uint8_t>(cell));
    seen.values = std::move(tally->values);
  }
  const PairView* const shown = figure.shown();
  if (shown == nullptr) return seen;
  seen.pair = shown->pair();
  seen.segment = figure.moment().segment;
  seen.leftward = shown->runs_leftward();
  seen.disk = figure.moment().disk;
  constexpr int kMostPlotted = 2000;
  if (figure.document().size() > kMostPlotted) return seen;
  const Profile& profile = shown->profile();
  seen.weights = profile.weights;
  for (const Crossers crossers : profile.crossers()) seen.crossers.push_back(crossers.last);
  return seen;
}

Point place(const Screen& screen, Point in_scene) { return screen.figure().camera().to_screen(in_scene); }

}  // namespace diskdepth::js::screen
