#include "app/keys.hpp"

#include "app/commands.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

int cycled(int index, int size, bool backwards) {
  return backwards ? (std::max(index, 0) + size - 1) % size : (index + 1) % size;
}

bool always(const Figure& /*figure*/) { return true; }
bool may_add(const Figure& figure) { return figure.rules().add; }
bool may_undo(const Figure& figure) { return figure.rules().move || figure.rules().settings; }
/// In an exercise the page alone moves a step-through on.
bool may_step(const Figure& figure) { return figure.rules().settings; }

bool may_change_settings(const Figure& figure) { return figure.rules().settings && !figure.is_guided(); }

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

struct Press {
  Figure& figure;
  std::string_view key;
  bool shift;

  Interaction& interaction() const { return figure.change_interaction(); }
  void tell(const std::string& notice) const { interaction().set_notice(say("notice." + notice)); }
};

bool choose_point(const Press& press) {
  if (press.figure.size() == 0) return false;
  press.interaction().choose(cycled(press.interaction().chosen(), press.figure.size(), press.shift));
  return true;
}

bool choose_vertex(const Press& press) {
  const int vertices = count_of(press.figure.scene().polygon);
  press.interaction().choose_vertex(cycled(press.interaction().chosen_vertex(), vertices, press.shift));
  return true;
}

bool move_choice(const Press& press) {
  const double step = (press.shift ? 25 : 5) * (press.key == "ArrowLeft" || press.key == "ArrowUp" ? -1 : 1);
  const bool is_across = press.key == "ArrowLeft" || press.key == "ArrowRight";
  return press_arrow(press.figure, is_across ? Point{step, 0} : Point{0, step});
}

bool pick_choice(const Press& press) {
  if (press.key == "Enter" && !press.interaction().draft().empty()) {
    close_draft(press.figure, false);
    return true;
  }
  const int chosen = press.interaction().chosen();
  if (chosen >= 0) pick(press.figure, chosen);
  return chosen >= 0;
}

bool add(const Press& press) {
  add_beside_choice(press.figure);
  return true;
}

bool delete_choice(const Press& press) {
  Interaction& interaction = press.interaction();
  if (!interaction.draft().empty()) {
    interaction.shorten_draft();
  } else if (interaction.chosen() >= 0) {
    remove_point(press.figure, interaction.chosen());
  } else if (interaction.chosen_vertex() >= 0) {
    remove_vertex(press.figure, interaction.chosen_vertex());
  } else {
    return false;
  }
  return true;
}

bool flip_choice(const Press& press) {
  const int chosen = press.interaction().chosen();
  if (chosen >= 0) flip_color(press.figure, chosen);
  return chosen >= 0;
}

bool unpin(const Press& press) {
  press.figure.pin(std::nullopt);
  return true;
}

bool slide(const Press& press) {
  step_disk(press.figure, press.key == "]" ? 1 : -1);
  return true;
}

bool go_to_emptiest(const Press& press) {
  toggle_emptiest(press.figure);
  return true;
}

bool zoom(const Press& press) {
  press.figure.change_camera().zoom(press.key == "-" ? 0.8 : 1.25, press.figure.camera().viewport.center());
  return true;
}

bool fit(const Press& press) {
  press.figure.fit();
  return true;
}

bool toggle_zooming(const Press& press) {
  bool& zooming = press.figure.change_presentation().zooming;
  zooming = !zooming;
  press.tell(zooming ? "zooming" : "scrolling");
  return true;
}

bool turn_chapter(const Press& press) {
  if (!press.figure.playback().is_open()) return false;
  press.figure.change_playback().turn(press.key == ">");
  return true;
}

bool take_step(const Press& press) {
  if (!press.figure.playback().is_open()) return false;
  press.figure.change_playback().seek(press.figure.playback().index() + (press.key == "." ? 1 : -1));
  return true;
}

bool play(const Press& press) {
  const Playback::Subject subject = press.key == "t" ? Playback::Subject::method : Playback::Subject::sweep;
  if (press.figure.playback().subject() != subject) press.figure.start_playback(subject);
  press.figure.change_playback().toggle();
  return true;
}

bool change_question(const Press& press) {
  Question question = press.figure.question();
  if (press.key == "m") {
    do {
      question.method =
          static_cast<Method>(cycled(static_cast<int>(question.method), count_of(kMethodNames), press.shift));
    } while (obstacle_to(question.method, question, press.figure.is_geodesic()));
    press.tell(name_of(question.method));
  } else if (press.key == "e") {
    question.measure = static_cast<Measure>(
        cycled(static_cast<int>(question.measure), count_of(kMeasureNames), press.shift));
    press.tell(name_of(question.measure));
  } else {
    question.straight = !question.straight;
    press.tell(question.straight ? "straight" : "geodesic");
  }
  if (question != press.figure.question()) ask_fittingly(press.figure, question);
  return true;
}

bool toggle_red_blue(const Press& press) {
  set_bichromatic(press.figure, !press.figure.question().bichromatic);
  if (press.interaction().notice().empty())
    press.tell(press.figure.question().bichromatic ? "red-blue" : "all-pairs");
  return true;
}

bool cycle_order(const Press& press) {
  const int order = cycled(press.figure.wanted_order(), std::max(1, press.figure.size()), press.shift);
  set_order(press.figure, order);
  press.interaction().set_notice(say(order == 0 ? "notice.no-diagram" : "notice.order", {{"order", order}}));
  return true;
}

bool toggle_matching(const Press& press) {
  press.figure.change_choices().matching = !press.figure.choices().matching;
  return true;
}

bool undo(const Press& press) {
  (press.key == "y" || press.shift) ? press.figure.redo() : press.figure.undo();
  return true;
}

bool escape(const Press& press) {
  Figure& figure = press.figure;
  Interaction& interaction = press.interaction();
  const Answer& answer = figure.inquiry().answer();
  if (may_change_settings(figure) && figure.playback().is_open()) {
    figure.start_playback(Playback::Subject::none);
  } else if (interaction.tool() == Tool::draw || interaction.tool() == Tool::mark) {
    interaction.take(Tool::move);
  } else if (std::max({interaction.chosen(), interaction.chosen_vertex(), interaction.first_pick()}) >= 0) {
    interaction.choose(-1);
    interaction.drop_pick();
  } else if (answer.state == Answer::State::searching && answer.progress) {
    figure.change_inquiry().stop();
  } else {
    return false;
  }
  return true;
}

bool may_pick(const Figure& figure) { return figure.rules().pick; }
bool may_slide(const Figure& figure) { return figure.rules().slide; }
bool may_edit_walls(const Figure& figure) { return may_add(figure) && !figure.scene().polygon.empty(); }
bool may_ignore_walls(const Figure& figure) {
  return may_change_settings(figure) && figure.editor().room() != nullptr;
}
bool has_panel(const Figure& figure) { return figure.presentation().controls == Controls::full; }

struct Binding {
  const char* meaning;  ///< A phrase of the catalogue, without its prefix "keys.".
  std::array<std::string_view, 4> keys;
  bool (*is_offered)(const Figure&);
  bool (*act)(const Press&);  ///< Null where the screen acts, before the figure gets the key.
  bool needs_control = false;
};

constexpr std::array kBindings{
    Binding{"point", {"n"}, always, choose_point},
    Binding{"vertex", {"v"}, may_edit_walls, choose_vertex},
    Binding{"move", {"ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"}, always, move_choice},
    Binding{"pick", {"Enter", " "}, always, pick_choice},
    Binding{"add", {"a"}, may_add, add},
    Binding{"delete", {"Delete", "Backspace"}, may_add, delete_choice},
    Binding{"color", {"c"}, may_add, flip_choice},
    Binding{"best", {"b"}, may_pick, unpin},
    Binding{"slide", {"[", "]"}, may_slide, slide},
    Binding{"emptiest", {"x"}, always, go_to_emptiest},
    Binding{"method", {"m"}, may_change_settings, change_question},
    Binding{"measure", {"e"}, may_change_settings, change_question},
    Binding{"straight", {"s"}, may_ignore_walls, change_question},
    Binding{"red-blue", {"r"}, may_change_settings, toggle_red_blue},
    Binding{"order", {"o"}, may_change_settings, cycle_order},
    Binding{"matching", {"k"}, may_change_settings, toggle_matching},
    Binding{"play", {"w", "t"}, may_change_settings, play},
    Binding{"chapter", {"<", ">"}, may_step, turn_chapter},
    Binding{"step", {",", "."}, may_step, take_step},
    Binding{"zoom", {"+", "=", "-"}, always, zoom},
    Binding{"fit", {"f"}, always, fit},
    Binding{"wheel", {"z"}, always, toggle_zooming},
    Binding{"undo", {"z", "y"}, may_undo, undo, true},
    Binding{"panel", {"p"}, has_panel, nullptr},
    Binding{"escape", {"Escape"}, always, escape},
};

}  // namespace

bool press_key(Figure& figure, std::string_view key, bool shift, bool control) {
  if (!control) {
    figure.change_interaction().set_notice({});
    figure.change_interaction().set_rejection(std::nullopt);
    figure.change_interaction().end_inquiry();
  }
  for (const Binding& binding : kBindings) {
    const bool has_key = !key.empty() && std::count(binding.keys.begin(), binding.keys.end(), key) > 0;
    if (has_key && binding.needs_control == control && binding.act != nullptr)
      return binding.is_offered(figure) && binding.act({figure, key, shift});
  }
  return false;
}

std::vector<KeyHelp> key_help(const Figure& figure) {
  std::vector<KeyHelp> rows;
  for (const Binding& binding : kBindings) {
    if (!binding.is_offered(figure)) continue;
    KeyHelp& row = rows.emplace_back();
    row.meaning = say(std::string("keys.") + binding.meaning);
    row.needs_control = binding.needs_control;
    for (const std::string_view key : binding.keys) {
      if (!key.empty()) row.keys.append(key == " " ? "Space" : key).append(" ");
    }
  }
  return rows;
}

}  // namespace diskdepth
