#include "ui/widgets.hpp"

#include "search/numeral.hpp"

namespace diskdepth {

void begin_region(const char* name, const Box& box, ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(vec(box.low.x, box.low.y));
  ImGui::SetNextWindowSize(vec(box.high.x - box.low.x, box.high.y - box.low.y));
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoFocusOnAppearing);
}

void heading(const char* text) {
  ImGui::Dummy({0, 1});
  ImGui::TextDisabled("%s", text);
}

void note(const std::string& text) {
  ImGui::PushTextWrapPos(0);
  ImGui::TextDisabled("%s", text.c_str());
  ImGui::PopTextWrapPos();
}

float share_of_row(int count) {
  return std::floor(
      (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x * static_cast<float>(count - 1)) /
      static_cast<float>(count));
}

bool toggle_button(const char* label, bool on, float width) {
  if (on) {
    for (const ImGuiCol role : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive})
      ImGui::PushStyleColor(role, ImGui::GetStyleColorVec4(ImGuiCol_CheckMark));
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_PopupBg));
  }
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {width > 0 ? 0.0F : 10.0F, ImGui::GetStyle().FramePadding.y});
  const bool pressed = ImGui::Button(label, {width, 0});
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(on ? 4 : 0);
  return pressed;
}

bool button_if(bool enabled, const char* label, float width) {
  ImGui::BeginDisabled(!enabled);
  const bool pressed = toggle_button(label, false, width);
  ImGui::EndDisabled();
  return pressed;
}

int choice(std::span<const char* const> labels, int current, int columns, unsigned disabled) {
  const float width = share_of_row(columns);
  int pressed = -1;
  for (int i = 0; i < count_of(labels); ++i) {
    if (i % columns > 0) ImGui::SameLine();
    ImGui::BeginDisabled(((disabled >> i) & 1U) != 0);
    if (toggle_button(labels[i], i == current, width)) pressed = i;
    ImGui::EndDisabled();
  }
  return pressed;
}

bool switch_row(const char* label, bool on) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushID(label);
  for (const ImGuiCol role : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive})
    ImGui::PushStyleColor(role, 0U);
  const bool pressed = ImGui::Button("##switch", {width, 26});
  ImGui::PopStyleColor(3);
  ImGui::PopID();
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddText({at.x, at.y + 5}, ImGui::GetColorU32(ImGuiCol_Text), label);
  draw.AddRectFilled({at.x + width - 36, at.y + 3}, {at.x + width, at.y + 23},
                     ImGui::GetColorU32(on ? ImGuiCol_CheckMark : ImGuiCol_ScrollbarGrab), 10);
  draw.AddCircleFilled({at.x + width - (on ? 10.0F : 26.0F), at.y + 13}, 7.5F,
                       ImGui::GetColorU32(ImGuiCol_PopupBg), 24);
  return pressed;
}

bool track(const char* id, int& value, int least, int most, float width, bool logarithmic) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const auto scaled = [&](int v) { return logarithmic ? std::log(1.0 + v - least) : 1.0 * (v - least); };
  const double span = std::max(scaled(most), 1e-9);
  const int before = value;
  // Not ImGui's slider, which would link its whole text editor. Keys use the buttons beside the track.
  ImGui::InvisibleButton(id, {std::max(width, 20.0F), kRowHeight});
  if (ImGui::IsItemActive() && ImGui::IsMouseDown(0)) {
    const double along =
        span * std::clamp((ImGui::GetIO().MousePos.x - at.x - 8) / std::max(width - 16, 4.0F), 0.0F, 1.0F);
    value = least + static_cast<int>(std::lround(logarithmic ? std::exp(along) - 1 : along));
  }
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const float y = at.y + kRowHeight / 2;
  const float knob = at.x + 8 + (width - 16) * static_cast<float>(std::min(1.0, scaled(value) / span));
  draw.AddRectFilled({at.x + 4, y - 2}, {at.x + width - 4, y + 2}, ImGui::GetColorU32(ImGuiCol_FrameBgActive),
                     2);
  draw.AddRectFilled({at.x + 4, y - 2}, {knob, y + 2}, ImGui::GetColorU32(ImGuiCol_CheckMark), 2);
  draw.AddCircleFilled({knob, y}, 8, ImGui::GetColorU32(ImGuiCol_CheckMark), 24);
  return value != before;
}

bool stepped_slider(const char* label, int& value, int least, int most, bool logarithmic, const char* shown) {
  const int before = value;
  ImGui::PushID(label);
  const float left = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  ImGui::Text("%s %s", label, shown != nullptr ? shown : numeral(value).c_str());
  ImGui::SameLine(left + 106);
  track("##track", value, least, most, ImGui::GetContentRegionAvail().x - 2 * (kRowHeight + 6), logarithmic);
  ImGui::SameLine();
  value -= static_cast<int>(button_if(value > least, "–", kRowHeight));
  ImGui::SameLine();
  value += static_cast<int>(button_if(value < most, "+", kRowHeight));
  ImGui::PopID();
  return value != before;
}

}  // namespace diskdepth
