// The parts of a figure's interface. Each reads the figure and issues commands to it.
#pragma once

#include "ui/panel_context.hpp"
#include "ui/widgets.hpp"

namespace diskdepth {

/// What the panels remember between frames.
struct PanelState {
  int tab = 0;
  bool compares = false;
  int family = 0;
  int size = 40;
  int seed = 1;
  bool is_open = false;  ///< On a narrow screen, where the panel shares the height with the scene.
};

void show_toolbar(const PanelContext& context, const Box& box);
/// A row of the few buttons that a figure with no toolbar needs.
void show_view_buttons(const PanelContext& context);

/// The strip under the scene.
struct Strip {
  bool playback = false;
  bool order = false;
  double plot = 0;  ///< Its height.
  bool buttons = false;

  double height() const;
};

/// All that the figure's strip would hold, or as much as fits in `room`. A step-through always keeps its row.
Strip strip_for(const Figure& figure, bool compact, double room);
void show_strip(const PanelContext& context, const Strip& strip, const Box& box);
void show_weight_plot(const PanelContext& context, ImVec2 size);
/// The progress of a long search, with a button to stop it.
void show_progress(const PanelContext& context, const Box& viewport);

/// A slider for the order of the diagram.
void show_order(const PanelContext& context);

void list_scene(const PanelContext& context);

void show_solve_panel(const PanelContext& context, PanelState& state);
void show_layer_panel(const PanelContext& context);
void show_scene_panel(const PanelContext& context, PanelState& state);
void show_study_panel(const Figure& figure, const Palette& palette);

}  // namespace diskdepth
