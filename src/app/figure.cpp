#include "app/figure.hpp"

#include "geometry/error.hpp"
#include "search/applicability.hpp"

namespace diskdepth {
namespace {

std::unique_ptr<Room> room_of(const Scene& scene) {
  return scene.polygon.empty() ? nullptr : std::make_unique<Room>(scene.points, scene.polygon);
}

Rejection rejection_of(const Scene& scene, const Scene& current, const Error& error) {
  Rejection rejection{
      scene.polygon == current.polygon ? std::vector<Point>{} : scene.polygon, {}, error.what()};
  if (std::string_view(error.code()) == "outside-polygon") {
    const Triangulation polygon(scene.polygon);
    std::copy_if(scene.points.begin(), scene.points.end(), std::back_inserter(rejection.outside),
                 [&](Point p) { return !polygon.locate(p); });
  }
  return rejection;
}

}  // namespace

bool applies(Method method, const Question& question, bool geodesic) {
  return obstacle_to(method, question.measure, question.bichromatic, geodesic) == nullptr;
}

Question with_fitting_method(Question question, bool geodesic) {
  if (!applies(question.method, question, geodesic)) question.method = Method::best;
  return question;
}

bool Figure::edit(Document next, bool undoable) {
  std::unique_ptr<Room> room;
  try {
    room = room_of(next.scene);
  } catch (const Error& error) {
    rejection = rejection_of(next.scene, scene(), error);
    return false;
  }
  if (next.size() != document_.size()) answer.pair.reset();
  if (undoable) history_.remember(std::move(document_));
  document_ = std::move(next);
  adopt_document(std::move(room));
  return true;
}

bool Figure::load(Document next, bool undoable) {
  if (!edit(std::move(next), undoable)) return false;
  answer.pair.reset();
  chosen = chosen_vertex = -1;
  findings.diagram.clear();
  fit();
  return true;
}

void Figure::undo() {
  history_.undo(document_);
  adopt_document(room_of(scene()));
}

void Figure::redo() {
  history_.redo(document_);
  adopt_document(room_of(scene()));
}

void Figure::adopt_document(std::unique_ptr<Room>&& room) {
  shown_.reset();
  plane_.reset();
  room_ = std::move(room);
  const std::vector<Point>& points = scene().points;
  const int n = document_.size();
  has_pairs_ = std::any_of(points.begin(), points.end(), [&](Point p) { return p != points[0]; });
  if (chosen >= n) chosen = -1;
  if (chosen_vertex >= count_of(scene().polygon)) chosen_vertex = -1;
  hovered = first_pick = -1;
  selected.clear();
  links.clear();
  rejection.reset();
  notice.clear();
  ++scene_revision_;
  invalidate();
}

void Figure::invalidate() {
  ++revision_;
  answer = {.pair = answer.pair};
  findings.histogram.reset();
  findings.comparison.clear();
  probe.reset();
  start_playback(playback.subject);
}

void Figure::fit() { camera.fit(bounds(scene().polygon.empty() ? scene().points : scene().polygon)); }

void Figure::ask(const Question& question) {
  if (question == question_) return;
  question_ = question;
  shown_.reset();
  invalidate();
}

void Figure::pin(std::optional<Pair> pair) {
  document_.pair = pair;
  first_pick = -1;
  slide.reset();
  playback = {};
}

void Figure::start_playback(Playback::Subject subject) {
  playback = {};
  slide.reset();
  playback.subject = subject;
  pass_time(0);
}

void Figure::pass_time(double seconds) {
  if (playback.subject == Playback::Subject::sweep) {
    const int segments = shown() == nullptr ? 0 : shown()->profile().segments();
    if (segments != playback.length()) playback.load(segments);
  }
  playback.advance(seconds);
}

Setting& Figure::setting() const {
  if (is_geodesic()) return *room_;
  if (!plane_) plane_ = std::make_unique<Plane>(scene().points);
  return *plane_;
}

PairView* Figure::shown() const {
  const Step* const step = playback.step();
  const std::optional<Pair> pair = step != nullptr  ? step->pair
                                   : document_.pair ? document_.pair
                                   : rules.best     ? answer.pair
                                                    : std::nullopt;
  const bool exists =
      pair && std::min(pair->p, pair->q) >= 0 && std::max(pair->p, pair->q) < document_.size();
  if (!exists || scene().points[pair->p] == scene().points[pair->q]) return nullptr;
  if (shown_ && shown_->pair() == *pair) return &*shown_;
  try {
    return &shown_.emplace(setting(), *pair);
  } catch (const Error&) {
    return nullptr;  // The solver meets the same refusal, and reports it.
  }
}

const PairView::Moment& Figure::moment() const {
  if (playback.subject == Playback::Subject::sweep)
    return shown()->moment(playback.index() + 0.5, question_.measure);
  return shown()->moment(playback.step() != nullptr ? std::nullopt : slide,
                         rules.neutral ? Measure::diametral : question_.measure);
}

int Figure::wanted_order() const {
  if (!has_pairs_) return 0;
  const int highest = document_.size() - 1;
  const Step* const step = playback.step();
  if (step == nullptr) return std::min(order, highest);
  if (step->kind == StepKind::farthest) return highest;
  const bool is_marking = step->kind >= StepKind::deciding && step->kind <= StepKind::refuted;
  return is_marking ? std::min(step->bar, highest) : 0;
}

}  // namespace diskdepth
