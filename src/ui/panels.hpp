// The parts of a figure's interface. Each reads the figure and issues commands to it.
#pragma once

#include "ui/widgets.hpp"

namespace diskdepth {

/// What the panels remember between frames.
struct PanelState {
  int tab = 0;
  int family = 0;
  int size = 40;
  int seed = 1;
  bool is_open = false;  ///< On a narrow screen, where the panel shares the height with the scene.
};

void show_toolbar(Figure& figure, const Box& box);
/// A row of the few buttons that a figure with no toolbar needs.
void show_view_buttons(Figure& figure);

/// The strip under the scene: playback, the order and the plot of the weights, as they apply.
double strip_height(const Figure& figure, bool compact);
void show_strip(Figure& figure, const Palette& palette, const Box& box);
void show_weight_plot(Figure& figure, const Palette& palette, ImVec2 size);
/// The progress of a long search, with a button to stop it.
void show_progress(Figure& figure, const Box& viewport);

void show_solve_panel(Figure& figure);
void show_scene_panel(Figure& figure, PanelState& state);
void show_study_panel(const Figure& figure, const Palette& palette);

}  // namespace diskdepth
