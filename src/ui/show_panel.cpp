// A switch for each layer and aid.
#include "ui/panels.hpp"

namespace diskdepth {
namespace {

struct Row {
  Layer layer;
  const char* key;
};

#define DISKDEPTH_ROW(name) Row{Layer::name, "layer-" #name},
constexpr std::array kRows{
    DISKDEPTH_LAYERS(DISKDEPTH_ROW, DISKDEPTH_ROW, DISKDEPTH_OMIT, DISKDEPTH_ROW, DISKDEPTH_ROW)};

constexpr Layers kOfPair{Layer::pair, Layer::disk, Layer::bisector, Layer::family, Layer::weights};
constexpr Layers kOfDiagram{Layer::diagram, Layer::cells};

/// From the front of the picture to the back.
void show_switches(const PanelContext& context, Layers group) {
  for (auto row = kRows.rbegin(); row != kRows.rend(); ++row) {
    const bool is_on = context.figure.shows(row->layer);
    if (group.contains(row->layer) && switch_row(row->key, is_on))
      context.issue(switch_layer, row->layer, !is_on);
  }
}

void show_diagram(const PanelContext& context) {
  const Figure& figure = context.figure;
  const bool is_on = figure.choices().order > 0;
  if (switch_row("diagram", is_on)) {
    context.issue(set_order, is_on ? 0 : 1);
    if (!is_on && !figure.shows(Layer::cells)) context.issue(switch_layer, Layer::diagram, true);
  }
  if (figure.choices().order == 0) return;
  show_order(context);
  show_switches(context, kOfDiagram);
}

}  // namespace

void show_order(const PanelContext& context) {
  const int highest = std::max(1, context.figure.size() - 1);
  int order = std::min(context.figure.choices().order, highest);
  if (stepped_slider("order", order, 1, highest, highest > 400)) context.issue(set_order, order);
}

void show_layer_panel(const PanelContext& context) {
  const Figure& figure = context.figure;
  heading("of-the-scene");
  show_diagram(context);
  Layers rest;
  for (const Row& row : kRows) rest.insert(row.layer);
  if (!figure.projection()) rest = rest.without({Layer::map});
  show_switches(context, rest.without(kOfPair).without(kOfDiagram).without(kAids));
  heading("of-the-pair");
  show_switches(context, kOfPair);
  if (switch_row("matching", figure.choices().matching))
    context.set(&Choices::matching, !figure.choices().matching);
  heading("aids");
  show_switches(context, kAids);
}

}  // namespace diskdepth
