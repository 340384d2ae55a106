#include "app/gestures.hpp"

#include "app/commands.hpp"

namespace diskdepth {

Gestures::Target Gestures::target_at(const Figure& figure, const PointerEvent& event) {
  using Kind = Target::Kind;
  if (figure.interaction().tool() == Tool::draw) return {};
  const Camera::Mapping to_screen = figure.camera().mapping();
  double reach = event.touch ? 22 : 11;
  Target target;
  const auto consider = [&](Kind kind, int index, Point at, double handicap) {
    const Point offset = at - event.at;
    if (!(max_norm(offset) < reach) || length(offset) + handicap >= reach) return;
    reach = length(offset) + handicap;
    target = {kind, index, at};
  };
  const Scene& scene = figure.scene();
  const bool points_respond = figure.shows(Layer::points) && (figure.rules().move || figure.rules().pick ||
                                                              figure.interaction().tool() >= Tool::link);
  const Point corner{reach / to_screen.scale, reach / to_screen.scale};
  const Box nearby{figure.camera().to_scene(event.at) - corner, figure.camera().to_scene(event.at) + corner};
  std::vector<int> near;
  for (int i = 0; points_respond && i < count_of(scene.points); ++i) {
    if (nearby.contains(scene.points[i])) near.push_back(i);
  }
  // In a crowd no one point can be meant, and a drag should pan. Only the marked points stand out there.
  constexpr int kCrowd = 24;
  const Pair pair = figure.shown() != nullptr ? figure.shown()->pair() : Pair{-1, -1};
  int nearest = -1;
  const auto gap_to = [&](int i) { return distance(to_screen(scene.points[i]), event.at); };
  for (const int i : near) {
    if (count_of(near) >= kCrowd && (nearest < 0 || gap_to(i) < gap_to(nearest))) nearest = i;
    const bool stands_out = i == pair.p || i == pair.q || i == figure.interaction().chosen();
    if (stands_out || count_of(near) < kCrowd || figure.interaction().tool() != Tool::move)
      consider(Kind::point, i, to_screen(scene.points[i]), stands_out ? 0 : 1);
  }
  target.index_in_crowd = nearest;
  if (figure.interaction().tool() == Tool::mark) return target;
  if (figure.rules().slide && figure.rules().disk && figure.shows(Layer::disk) && figure.shown() != nullptr &&
      figure.shows(Layer::bisector) && figure.playback().step() == nullptr) {
    consider(Kind::center, 0, to_screen(figure.moment().disk.center), 0);
  }
  if (!figure.rules().add ||
      (figure.interaction().tool() != Tool::move && figure.interaction().tool() != Tool::erase))
    return target;
  const int m = count_of(scene.polygon);
  for (int i = 0; i < m; ++i) consider(Kind::vertex, i, to_screen(scene.polygon[i]), 1);
  if (target.kind != Kind::nothing || figure.interaction().tool() != Tool::move) return target;
  for (int i = 0; i < m; ++i) {
    const Point a = to_screen(scene.polygon[i]);
    const Point b = to_screen(scene.polygon[(i + 1) % m]);
    consider(Kind::wall, i, lerp(a, b, nearest_on_segment(a, b, event.at)), event.touch ? 13 : 6);
  }
  return target;
}

bool Gestures::press(Figure& figure, const PointerEvent& event) {
  if (held_ && held_->start.id != event.id) {
    if (!figure.presentation().zooming) return false;
    second_ = event;
    held_->target = {};
    held_->moved = true;
    return true;
  }
  if (figure.interaction().draft().empty()) figure.change_interaction().set_rejection(std::nullopt);
  figure.change_interaction().set_notice({});
  const Target target = target_at(figure, event);
  held_ = Hold{event, event.at, target};
  // A finger that lands on the very dot means to drag it. One that lands beside it may be scrolling the page.
  constexpr double kDot = 4;
  held_->is_claimed =
      figure.presentation().zooming ||
      (is_draggable(figure, target) && (!event.touch || distance(target.at, event.at) <= kDot));
  return held_->is_claimed;
}

bool Gestures::is_draggable(const Figure& figure, const Target& target) {
  if (target.kind == Target::Kind::point) return figure.may_move(target.index);
  return target.kind == Target::Kind::center || target.kind == Target::Kind::vertex;
}

void Gestures::hover(Figure& figure, const PointerEvent& event) {
  const Target target = target_at(figure, event);
  const bool over_nothing = target.kind == Target::Kind::nothing;
  const bool is_on_a_point = target.kind == Target::Kind::point;
  const bool is_among_cells = figure.wanted_order() > 0;
  figure.change_interaction().hover(is_on_a_point                     ? target.index
                                    : over_nothing && !is_among_cells ? target.index_in_crowd
                                                                      : -1);
  figure.change_interaction().set_probe(std::nullopt);
  if (over_nothing) probe_diagram(figure, event.at);
  const bool drags = target.kind == Target::Kind::center ||
                     (figure.interaction().tool() == Tool::move && is_draggable(figure, target));
  cursor_ = over_nothing
                ? (figure.interaction().tool() == Tool::draw || figure.interaction().tool() == Tool::mark
                       ? "crosshair"
                       : "default")
            : target.kind == Target::Kind::wall ? "copy"
            : drags                             ? "grab"
                                                : "pointer";
}

void Gestures::pinch(Figure& figure, const PointerEvent& event) {
  Point& moving = event.id == second_->id ? second_->at : held_->last;
  const Point still = event.id == second_->id ? held_->last : second_->at;
  figure.change_camera().pan((event.at - moving) / 2);
  figure.change_camera().zoom(
      std::max(8.0, distance(event.at, still)) / std::max(8.0, distance(moving, still)),
      midpoint(event.at, still));
  moving = event.at;
}

bool Gestures::move(Figure& figure, const PointerEvent& event) {
  if (!held_) {
    hover(figure, event);
    return false;
  }
  if (second_) pinch(figure, event);
  if (second_ || event.id != held_->start.id) return held_->is_claimed;
  const Point travel = event.at - held_->start.at;
  const bool sets_off = !held_->moved && length(travel) > (event.touch ? 7 : 3);
  if (event.touch && !held_->is_claimed && !held_->moved) {
    // The page scrolls up and down, so only a move sideways, or one after a pause, is a drag.
    const bool is_sideways = sets_off && std::abs(travel.x) > std::abs(travel.y);
    held_->is_claimed = is_draggable(figure, held_->target) && (event.lingered || is_sideways);
    if (sets_off && !held_->is_claimed) held_->target = {};
  }
  held_->moved = held_->moved || sets_off;
  if (held_->moved) {
    drag(figure, *held_, event.at);
    held_->last = event.at;
  }
  return held_->is_claimed;
}

void Gestures::drag(Figure& figure, Hold& hold, Point to) {
  const Point place = figure.camera().to_scene(to + (hold.target.at - hold.start.at));
  const int index = hold.target.index;
  switch (hold.target.kind) {
    case Target::Kind::point:
      if (index < figure.size()) hold.edited = move_point(figure, index, place) || hold.edited;
      return;
    case Target::Kind::center:
      if (figure.shown() != nullptr) slide_disk(figure, figure.shown()->slide_near(place));
      return;
    case Target::Kind::vertex:
      if (index < count_of(figure.scene().polygon))
        hold.edited = move_vertex(figure, index, place) || hold.edited;
      return;
    case Target::Kind::wall:
      hold.edited = index < count_of(figure.scene().polygon) && insert_vertex(figure, index, place);
      if (hold.edited) hold.target = {Target::Kind::vertex, index + 1, hold.target.at};
      return;
    case Target::Kind::nothing:
      if (figure.presentation().zooming || !hold.start.touch) figure.change_camera().pan(to - hold.last);
  }
}

void Gestures::click(Figure& figure, const Hold& hold) {
  const int index = hold.target.index;
  const bool erases = figure.interaction().tool() == Tool::erase || hold.start.secondary;
  const Point place = figure.camera().to_scene(hold.start.at);
  if (figure.interaction().tool() == Tool::draw) {
    if (figure.interaction().draft().size() >= 3 &&
        distance(figure.camera().to_screen(figure.interaction().draft()[0]), hold.start.at) < 14)
      return close_draft(figure, false);
    figure.change_interaction().set_rejection(std::nullopt);
    figure.change_interaction().extend_draft(place);
  } else if (hold.target.kind == Target::Kind::point && index < figure.size()) {
    if (hold.start.secondary) return remove_point(figure, index);
    apply_tool(figure, index);
    if (hold.start.shift && figure.interaction().tool() == Tool::move &&
        figure.presentation().controls == Controls::full)
      pick(figure, index);
    figure.change_interaction().end_inquiry();
  } else if (hold.target.kind == Target::Kind::vertex && index < count_of(figure.scene().polygon)) {
    figure.change_interaction().choose_vertex(index);
    if (erases) remove_vertex(figure, index);
  } else if (hold.target.kind == Target::Kind::wall && index < count_of(figure.scene().polygon)) {
    insert_vertex(figure, index, figure.camera().to_scene(hold.target.at));
  } else if (hold.target.kind == Target::Kind::nothing && !erases) {
    if (figure.interaction().tool() == Tool::mark) return anchor_at(figure, hold.start.at);
    figure.change_interaction().drop_pick();
    const bool asks_diagram = hold.start.touch && figure.wanted_order() > 0;
    if (figure.interaction().tool() == Tool::move && figure.rules().add && !asks_diagram)
      return add_point(figure, place);
    probe_diagram(figure, hold.start.at);
  }
}

void Gestures::release(Figure& figure, const PointerEvent& event) {
  if (!held_ || (event.id != held_->start.id && !second_)) return;
  const Hold hold = *held_;
  held_.reset();
  second_.reset();
  if (!hold.moved) {
    click(figure, hold);
  } else if (figure.interaction().draft().empty()) {
    // The arrow keys go on with the point that the mouse has dragged.
    if (hold.edited && hold.target.kind == Target::Kind::point && hold.target.index < figure.size() &&
        !event.touch)
      figure.change_interaction().choose(hold.target.index);
    figure.change_interaction().set_rejection(std::nullopt);
  }
}

void Gestures::cancel(Figure& figure) {
  if (held_ && figure.interaction().draft().empty()) figure.change_interaction().set_rejection(std::nullopt);
  held_.reset();
  second_.reset();
  figure.change_interaction().hover(-1);
  figure.change_interaction().set_probe(std::nullopt);
}

}  // namespace diskdepth
