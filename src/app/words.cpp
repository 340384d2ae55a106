#include "app/words.hpp"

#include "search/numeral.hpp"

namespace diskdepth {
namespace {

std::string name(int point) { return "{" + std::to_string(point) + "}"; }
std::string names(Pair pair) { return name(pair.p) + " and " + name(pair.q); }
std::string counted(int count, const char* noun) {
  return numeral(count) + " " + noun + (count == 1 ? "" : "s");
}
std::string of_the_others(const Figure& figure, int count) {
  return numeral(count) + " of the other " + numeral(figure.document().size() - 2);
}

std::string claim(const Figure& figure) {
  const Measure measure = figure.question().measure;
  const int value = figure.shown()->value(measure);
  const std::string disk = figure.is_geodesic() ? "geodesic disk" : "disk";
  if (measure == Measure::diametral)
    return "The " + disk + " with these two as its diameter holds " + of_the_others(figure, value) + ".";
  if (measure == Measure::depth && value == 0)
    return "Some " + disk + " around these two holds no other point.";
  if (measure == Measure::depth)
    return "Every " + disk + " around these two holds at least " + of_the_others(figure, value) + ".";
  return "Every " + disk + " through these two has at least " + of_the_others(figure, value) +
         " inside, and as many outside.";
}

std::string this_disk(const Figure& figure) {
  return "This disk holds " + of_the_others(figure, figure.moment().count) + ".";
}

std::string standing(const Figure& figure) {
  const Answer& answer = figure.inquiry().answer();
  if (figure.document().pair) return "a chosen pair.";
  const std::string bound =
      answer.progress ? " No pair exceeds " + numeral(answer.progress->bound) + "." : "";
  if (answer.state == Answer::State::searching) return "still searching for a better pair…" + bound;
  if (answer.state == Answer::State::stopped) return "the best before you stopped the search." + bound;
  if (answer.optimal)
    return figure.question().bichromatic ? "no red-blue pair does better." : "no pair does better.";
  return std::string("found by the method ") + name_of(figure.question().method) +
         ". A better pair may exist.";
}

std::string caption_of_sweep(const Figure& figure) {
  const Profile& profile = figure.shown()->profile();
  const int segment = figure.moment().segment;
  if (segment == 0) return "The centre starts at one end of the bisector.";
  std::vector<std::string> changes;
  for (int x = 0; x < count_of(profile.stays); ++x) {
    const bool is_in = profile.stays[x].includes(segment);
    if (is_in != profile.stays[x].includes(segment - 1))
      changes.push_back(name(x) + (is_in ? " enters" : " leaves"));
  }
  return changes.size() == 1 ? changes[0] + "."
                             : numeral(count_of(changes)) + " points cross the rim at once.";
}

std::string caption_of(const Figure& figure, const Step& step) {
  const std::string value = numeral(step.value);
  const std::string bar = numeral(step.bar);
  switch (step.kind) {
    case StepKind::tried:
      return "This pair has value " + value +
             (step.value > step.bar ? ": the best so far." : ", no better than " + bar + ".");
    case StepKind::drawn:
      return "Draw " + numeral(step.count) + " has value " + value +
             (step.value >= step.bar ? ", which reaches" : ", short of") + " the floor " + bar + ".";
    case StepKind::pruned:
      return "One disk near this pair's is too empty to beat " + bar + ", which rules out " +
             counted(step.count, "pair") + " at once.";
    case StepKind::deciding:
      return "The optimum is between " + value + " and " + numeral(step.count) + ". Does some pair reach " +
             bar + "?";
    case StepKind::marked:
      return "This pair owns an edge of the order-" + bar +
             " diagram, so it is marked: " + numeral(step.count) + " so far.";
    case StepKind::unmarked:
      return "This pair was never marked, so it reaches " + bar + ". Its value is " + value + ".";
    case StepKind::refuted:
      return "With " + counted(step.count, "pair") + " marked, none is left that reaches " + bar + ".";
    case StepKind::farthest:
      return figure.is_geodesic()
                 ? "This disk holds every point. Its pair has depth " + value + "; the floor is " + bar + "."
                 : "This disk holds every point, at least " + value +
                       " on each side of its pair; the floor is " + bar + ".";
    case StepKind::enclosing:
      return std::string("A point was outside, so the disk grows. It now rests on ") +
             (step.third < 0 ? "two" : "three") + " points.";
    case StepKind::diametral:
      return "This diametral disk holds " + counted(step.value, "other") + "; the floor is " + bar + ".";
    case StepKind::answer:
      return "The answer: this pair, with value " + value + ".";
  }
  return "";
}

Words describe_playback(const Figure& figure) {
  const Playback& playback = figure.playback();
  const std::string place = "Step " + numeral(playback.index() + 1) + " of " + numeral(playback.length());
  if (playback.subject() == Playback::Subject::sweep)
    return {caption_of_sweep(figure) + " " + this_disk(figure), place + " of the sweep."};
  const int omitted = playback.trace().omitted;
  return {caption_of(figure, *playback.step()),
          place + " of the method " + name_of(figure.question().method) +
              (omitted > 0 ? ", with " + numeral(omitted) + " routine steps left out." : ".")};
}

/// What the reader is in the middle of, if anything.
std::string aside(const Figure& figure) {
  if (figure.hand().probe() && figure.hand().probe()->pair) {
    return "An edge of " + names(*figure.hand().probe()->pair) + ": its disks hold " +
           counted(count_of(figure.hand().probe()->sites), "other") + ".";
  }
  if (figure.hand().probe())
    return "Anywhere in this cell, the same " +
           (figure.hand().probe()->sites.size() == 1
                ? "point is"
                : numeral(count_of(figure.hand().probe()->sites)) + " points are") +
           " nearest.";
  if (figure.hand().first_pick() >= 0)
    return name(figure.hand().first_pick()) + " is picked. Now pick a second point.";
  if (figure.hand().tool() == Tool::link)
    return counted(count_of(figure.hand().links()), "link") + " drawn. Pick two points to join or part them.";
  if (figure.hand().tool() == Tool::select)
    return counted(count_of(figure.hand().selected()), "point") + " selected.";
  if (figure.has_current_diagram() && !figure.inquiry().diagram().refusal.empty())
    return figure.inquiry().diagram().refusal;
  return figure.hand().notice();
}

Words describe_pair(const Figure& figure) {
  const PairView& shown = *figure.shown();
  if (!figure.rules().values)
    return {figure.rules().disk ? this_disk(figure) : "Your pair is " + names(shown.pair()) + ".", ""};
  if (figure.view().slide) return {this_disk(figure), claim(figure)};
  if (!figure.view().matching) return {claim(figure), names(shown.pair()) + ": " + standing(figure)};
  const int links = count_of(shown.matching());
  const int always = shown.least_weight() - links;
  return {claim(figure), "The proof: every disk holds an end of each of the " + counted(links, "link") +
                             (always > 0 ? ", and " + counted(always, "ringed point") + "." : ".")};
}

Words describe_scene(const Figure& figure) {
  if (figure.hand().rejection()) return {"That edit was not made.", figure.hand().rejection()->reason};
  if (figure.hand().tool() == Tool::draw)
    return {"Click to place the polygon's vertices.",
            "Click the first one again, or press Enter, to close it."};
  if (!figure.editor().has_pairs())
    return {"A pair needs two points at different positions.",
            figure.rules().add ? "Click to add a point." : ""};
  const bool is_sweeping =
      figure.playback().subject() == Playback::Subject::sweep && figure.shown() != nullptr;
  if (is_sweeping || figure.playback().step() != nullptr) return describe_playback(figure);
  if (figure.inquiry().answer().state == Answer::State::failed && figure.rules().best &&
      !figure.document().pair)
    return {"No answer.", figure.inquiry().answer().failure};
  if (figure.shown() != nullptr) return describe_pair(figure);
  if (!figure.rules().best)
    return {figure.hand().tool() == Tool::pair && figure.rules().pick
                ? "Pick two points."
                : counted(figure.document().size(), "point") + ".",
            ""};
  return {
      figure.inquiry().answer().state == Answer::State::stopped ? "The search was stopped." : "Searching…",
      ""};
}

}  // namespace

Words describe(const Figure& figure) {
  Words words = describe_scene(figure);
  if (const std::string text = aside(figure); !text.empty() && !figure.hand().rejection())
    words.detail = text;
  return words;
}

}  // namespace diskdepth
