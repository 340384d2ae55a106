#include "ui/panels.hpp"

namespace diskdepth {

void show_toolbar(const Desk& desk, const Box& box) {
  const Figure& figure = desk.figure;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {8, 8});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
  begin_region("toolbar", box, ImGuiWindowFlags_NoScrollbar);
  const float width = std::min(width_for({"undo", "redo"}) + 12, share_of_row(7));
  for (const auto& [label, tool] :
       {std::pair{"move", Tool::move}, {"pair", Tool::pair}, {"erase", Tool::erase}}) {
    if (toggle_button(label, figure.hand().tool() == tool, width)) {
      desk.take(tool);
    }
    ImGui::SameLine();
  }
  ImGui::SameLine(ImGui::GetContentRegionMax().x - 4 * width - 12);
  if (button("undo", width, figure.editor().history().can_undo())) desk.issue(&Figure::undo);
  ImGui::SameLine();
  if (button("redo", width, figure.editor().history().can_redo())) desk.issue(&Figure::redo);
  ImGui::SameLine();
  if (button("fit", width)) desk.issue(&Figure::fit);
  ImGui::SameLine();
  if (toggle_button("zoom", figure.view().zooming, width)) desk.set(&View::zooming, !figure.view().zooming);
  ImGui::End();
  ImGui::PopStyleVar(2);
}

void show_view_buttons(const Desk& desk) {
  const Figure& figure = desk.figure;
  const auto next = [] { ImGui::SameLine(0, 4); };
  const bool can_reset = figure.rules().pick && figure.wants_best();
  const int count = 2 + static_cast<int>(figure.rules().move) + static_cast<int>(can_reset);
  const float width =
      std::min(width_for({"reset", "undo", "fit", "zoom"}),
               (ImGui::GetContentRegionMax().x - kGutter + 4) / static_cast<float>(count) - 4);
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - static_cast<float>(count) * (width + 4) + 4);
  if (can_reset) {
    if (button("reset", width, figure.document().pair || figure.view().slide))
      desk.issue(&Figure::pin, std::nullopt);
    next();
  }
  if (figure.rules().move) {
    if (button("undo", width, figure.editor().history().can_undo())) desk.issue(&Figure::undo);
    next();
  }
  if (button("fit", width)) desk.issue(&Figure::fit);
  next();
  if (toggle_button("zoom", figure.view().zooming, width)) desk.set(&View::zooming, !figure.view().zooming);
}

void show_progress(const Desk& desk, const Box& viewport) {
  const Answer& answer = desk.figure.inquiry().answer();
  const bool stopped = answer.state == Answer::State::stopped;
  if (!stopped && (answer.state != Answer::State::searching || !answer.progress)) return;
  const double middle = viewport.center().x;
  const double half = stopped ? 65 : 130;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 10);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {8, 8});
  begin_region("progress", {{middle - half, viewport.high.y - 58}, {middle + half, viewport.high.y - 12}},
               ImGuiWindowFlags_NoScrollbar);
  if (stopped) {
    if (button("search-again", share_of_row(1))) desk.issue(&Figure::restart);
  } else {
    ImGui::ProgressBar(static_cast<float>(answer.progress->fraction), {178, kRowHeight}, "");
    ImGui::SameLine();
    if (button("stop", share_of_row(1))) desk.issue([](Figure& target) { target.change_inquiry().stop(); });
  }
  ImGui::End();
  ImGui::PopStyleVar(3);
}

}  // namespace diskdepth
