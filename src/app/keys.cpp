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

/// An author who says what is allowed offers the settings only with their panel.
bool may_change_settings(const Figure& figure) {
  return figure.rules().settings &&
         (!figure.choices().allow || figure.presentation().controls == Controls::full);
}

bool press_arrow(Figure& figure, Point pixels) {
  const auto shifted = [&](Point p) { return p + Point{pixels.x, -pixels.y} / figure.camera().scale(); };
  if (figure.interaction().chosen() >= 0 && figure.rules().move) {
    move_point(figure, figure.interaction().chosen(),
               shifted(figure.scene().points[figure.interaction().chosen()]));
  } else if (figure.interaction().chosen_vertex() >= 0) {
    move_vertex(figure, figure.interaction().chosen_vertex(),
                shifted(figure.scene().polygon[figure.interaction().chosen_vertex()]));
  } else if (figure.presentation().zooming) {
    figure.change_camera().pan(pixels * -4);
  } else {
    return false;
  }
  return true;
}

void add_beside_choice(Figure& figure) {
  const std::vector<Point>& polygon = figure.scene().polygon;
  if (const int v = figure.interaction().chosen_vertex(); v >= 0) {
    insert_vertex(figure, v, midpoint(polygon[v], polygon[(v + 1) % polygon.size()]));
  } else {
    add_point(figure, figure.interaction().chosen() < 0
                          ? figure.camera().center
                          : figure.scene().points[figure.interaction().chosen()] +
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
  if (key == "n" && figure.size() > 0) {
    figure.change_interaction().choose(cycled(figure.interaction().chosen(), figure.size(), shift));
  } else if (key == "v" && !figure.scene().polygon.empty() && figure.rules().add) {
    figure.change_interaction().choose_vertex(
        cycled(figure.interaction().chosen_vertex(), count_of(figure.scene().polygon), shift));
  } else if (key == "Enter" && !figure.interaction().draft().empty()) {
    close_draft(figure, false);
  } else if ((key == "Enter" || key == " ") && figure.interaction().chosen() >= 0) {
    pick(figure, figure.interaction().chosen());
  } else if (deletes && !figure.interaction().draft().empty()) {
    figure.change_interaction().shorten_draft();
  } else if (deletes && figure.interaction().chosen() >= 0) {
    remove_point(figure, figure.interaction().chosen());
  } else if (deletes && figure.interaction().chosen_vertex() >= 0) {
    remove_vertex(figure, figure.interaction().chosen_vertex());
  } else if (key == "a") {
    add_beside_choice(figure);
  } else if (key == "c" && figure.interaction().chosen() >= 0) {
    flip_color(figure, figure.interaction().chosen());
  } else {
    return false;
  }
  return true;
}

bool press_view_key(Figure& figure, std::string_view key) {
  if (key == "[" || key == "]") {
    step_disk(figure, key == "]" ? 1 : -1);
  } else if (key == "+" || key == "=" || key == "-") {
    figure.change_camera().zoom(key == "-" ? 0.8 : 1.25, figure.camera().viewport.center());
  } else if (key == "f") {
    figure.fit();
  } else if (key == "z") {
    figure.change_presentation().zooming = !figure.presentation().zooming;
    figure.change_interaction().set_notice(
        say(figure.presentation().zooming ? "notice.zooming" : "notice.scrolling"));
  } else if (key == "x") {
    toggle_emptiest(figure);
  } else if (key == "b" && figure.rules().pick) {
    figure.pin(std::nullopt);
  } else if ((key == "," || key == ".") && may_step(figure)) {
    figure.change_playback().seek(figure.playback().index() + (key == "." ? 1 : -1));
  } else if ((key == "<" || key == ">") && may_step(figure)) {
    figure.change_playback().turn(key == ">");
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
    } while (obstacle_to(question.method, question, figure.is_geodesic()));
    figure.change_interaction().set_notice(say(std::string("notice.") + name_of(question.method)));
  } else if (key == "e") {
    question.measure =
        static_cast<Measure>(cycled(static_cast<int>(question.measure), count_of(kMeasureNames), shift));
    figure.change_interaction().set_notice(say(std::string("notice.") + name_of(question.measure)));
  } else if (key == "s" && figure.editor().room() != nullptr) {
    question.straight = !question.straight;
    figure.change_interaction().set_notice(say(question.straight ? "notice.straight" : "notice.geodesic"));
  } else if (key == "r") {
    set_bichromatic(figure, !question.bichromatic);
    if (figure.interaction().notice().empty())
      figure.change_interaction().set_notice(
          say(figure.question().bichromatic ? "notice.red-blue" : "notice.all-pairs"));
    return true;
  } else if (key == "o") {
    set_order(figure, cycled(figure.wanted_order(), std::max(1, figure.size()), shift));
    figure.change_interaction().set_notice(
        say(figure.choices().order == 0 ? "notice.no-diagram" : "notice.order",
            {{"order", figure.choices().order}}));
  } else if (key == "k") {
    figure.change_choices().matching = !figure.choices().matching;
  } else if (key == "t" || key == "w") {
    const Playback::Subject subject = key == "t" ? Playback::Subject::method : Playback::Subject::sweep;
    if (figure.playback().subject() != subject) figure.start_playback(subject);
    figure.change_playback().toggle();
  } else {
    return false;
  }
  if (question != figure.question()) ask_fittingly(figure, question);
  return true;
}

bool press_escape(Figure& figure) {
  if (may_step(figure)) {
    figure.start_playback(Playback::Subject::none);
  } else if (figure.interaction().tool() == Tool::draw || figure.interaction().tool() == Tool::mark) {
    figure.change_interaction().take(Tool::move);
  } else if (std::max({figure.interaction().chosen(), figure.interaction().chosen_vertex(),
                       figure.interaction().first_pick()}) >= 0) {
    figure.change_interaction().choose(-1);
    figure.change_interaction().drop_pick();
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
    if ((key != "z" && key != "y") || !(figure.rules().move || figure.rules().settings)) return false;
    (key == "y" || shift) ? figure.redo() : figure.undo();
    return true;
  }
  figure.change_interaction().set_notice({});
  figure.change_interaction().set_rejection(std::nullopt);
  figure.change_interaction().end_inquiry();
  if (key == "Escape") return press_escape(figure);
  return press_editing_key(figure, key, shift) || press_view_key(figure, key) ||
         (may_change_settings(figure) && press_settings_key(figure, key, shift));
}

}  // namespace diskdepth
