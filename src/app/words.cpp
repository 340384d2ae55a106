#include "app/words.hpp"

#include "app/tally.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

std::string joined(const std::string& first, const std::string& second) {
  return first.empty() || second.empty() ? first + second : first + " " + second;
}

int others_of(const Figure& figure) { return figure.document().size() - 2; }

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

std::string standing(const Figure& figure) {
  const Answer& answer = figure.inquiry().answer();
  const bool is_unfinished =
      answer.state == Answer::State::searching || answer.state == Answer::State::stopped;
  const std::string kind = figure.document().pair                     ? "chosen"
                           : answer.state == Answer::State::searching ? "searching"
                           : answer.state == Answer::State::stopped   ? "stopped"
                           : !answer.optimal                          ? name_of(figure.question().method)
                           : figure.question().bichromatic            ? "optimal-red-blue"
                                                                      : "optimal";
  const auto [p, q] = figure.shown()->pair();
  const bool has_bound = is_unfinished && answer.progress && !figure.document().pair;
  return joined(say("pair." + kind, {{"p", p}, {"q", q}}),
                has_bound ? say("pair.bound", {{"count", answer.progress->bound}}) : "");
}

std::string caption_of_sweep(const Figure& figure) {
  if (figure.moment().segment == 0) return say("sweep.start");
  const Step step = tally_of(figure).value_or(Tally{}).step;
  if (step.count != 0) return say(step.count > 0 ? "sweep.enters" : "sweep.leaves", {{"point", step.third}});
  const Crossers crossers = figure.shown()->profile().crossers()[figure.moment().segment - 1];
  return say("sweep.several", {{"count", crossers.count}});
}

const char* key_of(const Figure& figure, const Step& step) {
  switch (step.kind) {
    case StepKind::tried:
      return step.value > step.bar ? "step.better" : "step.no-better";
    case StepKind::drawn:
      return step.value >= step.bar ? "step.draw-reaches" : "step.draw-misses";
    case StepKind::pruned:
      if (step.disk.radius == 0) return "step.ruled-out";
      if (step.count == 0) return "step.witness";
      return step.rule == Rule::outside ? "step.outside" : "step.pruned";
    case StepKind::deciding:
      return "step.deciding";
    case StepKind::marked:
      return "step.marked";
    case StepKind::unmarked:
      return "step.unmarked";
    case StepKind::refuted:
      return "step.refuted";
    case StepKind::farthest:
      return figure.is_geodesic() ? "step.farthest-geodesic" : "step.farthest";
    case StepKind::enclosing:
      return step.third < 0 ? "step.rests-on-two" : "step.rests-on-three";
    case StepKind::diametral:
      return "step.diametral";
    case StepKind::bounded:
      return "step.bounded";
    case StepKind::answer:
      break;
  }
  return "step.answer";
}

Words describe_playback(const Figure& figure) {
  const Playback& playback = figure.playback();
  const auto place = [&](const std::string& subject) {
    const bool has_chapters = playback.chapters() < playback.length();
    return joined(has_chapters ? say("steps.chapter",
                                     {{"chapter", playback.chapter() + 1}, {"chapters", playback.chapters()}})
                               : "",
                  say("steps." + subject, {{"step", playback.index() + 1}, {"steps", playback.length()}}));
  };
  if (playback.subject() == Playback::Subject::sweep)
    return {joined(caption_of_sweep(figure), this_disk(figure)), place("sweep")};
  const Step& step = *playback.step();
  const int omitted = playback.trace().omitted;
  const int count = step.kind == StepKind::diametral ? step.value : step.count;
  const bool sums_up = step.kind == StepKind::marked && playback.is_at_chapter_end() && omitted == 0;
  return {say(sums_up ? "step.all-marked" : key_of(figure, step),
              {{"value", step.value}, {"bar", step.bar}, {"count", count}, {"most", step.bar + 2}}),
          joined(place(name_of(figure.question().method)),
                 omitted > 0 ? say("steps.omitted", {{"count", omitted}}) : "")};
}

/// What the reader is in the middle of, if anything.
std::string aside(const Figure& figure) {
  const Hand& hand = figure.hand();
  if (const std::optional<Probe>& probe = hand.probe()) {
    const Pair pair = probe->pair.value_or(Pair{});
    return say(probe->pair ? "probe.edge" : "probe.cell",
               {{"count", count_of(probe->sites)}, {"p", pair.p}, {"q", pair.q}});
  }
  if (hand.first_pick() >= 0) return say("hand.picked", {{"point", hand.first_pick()}});
  if (hand.tool() == Tool::link) return say("hand.links", {{"count", count_of(hand.links())}});
  if (hand.tool() == Tool::select) return say("hand.selected", {{"count", count_of(hand.selected())}});
  if (figure.has_current_diagram() && !figure.inquiry().diagram().refusal.empty())
    return figure.inquiry().diagram().refusal;
  if (hand.notice().empty() && hand.is_inquiring()) return describe_point(figure, hand.hovered());
  return hand.notice();
}

Words describe_pair(const Figure& figure) {
  const PairView& shown = *figure.shown();
  if (!figure.rules().values) {
    return {figure.rules().disk ? this_disk(figure)
                                : say("pair.yours", {{"p", shown.pair().p}, {"q", shown.pair().q}})};
  }
  if (figure.view().slide)
    return {this_disk(figure), claim(figure), figure.is_at_hidden_emptiest() ? say("disk.back") : ""};
  const std::string counts = stand_in(figure);
  const bool is_balanced = figure.question().measure == Measure::balanced;
  const std::string offer = counts.empty() ? "" : say(is_balanced ? "disk.go-uneven" : "disk.go-emptiest");
  if (!figure.view().matching) return {claim(figure), joined(standing(figure), counts), offer};
  const int links = count_of(shown.matching());
  const int always = shown.least_weight() - links;
  return {claim(figure),
          joined(say("proof.links", {{"count", links}}),
                 always > 0 ? say("proof.always", {{"count", always}}) : ""),
          offer};
}

Words describe_scene(const Figure& figure) {
  const Answer& answer = figure.inquiry().answer();
  if (const std::optional<Rejection>& rejection = figure.hand().rejection())
    return {say("edit.refused"), say(std::string("edit.") + rejection->code)};
  if (figure.hand().tool() == Tool::draw) return {say("draw.place"), say("draw.close")};
  if (!figure.editor().has_pairs()) return {say("scene.no-pair"), figure.rules().add ? say("scene.add") : ""};
  const bool is_sweeping =
      figure.playback().subject() == Playback::Subject::sweep && figure.shown() != nullptr;
  if (is_sweeping || figure.playback().step() != nullptr) return describe_playback(figure);
  if (answer.state == Answer::State::failed && figure.wants_best() && !figure.document().pair)
    return {say("search.failed"), answer.failure};
  if (figure.shown() != nullptr) return describe_pair(figure);
  if (figure.wants_best())
    return {say(answer.state == Answer::State::stopped ? "search.stopped" : "search.running")};
  if (figure.hand().tool() == Tool::pair && figure.rules().pick) return {say("scene.pick")};
  const int order = figure.rules().best ? figure.wanted_order() : 0;
  return {say(order > 0 ? "scene.diagram" : "scene.points",
              {{"count", figure.document().size()}, {"order", order}})};
}

}  // namespace

Words describe(const Figure& figure) {
  Words words = describe_scene(figure);
  if (const std::string text = aside(figure); !text.empty() && !figure.hand().rejection()) {
    words.detail = text;
    words.offer.clear();
  }
  return words;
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

std::string describe_choice(const Figure& figure) {
  const Hand& hand = figure.hand();
  const bool is_vertex = hand.chosen_vertex() >= 0;
  if (!is_vertex && hand.chosen() < 0) return "";
  const Point at =
      is_vertex ? figure.scene().polygon[hand.chosen_vertex()] : figure.scene().points[hand.chosen()];
  const std::string choice =
      say(is_vertex ? "choice.vertex" : "choice.point",
          {{is_vertex ? "vertex" : "point", std::max(hand.chosen(), hand.chosen_vertex())},
           {"x", at.x},
           {"y", at.y}});
  const bool is_judged = !is_vertex && figure.shows_disk() && figure.moment().inside[hand.chosen()];
  return joined(choice, is_judged ? say("choice.inside") : "");
}

}  // namespace diskdepth
