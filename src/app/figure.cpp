#include "app/figure.hpp"

namespace diskdepth {

const PairView* Figure::shown() const {
  const Step* const step = playback().step();
  const std::optional<Pair> pair = step != nullptr   ? step->pair
                                   : document().pair ? document().pair
                                   : rules().best    ? inquiry_.answer().pair
                                                     : std::nullopt;
  return pair ? editor_.view_of(*pair, is_geodesic()) : nullptr;
}

const PairView::Moment& Figure::moment() const {
  if (playback().subject() == Playback::Subject::sweep)
    return shown()->moment(playback().index() + 0.5, question().measure);
  return shown()->moment(playback().step() != nullptr ? std::nullopt : view_.slide,
                         rules().neutral ? Measure::diametral : question().measure);
}

int Figure::wanted_order() const {
  if (!editor_.has_pairs()) return 0;
  const int highest = document().size() - 1;
  const Step* const step = playback().step();
  if (step == nullptr) return std::min(view_.order, highest);
  if (step->kind == StepKind::farthest) return highest;
  const bool is_marking = step->kind >= StepKind::deciding && step->kind <= StepKind::refuted;
  return is_marking ? std::min(step->bar, highest) : 0;
}

bool Figure::edit(Document next, bool undoable) {
  const bool is_resized = next.size() != document().size();
  hand_.set_rejection(editor_.replace(std::move(next), undoable));
  if (hand_.rejection()) return false;
  if (is_resized) inquiry_.forget_pair();
  follow_document();
  return true;
}

bool Figure::load(Document next, bool undoable) {
  if (!edit(std::move(next), undoable)) return false;
  inquiry_.forget_pair();
  inquiry_.forget_diagram();
  hand_.choose(-1);
  fit();
  return true;
}

void Figure::undo() {
  editor_.undo();
  follow_document();
}

void Figure::redo() {
  editor_.redo();
  follow_document();
}

void Figure::follow_document() {
  hand_.follow(scene());
  restart();
}

void Figure::start_inquiry(const Question& question) {
  inquiry_.ask(question);
  hand_.set_probe(std::nullopt);
  start_playback(playback().subject());
}

void Figure::fit() { view_.camera.fit(bounds(scene().polygon.empty() ? scene().points : scene().polygon)); }

void Figure::ask(const Question& question) {
  if (question != this->question()) start_inquiry(question);
}

void Figure::pin(std::optional<Pair> pair) {
  editor_.pin(pair);
  hand_.drop_pick();
  start_playback(Playback::Subject::none);
}

void Figure::start_playback(Playback::Subject subject) {
  view_.playback = Playback(subject);
  view_.slide.reset();
  pass_time(0);
}

void Figure::pass_time(double seconds) {
  if (playback().subject() == Playback::Subject::sweep)
    view_.playback.set_length(shown() == nullptr ? 0 : shown()->profile().segments());
  view_.playback.advance(seconds);
}

}  // namespace diskdepth
