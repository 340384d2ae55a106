#include "app/caption.hpp"
#include "ui/panels.hpp"

namespace diskdepth {
namespace {

/// A method that does not apply is greyed out, and says why when it is pointed at or pressed.
void show_methods(const PanelContext& context, Question& question) {
  heading("method");
  std::array<std::string, kMethodNames.size()> reasons;
  unsigned unfit = 0;
  for (int i = 0; i < count_of(kMethodNames); ++i) {
    const auto method = static_cast<Method>(i);
    if (const std::optional<Obstacle> obstacle =
            obstacle_to(method, question, context.figure.is_geodesic())) {
      reasons[i] = describe(method, *obstacle);
      unfit |= 1U << i;
    }
  }
  int pointed = static_cast<int>(question.method);
  if (const int method = choice(kMethodNames, pointed, 3, unfit, &pointed); method >= 0)
    question.method = static_cast<Method>(method);
  const std::string& reason = reasons[pointed];
  note(reason.empty() ? say(std::string("panel.about-") + name_of(question.method)) : reason);
  if (!reason.empty() && ImGui::IsMouseClicked(0))
    context.issue([&](Figure& target) { target.change_interaction().set_notice(reason); });
  for (const std::string& other : reasons) {
    if (!other.empty() && other != reason) Mirror::report_text(other);
  }
}

void show_question(const PanelContext& context) {
  const Figure& figure = context.figure;
  Question question = figure.question();
  heading("measure");
  if (const int measure = choice(kMeasureNames, static_cast<int>(question.measure), 3); measure >= 0)
    question.measure = static_cast<Measure>(measure);
  if (figure.editor().room() != nullptr && switch_row("straight", question.straight))
    question.straight = !question.straight;
  const bool changes_colors = switch_row("red-blue", question.bichromatic);
  show_methods(context, question);
  if (question != figure.question()) context.issue(ask_fittingly, question);
  if (changes_colors) context.issue(set_bichromatic, !question.bichromatic);
}

}  // namespace

void show_solve_panel(const PanelContext& context, PanelState& state) {
  const Figure& figure = context.figure;
  show_question(context);
  if (switch_row("compare", state.compares)) state.compares = !state.compares;
  if (state.compares) show_study_panel(figure, context.palette);

  heading("step-through");
  constexpr std::array kSubjects{"the-sweep", "the-method"};
  if (const int subject = choice(kSubjects, static_cast<int>(figure.playback().subject()) - 1, 2);
      subject >= 0) {
    context.issue([&](Figure& target) {
      target.start_playback(static_cast<Playback::Subject>(subject + 1));
      const bool is_sweep = target.playback().subject() == Playback::Subject::sweep;
      if (is_sweep && !target.presentation().calm) target.change_playback().toggle();
    });
  }
  ImGui::Dummy({0, 4});
  if (!figure.choices().pair && !figure.slide()) {
    note(label_of("advice"));
  } else if (button("back", share_of_row(1))) {
    context.issue(&Figure::pin, std::nullopt);
  }
}

}  // namespace diskdepth
