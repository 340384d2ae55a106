#include "app/figure.hpp"

#include "app/framing.hpp"

namespace diskdepth {

const PairView* Figure::shown() const {
  if (!layers().need_a_pair()) return nullptr;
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
                         rules().neutral ? Measure::diametral : question().measure, largest_disk_in_sight());
}

double Figure::largest_disk_in_sight() const {
  return rules().aids && playback().step() == nullptr ? length(editor_.bulk().half_size()) : kInfinity;
}

bool Figure::shows_disk() const {
  const Step* const step = playback().step();
  return shown() != nullptr && rules().disk && layers().disk && !hand_.probe() &&
         (step == nullptr || step->disk.radius == 0);
}

bool Figure::is_at_hidden_emptiest() const {
  const Measure measure = question().measure;
  return view_.slide && shown()->hides_attaining_disk(measure, largest_disk_in_sight()) &&
         *view_.slide == shown()->attaining_slide(measure);
}

int Figure::wanted_map() const {
  if (!document().projection || !layers().map) return 0;
  // The fine coasts are true to about a kilometre or two, and the coarse ones to ten.
  const double km_per_pixel = 1 / camera().scale();
  return km_per_pixel < 0.3 ? 0 : km_per_pixel < 12 ? 2 : 1;
}

int Figure::wanted_order() const {
  if (!editor_.has_pairs() || !(layers().diagram || layers().cells)) return 0;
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
  start_playback(playback().subject());
  hand_.choose(-1);
  view_.is_framed = true;
  view_.camera.moved = false;
  frame();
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
  view_.is_framed = false;
  Playback reopened = playback().reopened();
  restart();
  view_.playback = std::move(reopened);
  pass_time(0);
}

void Figure::start_inquiry(const Question& question) {
  inquiry_.ask(question);
  hand_.set_probe(std::nullopt);
  start_playback(playback().subject());
}

void Figure::fit() {
  view_.is_framed = false;
  view_.camera.fit(scene().polygon.empty() ? editor_.extent() : bounds(scene().polygon));
}

void Figure::frame() {
  if (!view_.is_framed || camera().moved) return;
  if (!scene().polygon.empty()) return view_.camera.fit(bounds(scene().polygon));
  if (shown() == nullptr || playback().is_open()) return view_.camera.fit(editor_.bulk());
  const bool wants_disk =
      rules().aids && shows_disk() && !view_.slide && (moment().stands_in || document().size() > 200);
  const auto [p, q] = shown()->pair();
  view_.camera.fit(
      frame_for(editor_.bulk(), scene().points[p], scene().points[q], wants_disk ? &moment().disk : nullptr));
}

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
    view_.playback.set_segments(shown() == nullptr ? 0 : shown()->profile().segments());
  view_.playback.advance(seconds);
}

}  // namespace diskdepth
