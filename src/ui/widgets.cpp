#include "ui/widgets.hpp"

namespace diskdepth {
namespace {

/// A label too long for its button, as some languages have, is set smaller.
bool draw_button(const char* id, const std::string& label, float width, bool enabled, bool is_lit) {
  if (is_lit) {
    for (const ImGuiCol role : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive})
      ImGui::PushStyleColor(role, ImGui::GetStyleColorVec4(ImGuiCol_CheckMark));
  }
  ImGui::BeginDisabled(!enabled);
  ImGui::PushID(id);
  const bool pressed = ImGui::Button("##button", {std::max(width, 1.0F), kRowHeight});
  ImGui::PopID();
  const float needed = ImGui::CalcTextSize(label.c_str()).x;
  const float scale = std::min(1.0F, std::max(width - 6, 1.0F) / std::max(needed, 1.0F));
  const ImVec2 at = ImGui::GetItemRectMin();
  ImGui::GetWindowDrawList()->AddText(
      nullptr, ImGui::GetFontSize() * scale,
      {at.x + (width - needed * scale) / 2, at.y + (kRowHeight - kFontSize * scale) / 2},
      ImGui::GetColorU32(is_lit ? ImGuiCol_PopupBg : ImGuiCol_Text), label.c_str());
  ImGui::EndDisabled();
  ImGui::PopStyleColor(is_lit ? 3 : 0);
  return pressed;
}

}  // namespace

std::string label_of(const char* key, std::initializer_list<Blank> blanks) {
  return say(std::string("panel.") + key, blanks);
}

void begin_region(const char* name, const Box& box, ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(vec(box.low.x, box.low.y));
  ImGui::SetNextWindowSize(vec(box.high.x - box.low.x, box.high.y - box.low.y));
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoSavedSettings | ImGuiWindowFlags_NoFocusOnAppearing);
}

void heading(const char* key) {
  const std::string text = label_of(key);
  Mirror::report_text(text);
  ImGui::Dummy({0, 1});
  ImGui::TextDisabled("%s", text.c_str());
}

void note(const std::string& text) {
  Mirror::report_text(text);
  ImGui::PushTextWrapPos(0);
  ImGui::TextDisabled("%s", text.c_str());
  ImGui::PopTextWrapPos();
}

float share_of_row(int count) {
  return std::floor(
      (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x * static_cast<float>(count - 1)) /
      static_cast<float>(count));
}

float width_for(std::initializer_list<const char*> keys) {
  float width = 52;
  for (const char* key : keys) width = std::max(width, ImGui::CalcTextSize(label_of(key).c_str()).x + 14);
  return width;
}

bool button(const char* key, float width, bool enabled, bool stands_out) {
  const std::string label = label_of(key);
  const bool is_worked = Mirror::report({key, Control::Role::button, label, 0, 0, 0, enabled});
  return draw_button(key, label, width, enabled, stands_out) || is_worked;
}

bool toggle_button(const char* key, bool on, float width, bool enabled) {
  const std::string label = label_of(key);
  const bool is_worked = Mirror::report({key, Control::Role::toggle, label, on ? 1 : 0, 0, 0, enabled});
  return draw_button(key, label, width, enabled, on) || is_worked;
}

bool step_button(const char* sign, bool enabled) {
  return draw_button(sign, sign, kRowHeight, enabled, false);
}

int choice(std::span<const char* const> keys, int current, int columns, unsigned disabled, int* pointed) {
  const float width = share_of_row(columns);
  int pressed = -1;
  for (int i = 0; i < count_of(keys); ++i) {
    if (i % columns > 0) ImGui::SameLine();
    if (toggle_button(keys[i], i == current, width, ((disabled >> i) & 1U) == 0)) pressed = i;
    if (pointed != nullptr && ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) *pointed = i;
  }
  return pressed;
}

bool switch_row(const char* key, bool on) {
  const std::string label = label_of(key);
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushID(key);
  for (const ImGuiCol role : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive})
    ImGui::PushStyleColor(role, 0U);
  const bool pressed = ImGui::Button("##switch", {width, 26});
  ImGui::PopStyleColor(3);
  ImGui::PopID();
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddText({at.x, at.y + 5}, ImGui::GetColorU32(ImGuiCol_Text), label.c_str());
  draw.AddRectFilled({at.x + width - 36, at.y + 3}, {at.x + width, at.y + 23},
                     ImGui::GetColorU32(on ? ImGuiCol_CheckMark : ImGuiCol_ScrollbarGrab), 10);
  draw.AddCircleFilled({at.x + width - (on ? 10.0F : 26.0F), at.y + 13}, 7.5F,
                       ImGui::GetColorU32(ImGuiCol_PopupBg), 24);
  return Mirror::report({key, Control::Role::toggle, label, on ? 1 : 0}) || pressed;
}

bool track(const char* key, int& value, int least, int most, float width, bool logarithmic) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const auto scaled = [&](int v) { return logarithmic ? std::log(1.0 + v - least) : 1.0 * (v - least); };
  const double span = std::max(scaled(most), 1e-9);
  const int before = value;
  if (Mirror::is_active())
    Mirror::report({key, Control::Role::slider, label_of(key), value, least, most}, &value);
  // ImGui's slider takes the input, unseen, and the track is drawn over it in the panels' style.
  auto along = static_cast<float>(scaled(value) / span);
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1e-4F);
  ImGui::PushStyleVar(ImGuiStyleVar_GrabMinSize, 12.0F);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{0, (kRowHeight - ImGui::GetFontSize()) / 2});
  ImGui::SetNextItemWidth(std::max(width, 20.0F));
  ImGui::PushID(key);
  if (ImGui::SliderFloat("##track", &along, 0, 1, "",
                         ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat))
    value = least + static_cast<int>(std::lround(logarithmic ? std::exp(span * along) - 1 : span * along));
  ImGui::PopID();
  ImGui::PopStyleVar(3);
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const float y = at.y + kRowHeight / 2;
  const float knob = at.x + 8 + (width - 16) * static_cast<float>(std::min(1.0, scaled(value) / span));
  draw.AddRectFilled({at.x + 4, y - 2}, {at.x + width - 4, y + 2}, ImGui::GetColorU32(ImGuiCol_FrameBgActive),
                     2);
  draw.AddRectFilled({at.x + 4, y - 2}, {knob, y + 2}, ImGui::GetColorU32(ImGuiCol_CheckMark), 2);
  draw.AddCircleFilled({knob, y}, 8, ImGui::GetColorU32(ImGuiCol_CheckMark), 24);
  if (ImGui::IsItemFocused() && ImGui::GetIO().NavVisible)
    draw.AddCircle({knob, y}, 12, ImGui::GetColorU32(ImGuiCol_NavHighlight), 24, 2);
  return value != before;
}

bool stepped_slider(const char* key, int& value, int least, int most, bool logarithmic) {
  const int before = value;
  ImGui::PushID(key);
  const float left = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  ImGui::Text("%s %s", label_of(key).c_str(), say_number(value).c_str());
  ImGui::SameLine(left + 106);
  track(key, value, least, most, ImGui::GetContentRegionAvail().x - 2 * (kRowHeight + 6), logarithmic);
  ImGui::SameLine();
  value -= static_cast<int>(step_button("–", value > least));
  ImGui::SameLine();
  value += static_cast<int>(step_button("+", value < most));
  ImGui::PopID();
  return value != before;
}

}  // namespace diskdepth
