// The parts of a figure's interface. Each reads the figure and issues commands to it.
#pragma once

#include "ui/desk.hpp"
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

void show_toolbar(const Desk& desk, const Box& box);
/// A row of the few buttons that a figure with no toolbar needs.
void show_view_buttons(const Desk& desk);

/// The strip under the scene: playback, the order and the plot of the weights, as they apply. A figure with
/// too little `height` has none.
double strip_height(const Figure& figure, bool compact, double height);
void show_strip(const Desk& desk, const Box& box);
void show_weight_plot(const Desk& desk, ImVec2 size);
/// The progress of a long search, with a button to stop it.
void show_progress(const Desk& desk, const Box& viewport);

/// A slider for the order of the diagram.
void show_order(const Desk& desk);

void list_scene(const Desk& desk);

void show_solve_panel(const Desk& desk);
void show_scene_panel(const Desk& desk, PanelState& state);
void show_study_panel(const Figure& figure, const Palette& palette);

}  // namespace diskdepth
