#include "ui/panels.hpp"

namespace diskdepth {

void show_toolbar(const PanelContext& context, const Box& box) {
  const Figure& figure = context.figure;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {8, 8});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
  begin_region("toolbar", box, ImGuiWindowFlags_NoScrollbar);
  const float width = std::min(width_for({"undo", "redo"}) + 12, share_of_row(8));
  for (const auto& [label, tool] :
       {std::pair{"move", Tool::move}, {"pair", Tool::pair}, {"erase", Tool::erase}, {"mark", Tool::mark}}) {
    if (toggle_button(label, figure.interaction().tool() == tool, width)) {
      context.take(tool);
    }
    ImGui::SameLine();
  }
  ImGui::SameLine(ImGui::GetContentRegionMax().x - 4 * width - 12);
  if (button("undo", width, figure.history().can_undo())) context.issue(&Figure::undo);
  ImGui::SameLine();
  if (button("redo", width, figure.history().can_redo())) context.issue(&Figure::redo);
  ImGui::SameLine();
  if (button("fit", width)) context.issue(&Figure::fit);
  ImGui::SameLine();
  if (toggle_button("zoom", figure.presentation().zooming, width))
    context.set(&Presentation::zooming, !figure.presentation().zooming);
  ImGui::End();
  ImGui::PopStyleVar(2);
}

void show_view_buttons(const PanelContext& context) {
  const Figure& figure = context.figure;
  const auto next = [] { ImGui::SameLine(0, 4); };
  const bool can_reset = figure.rules().pick && figure.wants_best();
  const int count = 2 + static_cast<int>(figure.rules().move) + static_cast<int>(can_reset);
  const float width =
      std::min(width_for({"reset", "undo", "fit", "zoom"}),
               (ImGui::GetContentRegionMax().x - kGutter + 4) / static_cast<float>(count) - 4);
  ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - static_cast<float>(count) * (width + 4) + 4);
  if (can_reset) {
    if (button("reset", width, figure.choices().pair || figure.slide()))
      context.issue(&Figure::pin, std::nullopt);
    next();
  }
  if (figure.rules().move) {
    if (button("undo", width, figure.history().can_undo())) context.issue(&Figure::undo);
    next();
  }
  if (button("fit", width)) context.issue(&Figure::fit);
  next();
  if (toggle_button("zoom", figure.presentation().zooming, width))
    context.set(&Presentation::zooming, !figure.presentation().zooming);
}

void show_progress(const PanelContext& context, const Box& viewport) {
  const Answer& answer = context.figure.inquiry().answer();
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
    if (button("search-again", share_of_row(1))) context.issue(&Figure::restart);
  } else {
    ImGui::ProgressBar(static_cast<float>(answer.progress->fraction), {178, kRowHeight}, "");
    ImGui::SameLine();
    if (button("stop", share_of_row(1)))
      context.issue([](Figure& target) { target.change_inquiry().stop(); });
  }
  ImGui::End();
  ImGui::PopStyleVar(3);
}

}  // namespace diskdepth
