#include "app/commands.hpp"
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

void show_question(Figure& figure) {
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
  if (figure.room() != nullptr && switch_row("Straight-line distance", question.straight))
    question.straight = !question.straight;
  if (question != figure.question())
    figure.ask(with_fitting_method(question, figure.room() != nullptr && !question.straight));
  if (switch_row("Red-blue pairs only", question.bichromatic)) set_bichromatic(figure, !question.bichromatic);
}

}  // namespace

void show_solve_panel(Figure& figure) {
  show_question(figure);
  heading("Show");
  if (switch_row("The matching that proves it", figure.show_matching))
    figure.show_matching = !figure.show_matching;
  if (switch_row("Voronoi diagram", figure.order > 0)) figure.order = figure.order > 0 ? 0 : 1;
  const int highest = std::max(1, figure.document().size() - 1);
  figure.order = std::min(figure.order, highest);
  if (figure.order > 0) stepped_slider("Order", figure.order, 1, highest, highest > 400);

  heading("Step through");
  constexpr std::array kSubjects{"The sweep", "The method"};
  if (const int subject = choice(kSubjects, static_cast<int>(figure.playback.subject) - 1, 2); subject >= 0) {
    figure.start_playback(static_cast<Playback::Subject>(subject + 1));
    figure.playback.playing = !figure.calm;
  }
  ImGui::Dummy({0, 4});
  if (!figure.document().pair && !figure.slide) {
    note(
        "Drag a point, or click to add one. Drag the disk's centre to slide it. Pair lets you pick any two.");
  } else if (toggle_button("Back to the method's answer", false, share_of_row(1))) {
    figure.pin(std::nullopt);
  }
}

}  // namespace diskdepth
