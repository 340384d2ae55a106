#include "app/generators.hpp"
#include "ui/panels.hpp"

namespace diskdepth {
namespace {

constexpr int kMostInRoom = 2000;

void show_generators(const PanelContext& context, PanelState& state) {
  const Figure& figure = context.figure;
  heading("in-the-plane");
  const int family = choice(kFamilyNames, -1, 3);
  heading("in-a-polygon");
  const int room = choice(kRoomNames, -1, 3);
  ImGui::SameLine();
  if (toggle_button("draw-one", figure.interaction().tool() == Tool::draw, share_of_row(1))) {
    context.take(figure.interaction().tool() == Tool::draw ? Tool::move : Tool::draw);
  }
  ImGui::Dummy({0, 1});
  const bool in_room = family < 0 && (room >= 0 || figure.editor().room() != nullptr);
  if (in_room) state.size = std::min(state.size, kMostInRoom);
  const bool resized = stepped_slider("points", state.size, 2, in_room ? kMostInRoom : 100'000, true);
  const bool reseeded = stepped_slider("seed", state.seed, 1, 99);
  if (family >= 0) state.family = family;
  if (room >= 0) {
    context.issue(scatter, generate_room(kRoomNames[room], room == 2 ? 80 : 20, state.seed), state.size,
                  state.seed);
  } else if (in_room && (resized || reseeded)) {
    context.issue(scatter, figure.scene().polygon, state.size, state.seed);
  } else if (family >= 0 || resized || reseeded) {
    context.issue(generate, kFamilyNames[state.family], state.size, state.seed);
  }
}

}  // namespace

void show_scene_panel(const PanelContext& context, PanelState& state) {
  const Figure& figure = context.figure;
  if (figure.interaction().tool() == Tool::draw && figure.interaction().rejection() &&
      !figure.interaction().rejection()->outside.empty()) {
    if (button("close-draft", share_of_row(1), true, true)) context.issue(close_draft, true);
  }
  show_generators(context, state);
  heading("edit");
  const float half = share_of_row(2);
  if (toggle_button("paint", figure.interaction().tool() == Tool::color, half))
    context.take(figure.interaction().tool() == Tool::color ? Tool::move : Tool::color);
  ImGui::SameLine();
  if (button("clear", half, figure.size() > 0)) context.issue(clear_points);
  if (figure.editor().room() == nullptr) return;
  if (button("scatter", half)) context.issue(scatter, figure.scene().polygon, state.size, state.seed);
  ImGui::SameLine();
  if (button("remove-walls", half)) context.issue(remove_polygon);
}

}  // namespace diskdepth
