#include "ui/panels.hpp"

namespace diskdepth {
namespace {

constexpr float kRowPitch = kRowHeight + 7;

bool has_order_row(const Figure& figure) {
  return figure.view().controls == Controls::minimal && figure.view().order > 0 && figure.rules().settings &&
         !figure.playback().is_open();
}
bool has_plot(const Figure& figure) {
  return figure.rules().disk && figure.rules().slide &&
         (figure.view().controls == Controls::full || !figure.playback().is_open());
}

void show_playback_row(const Desk& desk) {
  const Playback& playback = desk.figure.playback();
  int index = playback.index();
  if (toggle_button(playback.is_playing() ? "Pause###play" : "Play###play", true, 58))
    desk.issue([](Figure& target) { target.change_view().playback.toggle(); });
  ImGui::SameLine();
  int change = -static_cast<int>(button_if(index > 0, "<", kRowHeight));
  ImGui::SameLine();
  change += static_cast<int>(button_if(index + 1 < playback.length(), ">", kRowHeight));
  ImGui::SameLine();
  const bool scrubbed =
      track("##step", index, 0, std::max(0, playback.length() - 1), ImGui::GetContentRegionAvail().x - 60);
  if (scrubbed || change != 0)
    desk.issue([&](Figure& target) { target.change_view().playback.seek(index + change); });
  ImGui::SameLine();
  if (toggle_button("Close", false, 54)) desk.set(&View::playback, Playback());
}

}  // namespace

double strip_height(const Figure& figure, bool compact) {
  const int rows = static_cast<int>(figure.playback().is_open()) + static_cast<int>(has_order_row(figure)) +
                   static_cast<int>(figure.view().controls == Controls::minimal);
  const double plot = !has_plot(figure)                          ? 0
                      : !figure.rules().values                   ? kRowPitch
                      : compact                                  ? 58
                      : figure.view().controls == Controls::full ? 108
                                                                 : 84;
  return static_cast<double>(rows) * kRowPitch + plot + 9;
}

void show_strip(const Desk& desk, const Box& box) {
  const Figure& figure = desk.figure;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {kGutter, 8});
  begin_region("strip", box, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const bool plots = has_plot(figure);
  if (figure.playback().is_open()) show_playback_row(desk);
  if (has_order_row(figure)) show_order(desk);
  const bool has_buttons = figure.view().controls == Controls::minimal;
  if (plots && !has_buttons && ImGui::GetContentRegionAvail().y > 90)
    ImGui::TextDisabled("Points in the disk as its centre slides along the bisector");
  const ImVec2 room = ImGui::GetContentRegionAvail();
  if (plots) show_weight_plot(desk, {room.x, std::max(10.0F, room.y - (has_buttons ? kRowPitch : 0))});
  if (has_buttons) {
    if (plots && room.x > 520) {
      ImGui::AlignTextToFramePadding();
      ImGui::TextDisabled(figure.rules().values ? "Points in the disk as its centre slides"
                                                : "Slide the disk's centre");
      ImGui::SameLine();
    }
    show_view_buttons(desk);
  }
  ImGui::End();
  ImGui::PopStyleVar();
}

}  // namespace diskdepth
