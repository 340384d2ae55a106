#include "app/commands.hpp"
#include "app/generators.hpp"
#include "ui/panels.hpp"

namespace diskdepth {
namespace {

constexpr std::array kFamilyLabels{"Uniform", "Gaussian",   "Clusters", "Circle",
                                   "Grid",    "Three arms", "Convex"};
constexpr std::array kRoomLabels{"L", "Comb", "Spiral", "Floor plan", "Star"};
constexpr int kMostInRoom = 2000;

void show_generators(Figure& figure, PanelState& state) {
  heading("In the plane");
  const int family = choice(kFamilyLabels, -1, 3);
  heading("In a polygon");
  const int room = choice(kRoomLabels, -1, 3);
  ImGui::SameLine();
  if (toggle_button("Draw one", figure.tool == Tool::draw, share_of_row(1))) {
    figure.tool = figure.tool == Tool::draw ? Tool::move : Tool::draw;
    figure.draft.clear();
  }
  ImGui::Dummy({0, 1});
  const bool in_room = family < 0 && (room >= 0 || figure.room() != nullptr);
  if (in_room) state.size = std::min(state.size, kMostInRoom);
  const bool resized = stepped_slider("Points", state.size, 2, in_room ? kMostInRoom : 100'000, true);
  const bool reseeded = stepped_slider("Seed", state.seed, 1, 99);
  if (family >= 0) state.family = family;
  if (room >= 0) {
    scatter(figure, generate_room(kRoomNames[room], room == 2 ? 80 : 20, state.seed), state.size, state.seed);
  } else if (in_room && (resized || reseeded)) {
    scatter(figure, figure.scene().polygon, state.size, state.seed);
  } else if (family >= 0 || resized || reseeded) {
    generate(figure, kFamilyNames[state.family], state.size, state.seed);
  }
}

}  // namespace

void show_scene_panel(Figure& figure, PanelState& state) {
  if (figure.tool == Tool::draw && figure.rejection && !figure.rejection->outside.empty()) {
    if (toggle_button("Close it, and drop the points outside", true, share_of_row(1)))
      close_draft(figure, true);
  }
  show_generators(figure, state);
  heading("Edit");
  const float half = share_of_row(2);
  if (toggle_button("Paint red or blue", figure.tool == Tool::color, half))
    figure.tool = figure.tool == Tool::color ? Tool::move : Tool::color;
  ImGui::SameLine();
  if (button_if(figure.document().size() > 0, "Clear the points", half)) {
    Document empty = figure.document();
    empty.replace_points({});
    figure.edit(std::move(empty));
  }
  if (figure.room() == nullptr) return;
  if (toggle_button("Scatter inside", false, half))
    scatter(figure, figure.scene().polygon, state.size, state.seed);
  ImGui::SameLine();
  if (toggle_button("Remove the walls", false, half)) remove_polygon(figure);
}

}  // namespace diskdepth
