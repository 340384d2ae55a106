#include "ui/panels.hpp"

namespace diskdepth {
namespace {

constexpr std::array kMeasureLabels{"Depth", "Balanced", "Diametral"};
constexpr std::array kMethodLabels{"Best", "Brute", "Voronoi", "Random", "Convex", "Enclosing"};
constexpr std::array kMethodNotes{
    "The proved optimum, by the fastest way.",
    "The optimum, by trying every pair.",
    "The optimum, by marking the pairs that own edges of Voronoi diagrams.",
    "Draws pairs until one reaches the floor that half of all pairs reach.",
    "For points in convex position: depth n/3 from the farthest-point diagram.",
    "A diametral disk with n/3 points, from the smallest enclosing disk.",
};

void show_question(const Desk& desk) {
  const Figure& figure = desk.figure;
  Question question = figure.question();
  heading("Measure");
  if (const int measure = choice(kMeasureLabels, static_cast<int>(question.measure), 3); measure >= 0)
    question.measure = static_cast<Measure>(measure);
  heading("Method");
  unsigned unfit = 0;
  for (int i = 0; i < count_of(kMethodLabels); ++i)
    unfit |= static_cast<unsigned>(!applies(static_cast<Method>(i), question, figure.is_geodesic())) << i;
  if (const int method = choice(kMethodLabels, static_cast<int>(question.method), 3, unfit); method >= 0)
    question.method = static_cast<Method>(method);
  note(kMethodNotes[static_cast<int>(question.method)]);
  if (figure.editor().room() != nullptr && switch_row("Straight-line distance", question.straight))
    question.straight = !question.straight;
  if (question != figure.question()) desk.issue(ask_fittingly, question);
  if (switch_row("Red-blue pairs only", question.bichromatic))
    desk.issue(set_bichromatic, !question.bichromatic);
}

}  // namespace

void show_order(const Desk& desk) {
  const int highest = std::max(1, desk.figure.document().size() - 1);
  int order = std::min(desk.figure.view().order, highest);
  if (stepped_slider("Order", order, 1, highest, highest > 400)) desk.set(&View::order, order);
}

void show_solve_panel(const Desk& desk) {
  const Figure& figure = desk.figure;
  show_question(desk);
  heading("Show");
  if (switch_row("The matching that proves it", figure.view().matching))
    desk.set(&View::matching, !figure.view().matching);
  if (switch_row("Voronoi diagram", figure.view().order > 0))
    desk.set(&View::order, figure.view().order > 0 ? 0 : 1);
  if (figure.view().order > 0) show_order(desk);

  heading("Step through");
  constexpr std::array kSubjects{"The sweep", "The method"};
  if (const int subject = choice(kSubjects, static_cast<int>(figure.playback().subject()) - 1, 2);
      subject >= 0) {
    desk.issue([&](Figure& target) {
      target.start_playback(static_cast<Playback::Subject>(subject + 1));
      if (!target.view().calm) target.change_view().playback.toggle();
    });
  }
  ImGui::Dummy({0, 4});
  if (!figure.document().pair && !figure.view().slide) {
    note(
        "Drag a point, or click to add one. Drag the disk's centre to slide it. Pair lets you pick any two.");
  } else if (toggle_button("Back to the method's answer", false, share_of_row(1))) {
    desk.issue(&Figure::pin, std::nullopt);
  }
}

}  // namespace diskdepth
