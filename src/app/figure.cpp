#include "app/figure.hpp"

#include <cassert>

#include "app/framing.hpp"
#include "app/step_state.hpp"

namespace diskdepth {

Document Figure::document() const {
  const bool can_tie = question().method == Method::best;
  return {editor_.named(),
          {choices_,
           can_tie ? inquiry_.answer().pair : std::nullopt,
           slide_,
           playback_.subject(),
           playback_.place(),
           {camera_.center, camera_.half_size}}};
}

void Figure::open(const Document& document) {
  const View& view = document.view;
  if (document.scene != editor_.named()) {
    interaction_.set_rejection(editor_.replace(document.scene));
    assert(!interaction_.rejection());
    inquiry_.prefer(std::nullopt);
    follow_scene();
  }
  ask(view);
  choices_ = view;
  if (view.tie) prefer(view.tie);
  start_playback(view.steps);
  playback_.seek(view.step);
  slide_ = view.slide;
  look_at(view.camera);
}

Rules Figure::rules() const {
  Rules rules = presentation_.rules;
  if (!choices_.allow) return rules;
  rules.move &= choices_.allow->contains(Action::move);
  rules.add &= choices_.allow->contains(Action::add);
  rules.pick &= choices_.allow->contains(Action::pick);
  rules.slide &= choices_.allow->contains(Action::slide);
  return rules;
}

Layers Figure::layers() const {
  Layers asked = choices_.show.value_or(kUsualLayers);
  // A list that has all the usual layers only adds to them, so a step-through still brings its aids.
  if (playback_.is_open() && asked.with(kUsualLayers) == asked) {
    asked.insert(Layer::code);
    if (playback_.subject() == Playback::Subject::method && strikes_pairs(question().method))
      asked.insert(Layer::table);
  }
  // These two come with what they explain, so only `hide` leaves them out.
  asked.insert(Layer::key);
  if (asked.contains(Layer::bisector))
    asked = choices_.hide.contains(Layer::bisector) ? asked.without({Layer::family})
                                                    : asked.with({Layer::family});
  return asked.without(choices_.hide);
}

bool Figure::needs_a_pair() const {
  const Layers shown = layers();
  return shown.without({Layer::pair, Layer::disk, Layer::bisector, Layer::weights}) != shown ||
         editor_.has_marks_on_pair();
}

std::vector<double> Figure::distances_from(Point x) const {
  if (is_geodesic()) return editor_.room()->distances_to(x);
  std::vector<double> distances;
  for (const Point p : scene().points) distances.push_back(distance(p, x));
  return distances;
}

const PairView* Figure::shown() const {
  if (!needs_a_pair()) return nullptr;
  const Step* const step = playback_.step();
  const std::optional<Pair> pair = step != nullptr ? step->pair
                                   : choices_.pair ? choices_.pair
                                   : rules().best  ? inquiry_.answer().pair
                                                   : std::nullopt;
  return pair ? editor_.view_of(*pair, is_geodesic()) : nullptr;
}

int Figure::lettered_end(int point) const {
  if (shown() == nullptr || !rules().settings || !shows(Layer::pair)) return -1;
  return point == shown()->pair().p ? 0 : point == shown()->pair().q ? 1 : -1;
}

const PairView::Moment& Figure::moment() const {
  if (playback_.subject() == Playback::Subject::sweep)
    return shown()->moment(playback_.index() + 0.5, question().measure);
  return shown()->moment(playback_.step() != nullptr ? std::nullopt : slide_,
                         rules().neutral ? Measure::diametral : question().measure, largest_disk_in_sight());
}

/// A smaller disk with another count stands in only where there are words to give both.
double Figure::largest_disk_in_sight() const {
  const bool may_stand_in = rules().extras && playback_.step() == nullptr &&
                            (shows(Layer::words) || shown()->attains_in_sight(question().measure));
  return may_stand_in ? length(editor_.bulk().half_size()) : kInfinity;
}

bool Figure::shows_disk() const {
  const Step* const step = playback_.step();
  return shown() != nullptr && rules().disk && shows(Layer::disk) && !interaction_.probe() &&
         (step == nullptr || step->disk.radius == 0);
}

bool Figure::is_at_hidden_emptiest() const {
  const Measure measure = question().measure;
  return slide_ && shown()->hides_attaining_disk(measure, largest_disk_in_sight()) &&
         *slide_ == shown()->attaining_slide(measure);
}

bool Figure::wants_trace() const {
  const Answer::State state = inquiry_.answer().state;
  const bool awaits_pair =
      state == Answer::State::searching && wants_best() && question().method == Method::best;
  return playback_.subject() == Playback::Subject::method && playback_.length() == 0 && editor_.has_pairs() &&
         state != Answer::State::failed && !awaits_pair;
}

int Figure::wanted_map() const {
  if (!projection() || !shows(Layer::map)) return 0;
  // The fine coasts are true to about a kilometre or two, and the coarse ones to ten.
  const double km_per_pixel = 1 / camera_.scale();
  return km_per_pixel < 0.3 ? 0 : km_per_pixel < 12 ? 2 : 1;
}

int Figure::wanted_order() const {
  if (!editor_.has_pairs() || !(shows(Layer::diagram) || shows(Layer::cells))) return 0;
  const Step* const step = playback_.step();
  return std::min(step == nullptr ? choices_.order : step->order, size() - 1);
}

std::vector<int> Figure::drawn_orders() const {
  if (wanted_order() == 0) return {};
  std::vector<int> orders{wanted_order()};
  for (const int order : choices_.more_orders) {
    if (playback_.step() == nullptr && order < size() && std::count(orders.begin(), orders.end(), order) == 0)
      orders.push_back(order);
  }
  return orders;
}

std::vector<int> Figure::wanted_orders() const {
  std::vector<int> orders = drawn_orders();
  if (shows(Layer::delaunay) && editor_.has_pairs() && std::count(orders.begin(), orders.end(), 1) == 0)
    orders.push_back(1);
  return orders;
}

std::vector<Pair> Figure::delaunay_pairs() const {
  std::vector<Pair> pairs;
  const DrawnDiagram* const diagram = inquiry_.diagram_of(1);
  if (diagram == nullptr || !shows(Layer::delaunay) || !editor_.has_pairs()) return pairs;
  for (const Stroke& stroke : diagram->strokes) {
    if (stroke.pair.q < size() && (pairs.empty() || pairs.back() != stroke.pair))
      pairs.push_back(stroke.pair);
  }
  return pairs;
}

void Figure::annotate(std::optional<std::vector<int>> ids, std::optional<std::vector<Mark>> marks,
                      bool by_reader) {
  const auto annotated = [&](const NamedScene& scene) {
    NamedScene next = scene;
    if (ids) next.ids = *ids;
    if (marks) next.marks = *marks;
    return std::make_shared<const NamedScene>(std::move(next));
  };
  const bool was_authored = authored_ && authored_->scene == editor_.named();
  editor_.replace(annotated(*editor_.named()));
  if (by_reader) return;
  if (authored_ && count_of(authored_->scene->ids) == size())
    authored_->scene = was_authored ? editor_.named() : annotated(*authored_->scene);
  if (!authored_) frame();
}

void Figure::note_reader(const Document& before) {
  if (!authored_) authored_ = before;
}

void Figure::reset() {
  if (!authored_) return;
  open(*std::exchange(authored_, std::nullopt));
  camera_.moved = false;
  interaction_.choose(-1);
  interaction_.follow(scene());
}

bool Figure::edit(Edit next) {
  const bool is_resized = next.size() != size();
  const std::optional<Pair> pair = next.pair;
  std::vector<int> fixed = std::move(next.fixed);
  interaction_.set_rejection(editor_.replace(std::make_shared<const NamedScene>(std::move(next))));
  if (interaction_.rejection()) return false;
  choices_.pair = pair;
  choices_.fixed = std::move(fixed);
  if (is_resized) inquiry_.prefer(std::nullopt);
  // A chosen pair's disk stays on its segment, and does not jump to the emptiest.
  const std::optional<double> slide = pair ? slide_ : std::nullopt;
  follow_scene();
  slide_ = slide;
  return true;
}

bool Figure::load(Edit next) {
  if (!edit(std::move(next))) return false;
  inquiry_.prefer(std::nullopt);
  inquiry_.forget_diagram();
  start_playback(playback_.subject());
  interaction_.choose(-1);
  is_framed_ = true;
  camera_.moved = false;
  frame();
  return true;
}

void Figure::undo() {
  if (history_.can_undo()) go_to(history_.undo(document()));
}

void Figure::redo() {
  if (history_.can_redo()) go_to(history_.redo(document()));
}

/// The camera stays where the reader has it, unless the scene lies elsewhere.
void Figure::go_to(const Document& other) {
  const Region here = document().view.camera;
  const Box before = editor_.bulk();
  open(other);
  const Box after = editor_.bulk();
  const double shift = std::max(max_norm(after.low - before.low), max_norm(after.high - before.high));
  if (shift < max_norm(after.half_size()) / 2) look_at(here);
  interaction_.set_notice({});
}

void Figure::follow_scene() {
  interaction_.follow(scene());
  is_framed_ = false;
  Playback reopened = playback_.reopened();
  restart();
  playback_ = std::move(reopened);
  is_step_unseen_ = false;
  pass_time(0);
}

void Figure::fit() {
  is_framed_ = camera_.moved = false;
  camera_.fit(with_additions(scene().polygon.empty() ? editor_.extent() : bounds(scene().polygon)));
}

/// Takes in the marks' positions. It takes in their disks and the enclosing one too, unless that would shrink
/// the rest too far.
Box Figure::with_additions(Box box) const {
  for (const Mark& mark : editor_.named()->marks) {
    for (const Mark::Anchor& anchor : mark.of) {
      if (anchor.kind == Mark::Anchor::Kind::position) box.add(anchor.at);
    }
  }
  if (is_geodesic()) return box;
  std::vector<Disk> disks;
  for (const std::optional<MarkShape>& shape : mark_shapes()) {
    if (shape && shape->disk.radius > 0) disks.push_back(shape->disk);
  }
  if (shows(Layer::enclosing) && editor_.enclosing_disk(false))
    disks.push_back(*editor_.enclosing_disk(false));
  const double most = 2 * max_norm(box.half_size());
  for (const Disk& disk : disks) {
    const Box wider = with_disk(box, disk);
    if (max_norm(wider.half_size()) < most) box = wider;
  }
  return box;
}

void Figure::frame() {
  if (!is_framed_ || camera_.moved) return;
  if (!scene().polygon.empty()) return camera_.fit(with_additions(bounds(scene().polygon)));
  if (shown() == nullptr || playback_.is_open()) {
    camera_.fit(with_additions(editor_.bulk()));
    is_step_unseen_ = true;
    return;
  }
  const bool wants_disk = rules().extras && shows_disk() && !slide_ && (moment().stands_in || size() > 200);
  const auto [p, q] = shown()->pair();
  camera_.fit(frame_for(with_additions(editor_.bulk()), scene().points[p], scene().points[q],
                        wants_disk ? &moment().disk : nullptr));
}

void Figure::look_at(const Region& region) {
  camera_.center = region.center;
  camera_.half_size = region.half_size;
  is_framed_ = is_step_unseen_ = false;
}

void Figure::ask(const Question& question) {
  if (question == this->question()) return;
  static_cast<Question&>(choices_) = question;
  restart();
}

void Figure::restart() {
  inquiry_.restart();
  interaction_.set_probe(std::nullopt);
  start_playback(playback_.subject());
}

void Figure::prefer(std::optional<Pair> tie) {
  if (question().method != Method::best || tie == inquiry_.answer().pair) return;
  inquiry_.prefer(tie);
  restart();
}

void Figure::pin(std::optional<Pair> pair) {
  choices_.pair = pair;
  interaction_.drop_pick();
  start_playback(Playback::Subject::none);
}

void Figure::start_playback(Playback::Subject subject) {
  change_playback() = Playback(subject);
  if (playback_.is_open()) last_subject_ = subject;
  slide_.reset();
}

void Figure::reopen_playback() {
  if (last_subject_ != playback_.subject()) start_playback(last_subject_);
}

void Figure::forget_playback() {
  if (playback_.is_open()) start_playback(Playback::Subject::none);
  last_subject_ = Playback::Subject::none;
}

Playback& Figure::change_playback() {
  is_step_unseen_ = true;
  return playback_;
}

void Figure::pass_time(double seconds) {
  if (playback_.subject() == Playback::Subject::sweep)
    playback_.set_segments(shown() == nullptr ? 0 : shown()->profile().segments(),
                           !choices_.pair && inquiry_.answer().state == Answer::State::searching);
  const bool loops = choices_.autoplay && playback_.is_open() && !presentation_.calm && !authored_;
  if (loops != playback_.is_looping()) playback_.loop(loops);
  if (playback_.is_playing()) change_playback().advance(seconds);
  if (playback_.length() > 0 && std::exchange(is_step_unseen_, false) && !camera_.moved) reveal_step();
}

/// Widens the view to hold the points that the step names, and an enclosing disk.
void Figure::reveal_step() {
  const std::optional<StepState> state = step_state_of(*this);
  if (!state) return;
  const Step& step = state->step;
  Box named;
  for (const int x : {step.pair.p, step.pair.q, step.third}) {
    if (x >= 0) named.add(scene().points[x]);
  }
  if (step.kind == StepKind::enclosing && !is_geodesic()) named = with_disk(named, step.disk);
  camera_.widen_to(named);
}

}  // namespace diskdepth
