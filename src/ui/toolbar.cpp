#include "ui/panels.hpp"

namespace diskdepth {

void show_toolbar(Figure& figure, const Box& box) {
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {8, 8});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
  begin_region("toolbar", box, ImGuiWindowFlags_NoScrollbar);
  const float width = std::min(64.0F, share_of_row(7));
  for (const auto& [label, tool] :
       {std::pair{"Move", Tool::move}, {"Pair", Tool::pair}, {"Erase", Tool::erase}}) {
    if (toggle_button(label, figure.tool == tool, width)) {
      figure.tool = tool;
      figure.first_pick = -1;
      figure.draft.clear();
    }
    ImGui::SameLine();
  }
  ImGui::SameLine(ImGui::GetContentRegionMax().x - 4 * width - 12);
  if (button_if(figure.history().can_undo(), "Undo", width)) figure.undo();
  ImGui::SameLine();
  if (button_if(figure.history().can_redo(), "Redo", width)) figure.redo();
  ImGui::SameLine();
  if (toggle_button("Fit", false, width)) figure.fit();
  ImGui::SameLine();
  if (toggle_button("Zoom", figure.zooming, width)) figure.zooming = !figure.zooming;
  ImGui::End();
  ImGui::PopStyleVar(2);
}

void show_view_buttons(Figure& figure) {
  constexpr float kWidth = 52;
  const auto next = [] { ImGui::SameLine(0, 4); };
  const bool can_reset = figure.rules.pick && figure.rules.best;
  const int count = 2 + static_cast<int>(figure.rules.move) + static_cast<int>(can_reset);
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - static_cast<float>(count) * (kWidth + 4) + 4);
  if (can_reset) {
    if (button_if(figure.document().pair || figure.slide, "Best", kWidth)) figure.pin(std::nullopt);
    next();
  }
  if (figure.rules.move) {
    if (button_if(figure.history().can_undo(), "Undo", kWidth)) figure.undo();
    next();
  }
  if (toggle_button("Fit", false, kWidth)) figure.fit();
  next();
  if (toggle_button("Zoom", figure.zooming, kWidth)) figure.zooming = !figure.zooming;
}

void show_progress(Figure& figure, const Box& viewport) {
  const Answer& answer = figure.answer;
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
    if (toggle_button("Search again", false, share_of_row(1))) figure.restart();
  } else {
    ImGui::ProgressBar(static_cast<float>(answer.progress->fraction), {178, kRowHeight}, "");
    ImGui::SameLine();
    if (toggle_button("Stop", false, share_of_row(1))) figure.answer.state = Answer::State::stopped;
  }
  ImGui::End();
  ImGui::PopStyleVar(3);
}

}  // namespace diskdepth
