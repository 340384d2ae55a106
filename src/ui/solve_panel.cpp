#include "ui/panels.hpp"

namespace diskdepth {
namespace {

void show_question(const Desk& desk) {
  const Figure& figure = desk.figure;
  Question question = figure.question();
  heading("measure");
  if (const int measure = choice(kMeasureNames, static_cast<int>(question.measure), 3); measure >= 0)
    question.measure = static_cast<Measure>(measure);
  heading("method");
  unsigned unfit = 0;
  for (int i = 0; i < count_of(kMethodNames); ++i)
    unfit |= static_cast<unsigned>(!applies(static_cast<Method>(i), question, figure.is_geodesic())) << i;
  if (const int method = choice(kMethodNames, static_cast<int>(question.method), 3, unfit); method >= 0)
    question.method = static_cast<Method>(method);
  note(say(std::string("panel.about-") + name_of(question.method)));
  if (figure.editor().room() != nullptr && switch_row("straight", question.straight))
    question.straight = !question.straight;
  if (question != figure.question()) desk.issue(ask_fittingly, question);
  if (switch_row("red-blue", question.bichromatic)) desk.issue(set_bichromatic, !question.bichromatic);
}

}  // namespace

void show_order(const Desk& desk) {
  const int highest = std::max(1, desk.figure.document().size() - 1);
  int order = std::min(desk.figure.view().order, highest);
  if (stepped_slider("order", order, 1, highest, highest > 400)) desk.set(&View::order, order);
}

void show_solve_panel(const Desk& desk) {
  const Figure& figure = desk.figure;
  show_question(desk);
  heading("show");
  if (switch_row("matching", figure.view().matching)) desk.set(&View::matching, !figure.view().matching);
  if (switch_row("diagram", figure.view().order > 0)) desk.set(&View::order, figure.view().order > 0 ? 0 : 1);
  if (figure.view().order > 0) show_order(desk);

  heading("step-through");
  constexpr std::array kSubjects{"the-sweep", "the-method"};
  if (const int subject = choice(kSubjects, static_cast<int>(figure.playback().subject()) - 1, 2);
      subject >= 0) {
    desk.issue([&](Figure& target) {
      target.start_playback(static_cast<Playback::Subject>(subject + 1));
      const bool is_sweep = target.playback().subject() == Playback::Subject::sweep;
      if (is_sweep && !target.view().calm) target.change_view().playback.toggle();
    });
  }
  ImGui::Dummy({0, 4});
  if (!figure.document().pair && !figure.view().slide) {
    note(label_of("advice"));
  } else if (button("back", share_of_row(1))) {
    desk.issue(&Figure::pin, std::nullopt);
  }
}

}  // namespace diskdepth
