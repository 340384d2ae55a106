#include "app/caption.hpp"

#include "app/step_state.hpp"
#include "app/wording.hpp"
#include "search/floors.hpp"

namespace diskdepth {
namespace {

std::string joined(const std::string& first, const std::string& second) {
  return first.empty() || second.empty() ? first + second : first + " " + second;
}

int others_of(const Figure& figure) { return figure.size() - 2; }

std::string claim(const Figure& figure) {
  const Measure measure = figure.question().measure;
  const int value = figure.shown()->value(measure);
  const char* const kind = measure == Measure::depth && value == 0 ? "empty" : name_of(measure);
  return say((figure.is_geodesic() ? "claim.geodesic." : "claim.") + std::string(kind),
             {{"count", value}, {"others", others_of(figure)}});
}

std::string this_disk(const Figure& figure) {
  const int count = figure.moment().count;
  return say(figure.question().measure == Measure::balanced ? "disk.parts" : "disk.holds",
             {{"count", count}, {"others", others_of(figure)}, {"outside", others_of(figure) - count}});
}

/// Both counts, where the disk on show stands in for one too large to see.
std::string stand_in(const Figure& figure) {
  const PairView::Moment& moment = figure.moment();
  if (!moment.stands_in || !figure.shows_disk()) return "";
  const Measure measure = figure.question().measure;
  return say(std::string("disk.stands-in.") + name_of(measure),
             {{"count", moment.count},
              {"outside", others_of(figure) - moment.count},
              {"least", figure.shown()->value(measure)}});
}

std::string provenance(const Figure& figure) {
  const Answer& answer = figure.inquiry().answer();
  const bool is_unfinished =
      answer.state == Answer::State::searching || answer.state == Answer::State::stopped;
  const std::string kind = figure.choices().pair                      ? "chosen"
                           : answer.state == Answer::State::searching ? "searching"
                           : answer.state == Answer::State::stopped   ? "stopped"
                           : !answer.optimal                          ? name_of(figure.question().method)
                           : figure.question().bichromatic            ? "optimal-red-blue"
                                                                      : "optimal";
  const auto [p, q] = figure.shown()->pair();
  const bool has_bound = is_unfinished && answer.progress && !figure.choices().pair;
  return joined(say("pair." + kind, {{"p", p}, {"q", q}, {"lettered", figure.lettered_end(q)}}),
                has_bound ? say("pair.bound", {{"count", answer.progress->bound}}) : "");
}

std::string sweep_event(const Figure& figure, const StepState& state) {
  if (state.line == CodeLine::start) return say("sweep.start");
  if (state.line != CodeLine::several)
    return say(state.line == CodeLine::enters ? "sweep.enters" : "sweep.leaves",
               {{"point", state.step.third}});
  const Crossers crossers = figure.shown()->profile().crossers()[figure.moment().segment - 1];
  return say("sweep.several", {{"count", crossers.count}});
}

std::string marking(const Figure& figure, const Step& step) {
  const Playback& playback = figure.playback();
  const bool is_balanced = figure.question().measure == Measure::balanced;
  const bool is_red_blue = figure.question().bichromatic;
  if (playback.is_at_chapter_end() && playback.trace().omitted == 0) {
    return say(std::string(is_balanced ? "step.all-marked-twice" : "step.all-marked") +
                   (is_red_blue ? "-red-blue" : ""),
               {{"count", step.marked}, {"bar", step.bar}, {"order", figure.size() - step.bar}});
  }
  const Scene& scene = figure.scene();
  const bool is_candidate = !is_red_blue || scene.colors[step.pair.p] != scene.colors[step.pair.q];
  // In a stored catalogue this phrase calls the order `bar`.
  return say(is_candidate ? "step.marked" : "step.one-color", {{"bar", step.order}, {"count", step.marked}});
}

std::string method_event(const Figure& figure, const StepState& state) {
  const Step& step = state.step;
  const auto tell = [&](const char* key, int count = 0) {
    return say(key, {{"value", step.value},
                     {"bar", step.bar},
                     {"count", count},
                     {"most", step.bar + 2},
                     {"low", step.low},
                     {"high", step.high}});
  };
  switch (step.kind) {
    case StepKind::tried:
      return tell(state.line == CodeLine::kept ? "step.better" : "step.no-better");
    case StepKind::drawn:
      return tell(state.line == CodeLine::again ? "step.draw-misses" : "step.draw-reaches", step.draw);
    case StepKind::pruned:
      if (state.line == CodeLine::bound) return tell("step.ruled-out");
      if (step.struck == 0) return tell("step.witness");
      return tell(step.rule == Rule::outside ? "step.outside" : "step.pruned", step.struck);
    case StepKind::inverted:
      return tell("step.inverted");
    case StepKind::turned:
      if (step.struck == 0) return tell("step.turned-past");
      return tell(step.rule == Rule::outside ? "step.turned-outside" : "step.turned-inside");
    case StepKind::deciding:
      return tell(step.low < half_ceiling(figure.size()) ? "step.halving" : "step.beyond");
    case StepKind::marked:
      return marking(figure, step);
    case StepKind::unmarked:
      return tell("step.unmarked");
    case StepKind::refuted:
      return tell("step.refuted", step.marked);
    case StepKind::farthest:
      return tell(figure.is_geodesic() ? "step.farthest-geodesic" : "step.farthest");
    case StepKind::enclosing:
      if (state.line == CodeLine::start) return tell("step.first-disk");
      return tell(step.third < 0 ? "step.rests-on-two" : "step.rests-on-three");
    case StepKind::diametral:
      return tell("step.diametral", step.value);
    case StepKind::bounded:
      return tell("step.bounded", step.struck);
    case StepKind::answer:
      break;
  }
  return tell("step.answer");
}

Caption describe_playback(const Figure& figure, const StepState& state) {
  const Playback& playback = figure.playback();
  const auto place = [&](const std::string& subject) {
    const bool has_chapters = playback.chapters() < playback.length();
    return joined(has_chapters ? say("steps.chapter",
                                     {{"chapter", playback.chapter() + 1}, {"chapters", playback.chapters()}})
                               : "",
                  say("steps." + subject, {{"step", playback.index() + 1}, {"steps", playback.length()}}));
  };
  if (playback.subject() == Playback::Subject::sweep) {
    const bool concludes = playback.index() + 1 == playback.length() && figure.rules().values;
    return {joined(sweep_event(figure, state), this_disk(figure)),
            joined(place("sweep"), concludes ? claim(figure) : "")};
  }
  const int omitted = playback.trace().omitted;
  return {method_event(figure, state), joined(place(name_of(figure.question().method)),
                                              omitted > 0 ? say("steps.omitted", {{"count", omitted}}) : "")};
}

/// What the reader is in the middle of, if anything.
std::string under_way(const Figure& figure) {
  const Interaction& interaction = figure.interaction();
  if (const std::optional<Probe>& probe = interaction.probe()) {
    const Pair pair = probe->pair.value_or(Pair{});
    return say(probe->pair ? "probe.edge" : "probe.cell",
               {{"count", count_of(probe->sites)}, {"p", pair.p}, {"q", pair.q}});
  }
  if (interaction.first_pick() >= 0) return say("hand.picked", {{"point", interaction.first_pick()}});
  if (interaction.tool() == Tool::mark) return say("mark.advice");
  if (interaction.is_linking()) return say("hand.links", {{"count", count_of(interaction.links())}});
  if (interaction.tool() == Tool::select)
    return say("hand.selected", {{"count", count_of(interaction.selected())}});
  if (figure.has_current_diagram() && !figure.inquiry().diagram().refusal.empty())
    return figure.inquiry().diagram().refusal;
  if (interaction.notice().empty() && interaction.is_inquiring())
    return describe_point(figure, interaction.hovered());
  return interaction.notice();
}

Caption describe_pair(const Figure& figure) {
  const PairView& shown = *figure.shown();
  if (!figure.rules().values) {
    return {figure.rules().disk ? this_disk(figure)
                                : say("pair.yours", {{"p", shown.pair().p}, {"q", shown.pair().q}})};
  }
  if (figure.slide())
    return {this_disk(figure), claim(figure), figure.is_at_hidden_emptiest() ? say("disk.back") : ""};
  const std::string counts = stand_in(figure);
  const bool is_balanced = figure.question().measure == Measure::balanced;
  const std::string offer = counts.empty() ? "" : say(is_balanced ? "disk.go-uneven" : "disk.go-emptiest");
  if (!figure.choices().matching) return {claim(figure), joined(provenance(figure), counts), offer};
  const int links = count_of(shown.matching());
  const int always = shown.least_weight() - links;
  return {claim(figure),
          joined(say("proof.links", {{"count", links}}),
                 always > 0 ? say("proof.always", {{"count", always}}) : ""),
          offer};
}

Caption describe_scene(const Figure& figure) {
  const Answer& answer = figure.inquiry().answer();
  if (const std::optional<Rejection>& rejection = figure.interaction().rejection())
    return {.headline = say("edit.refused"),
            .detail = say(std::string("edit.") + rejection->code),
            .is_trouble = true};
  if (figure.interaction().tool() == Tool::draw) return {say("draw.place"), say("draw.close")};
  if (!figure.editor().has_pairs()) return {say("scene.no-pair"), figure.rules().add ? say("scene.add") : ""};
  if (const std::optional<StepState> state = step_state_of(figure)) return describe_playback(figure, *state);
  const bool needs_method = figure.playback().subject() == Playback::Subject::method ||
                            (figure.wants_best() && !figure.choices().pair);
  if (answer.state == Answer::State::failed && needs_method)
    return {.headline = say("search.failed"), .detail = answer.failure, .is_trouble = true};
  if (figure.shown() != nullptr) return describe_pair(figure);
  if (figure.wants_best())
    return {say(answer.state == Answer::State::stopped ? "search.stopped" : "search.running")};
  if (figure.interaction().tool() == Tool::pair && figure.rules().pick) return {say("scene.pick")};
  const int order = figure.rules().best ? figure.wanted_order() : 0;
  if (figure.drawn_orders().size() > 1) return {say("scene.diagrams", {{"count", figure.size()}})};
  return {say(order > 0 ? "scene.diagram" : "scene.points", {{"count", figure.size()}, {"order", order}})};
}

std::string describe_choice(const Figure& figure) {
  const Interaction& interaction = figure.interaction();
  const bool is_vertex = interaction.chosen_vertex() >= 0;
  if (!is_vertex && interaction.chosen() < 0) return "";
  const Point at = is_vertex ? figure.scene().polygon[interaction.chosen_vertex()]
                             : figure.scene().points[interaction.chosen()];
  const std::string choice =
      say(is_vertex ? "choice.vertex" : "choice.point",
          {{is_vertex ? "vertex" : "point", std::max(interaction.chosen(), interaction.chosen_vertex())},
           {"x", at.x},
           {"y", at.y}});
  const bool is_judged = !is_vertex && figure.shows_disk() && figure.moment().inside[interaction.chosen()];
  return joined(choice, is_judged ? say("choice.inside") : "");
}

}  // namespace

Caption describe(const Figure& figure) {
  Caption caption = describe_scene(figure);
  if (const std::string text = under_way(figure); !text.empty() && !figure.interaction().rejection()) {
    caption.detail = text;
    caption.offer.clear();
  }
  caption.choice = describe_choice(figure);
  return caption;
}

std::string describe_point(const Figure& figure, int point) {
  const Scene& scene = figure.scene();
  const Pair pair = figure.shown() != nullptr ? figure.shown()->pair() : Pair{-1, -1};
  const char* const key = point == pair.p || point == pair.q ? "point.of-pair"
                          : !figure.shows_disk()             ? "point.at"
                          : figure.moment().inside[point]    ? "point.inside"
                                                             : "point.outside";
  return joined(
      say(key, {{"point", point}, {"x", scene.points[point].x}, {"y", scene.points[point].y}}),
      scene.colors.empty() ? "" : say(scene.colors[point] == Color::red ? "point.red" : "point.blue"));
}

std::string describe(Method method, Obstacle obstacle) {
  constexpr std::array kKeys{"panel.unfit-depth", "panel.unfit-balanced", "panel.unfit-diametral",
                             "panel.unfit-red-blue", "panel.unfit-polygon"};
  const bool lacks_inversion = obstacle == Obstacle::geodesic && method == Method::pivot;
  return joined(say(std::string("panel.") + name_of(method)),
                say(lacks_inversion ? "panel.unfit-inversion" : kKeys[static_cast<int>(obstacle)]));
}

}  // namespace diskdepth
