// What a page does for a screen, without the page: it runs the solvers' jobs.
#pragma once

#include <deque>
#include <fstream>

#include "bindings/screen_calls.hpp"
#include "bindings/solver_calls.hpp"

namespace diskdepth::test {

namespace calls = js::screen;

inline constexpr Palette kPalette{{255, 255, 255, 255}, {255, 255, 255, 255}, {20, 20, 20, 255},
                                  {98, 54, 201, 255},   {11, 133, 133, 255},  {224, 146, 0, 255},
                                  {209, 67, 26, 255},   {23, 105, 196, 255}};

/// Never closed, as on a page. What the driver holds thus stays reachable, and is no leak.
inline Window& new_window() {
  static auto* const windows = new std::deque<Window>;
  std::ifstream font(DISKDEPTH_FONT, std::ios::binary);
  return windows->emplace_back(std::vector<std::uint8_t>{std::istreambuf_iterator<char>(font), {}});
}

/// The scene as the solvers get it.
inline Scene scene_to_solve(const Figure& figure) {
  Scene scene = figure.scene();
  if (figure.question().straight) scene.polygon.clear();
  return scene;
}

/// One round of the solvers' work. Nothing if the screen wants none.
inline std::optional<js::Delivery> work_for(const Screen& screen) {
  const js::Status status = calls::status(screen, {});
  const Figure& figure = screen.figure();
  const Scene scene = scene_to_solve(figure);
  const Options options{.measure = status.view.measure,
                        .method = status.view.method,
                        .bichromatic = status.view.bichromatic,
                        .start = status.view.tie};
  js::Delivery found;
  try {
    if (status.wants_answer) {
      const Result result = solve(scene, options);
      found.answer = {Answer::State::done, result.pair, result.optimal};
    } else if (status.wants_trace) {
      found.trace = js::solver::trace(scene, options, {});
    } else if (!std::all_of(status.wanted_orders.begin(), status.wanted_orders.end(),
                            [&](int order) { return figure.inquiry().has_diagram(order); }) ||
               (figure.wanted_order() > 0 && !figure.has_current_diagram())) {
      for (const int order : status.wanted_orders)
        found.diagrams.push_back({.order = order, .refusal = "It was refused."});
      for (DrawnDiagram& diagram : found.diagrams) diagram = js::solver::strokes(scene, {diagram.order}, {});
    } else if (status.wants_studies && figure.inquiry().comparison().empty()) {
      found.comparison = Comparison{Method::best, 3, 2, 1.25};
      found.histogram = js::solver::histogram(scene, options, {});
    } else {
      return std::nullopt;
    }
  } catch (const Error& error) {
    if (found.diagrams.empty() && !found.comparison)
      found.answer = {.state = Answer::State::failed, .failure = error.what()};
  }
  return found;
}

inline void serve(Screen& screen) {
  while (std::optional<js::Delivery> found = work_for(screen)) calls::receive(screen, std::move(*found));
}

}  // namespace diskdepth::test
