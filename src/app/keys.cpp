#include "app/keys.hpp"

#include "app/commands.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

int cycled(int index, int size, bool backwards) {
  return backwards ? (std::max(index, 0) + size - 1) % size : (index + 1) % size;
}

/// In an exercise the page alone moves a step-through on.
bool may_step(const Figure& figure) { return figure.playback().is_open() && figure.rules().settings; }

bool press_arrow(Figure& figure, Point pixels) {
  const auto shifted = [&](Point p) { return p + Point{pixels.x, -pixels.y} / figure.camera().scale(); };
  if (figure.hand().chosen() >= 0 && figure.rules().move) {
    move_point(figure, figure.hand().chosen(), shifted(figure.scene().points[figure.hand().chosen()]), true);
  } else if (figure.hand().chosen_vertex() >= 0) {
    move_vertex(figure, figure.hand().chosen_vertex(),
                shifted(figure.scene().polygon[figure.hand().chosen_vertex()]), true);
  } else if (figure.view().zooming) {
    figure.change_view().camera.pan(pixels * -4);
  } else {
    return false;
  }
  return true;
}

void add_beside_choice(Figure& figure) {
  const std::vector<Point>& polygon = figure.scene().polygon;
  if (const int v = figure.hand().chosen_vertex(); v >= 0) {
    insert_vertex(figure, v, midpoint(polygon[v], polygon[(v + 1) % polygon.size()]));
  } else {
    add_point(figure, figure.hand().chosen() < 0 ? figure.camera().center
                                                 : figure.scene().points[figure.hand().chosen()] +
                                                       Point{12, 0} / figure.camera().scale());
  }
}

bool press_editing_key(Figure& figure, std::string_view key, bool shift) {
  const double step = shift ? 25 : 5;
  if (key == "ArrowLeft") return press_arrow(figure, {-step, 0});
  if (key == "ArrowRight") return press_arrow(figure, {step, 0});
  if (key == "ArrowUp") return press_arrow(figure, {0, -step});
  if (key == "ArrowDown") return press_arrow(figure, {0, step});
  const bool deletes = (key == "Delete" || key == "Backspace") && figure.rules().add;
  if (key == "n" && figure.document().size() > 0) {
    figure.change_hand().choose(cycled(figure.hand().chosen(), figure.document().size(), shift));
  } else if (key == "v" && !figure.scene().polygon.empty() && figure.rules().add) {
    figure.change_hand().choose_vertex(
        cycled(figure.hand().chosen_vertex(), count_of(figure.scene().polygon), shift));
  } else if (key == "Enter" && !figure.hand().draft().empty()) {
    close_draft(figure, false);
  } else if ((key == "Enter" || key == " ") && figure.hand().chosen() >= 0) {
    pick(figure, figure.hand().chosen());
  } else if (deletes && !figure.hand().draft().empty()) {
    figure.change_hand().shorten_draft();
  } else if (deletes && figure.hand().chosen() >= 0) {
    remove_point(figure, figure.hand().chosen());
  } else if (deletes && figure.hand().chosen_vertex() >= 0) {
    remove_vertex(figure, figure.hand().chosen_vertex());
  } else if (key == "a") {
    add_beside_choice(figure);
  } else if (key == "c" && figure.hand().chosen() >= 0) {
    flip_color(figure, figure.hand().chosen());
  } else {
    return false;
  }
  return true;
}

bool press_view_key(Figure& figure, std::string_view key) {
  if (key == "[" || key == "]") {
    step_disk(figure, key == "]" ? 1 : -1);
  } else if (key == "+" || key == "=" || key == "-") {
    figure.change_view().camera.zoom(key == "-" ? 0.8 : 1.25, figure.camera().viewport.center());
  } else if (key == "f") {
    figure.fit();
  } else if (key == "z") {
    figure.change_view().zooming = !figure.view().zooming;
    figure.change_hand().set_notice(say(figure.view().zooming ? "notice.zooming" : "notice.scrolling"));
  } else if (key == "x") {
    toggle_emptiest(figure);
  } else if (key == "b" && figure.rules().pick) {
    figure.pin(std::nullopt);
  } else if ((key == "," || key == ".") && may_step(figure)) {
    figure.change_view().playback.seek(figure.playback().index() + (key == "." ? 1 : -1));
  } else if ((key == "<" || key == ">") && may_step(figure)) {
    figure.change_view().playback.turn(key == ">");
  } else {
    return false;
  }
  return true;
}

bool press_settings_key(Figure& figure, std::string_view key, bool shift) {
  Question question = figure.question();
  if (key == "m") {
    do {
      question.method =
          static_cast<Method>(cycled(static_cast<int>(question.method), count_of(kMethodNames), shift));
    } while (!applies(question.method, question, figure.is_geodesic()));
    figure.change_hand().set_notice(say(std::string("notice.") + name_of(question.method)));
  } else if (key == "e") {
    question.measure =
        static_cast<Measure>(cycled(static_cast<int>(question.measure), count_of(kMeasureNames), shift));
    figure.change_hand().set_notice(say(std::string("notice.") + name_of(question.measure)));
  } else if (key == "s" && figure.editor().room() != nullptr) {
    question.straight = !question.straight;
    figure.change_hand().set_notice(say(question.straight ? "notice.straight" : "notice.geodesic"));
  } else if (key == "r") {
    set_bichromatic(figure, !question.bichromatic);
    figure.change_hand().set_notice(say(question.bichromatic ? "notice.all-pairs" : "notice.red-blue"));
    return true;
  } else if (key == "o") {
    figure.change_view().order = cycled(figure.wanted_order(), std::max(1, figure.document().size()), shift);
    figure.change_hand().set_notice(say(figure.view().order == 0 ? "notice.no-diagram" : "notice.order",
                                        {{"order", figure.view().order}}));
  } else if (key == "k") {
    figure.change_view().matching = !figure.view().matching;
  } else if (key == "t" || key == "w") {
    const Playback::Subject subject = key == "t" ? Playback::Subject::method : Playback::Subject::sweep;
    if (figure.playback().subject() != subject) figure.start_playback(subject);
    figure.change_view().playback.toggle();
  } else {
    return false;
  }
  if (question != figure.question()) ask_fittingly(figure, question);
  return true;
}

bool press_escape(Figure& figure) {
  if (may_step(figure)) {
    figure.change_view().playback = Playback();
  } else if (figure.hand().tool() == Tool::draw) {
    figure.change_hand().take(Tool::move);
  } else if (std::max({figure.hand().chosen(), figure.hand().chosen_vertex(), figure.hand().first_pick()}) >=
             0) {
    figure.change_hand().choose(-1);
    figure.change_hand().drop_pick();
  } else if (figure.inquiry().answer().state == Answer::State::searching &&
             figure.inquiry().answer().progress) {
    figure.change_inquiry().stop();
  } else {
    return false;
  }
  return true;
}

}  // namespace

bool press_key(Figure& figure, std::string_view key, bool shift, bool control) {
  if (control) {
    if ((key != "z" && key != "y") || !figure.rules().move) return false;
    (key == "y" || shift) ? figure.redo() : figure.undo();
    return true;
  }
  figure.change_hand().set_notice({});
  figure.change_hand().set_rejection(std::nullopt);
  figure.change_hand().end_inquiry();
  if (key == "Escape") return press_escape(figure);
  return press_editing_key(figure, key, shift) || press_view_key(figure, key) ||
         (figure.rules().settings && press_settings_key(figure, key, shift));
}

}  // namespace diskdepth
