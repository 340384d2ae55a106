#include "ui/panels.hpp"

namespace diskdepth {
namespace {

constexpr float kRowPitch = kRowHeight + 7;

bool has_order_row(const Figure& figure) {
  return figure.view().controls == Controls::minimal && figure.view().order > 0 && figure.rules().settings &&
         !figure.playback().is_open();
}
bool has_plot(const Figure& figure) {
  // While the first answer or the first pick is awaited the plot keeps its place, so that the scene does not
  // jump.
  const bool is_searching = figure.inquiry().answer().state == Answer::State::searching;
  const bool awaits_pair = figure.editor().has_pairs() &&
                           (figure.rules().best ? figure.wants_best() && is_searching : figure.rules().pick);
  const bool can_slide = figure.shown() != nullptr ? figure.shown()->profile().segments() > 1 : awaits_pair;
  return can_slide && figure.rules().disk && figure.rules().slide && figure.layers().disk &&
         (figure.view().controls == Controls::full || !figure.playback().is_open());
}

void show_playback_row(const Desk& desk) {
  const Playback& playback = desk.figure.playback();
  const int before = playback.index();
  int index = before;
  if (button(playback.is_playing() ? "pause" : "play", width_for({"pause", "play"})))
    desk.issue([](Figure& target) { target.change_view().playback.toggle(); });
  ImGui::SameLine();
  if (button("previous", width_for({"previous"}), playback.chapter() > 0))
    desk.issue([](Figure& target) { target.change_view().playback.turn(false); });
  ImGui::SameLine();
  if (button("next", width_for({"next"}), index + 1 < playback.length(), true))
    desk.issue([](Figure& target) { target.change_view().playback.turn(true); });
  ImGui::SameLine();
  // The small steps need their own buttons only where they differ from the chapters, and fit.
  const float left = ImGui::GetContentRegionAvail().x - width_for({"close"}) - 6;
  const bool has_steps = playback.chapters() < playback.length() && left > 2 * (kRowHeight + 6) + 20;
  const bool scrubbed = track("step", index, 0, std::max(0, playback.length() - 1),
                              left - (has_steps ? 2 * (kRowHeight + 6) : 0));
  ImGui::SameLine();
  if (has_steps) {
    index -= static_cast<int>(step_button("<", index > 0));
    ImGui::SameLine();
    index += static_cast<int>(step_button(">", index + 1 < playback.length()));
    ImGui::SameLine();
  }
  if (scrubbed || index != before)
    desk.issue([&](Figure& target) { target.change_view().playback.seek(index); });
  if (button("close", width_for({"close"}))) desk.set(&View::playback, Playback());
}

}  // namespace

double strip_height(const Figure& figure, bool compact, double height) {
  const int rows = static_cast<int>(figure.playback().is_open()) + static_cast<int>(has_order_row(figure)) +
                   static_cast<int>(figure.view().controls == Controls::minimal);
  const double plot = !has_plot(figure)                          ? 0
                      : !figure.rules().values                   ? kRowPitch
                      : compact                                  ? 58
                      : figure.view().controls == Controls::full ? 108
                                                                 : 84;
  const double needed = static_cast<double>(rows) * kRowPitch + plot;
  return needed == 0 || needed > 0.5 * height ? 0 : needed + 9;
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
    ImGui::TextDisabled("%s", label_of("plot-long").c_str());
  const ImVec2 room = ImGui::GetContentRegionAvail();
  if (plots) show_weight_plot(desk, {room.x, std::max(10.0F, room.y - (has_buttons ? kRowPitch : 0))});
  if (has_buttons) {
    if (plots && figure.shown() != nullptr && room.x > 600) {
      ImGui::AlignTextToFramePadding();
      ImGui::TextDisabled("%s", label_of(figure.rules().values ? "plot" : "slide").c_str());
      ImGui::SameLine();
    }
    show_view_buttons(desk);
  }
  ImGui::End();
  ImGui::PopStyleVar();
}

}  // namespace diskdepth
