#include "ui/theme.hpp"

#include <imgui_internal.h>

namespace diskdepth {

void apply_theme(const Palette& palette) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {kGutter, kGutter};
  style.FramePadding = {10, (kRowHeight - kFontSize) / 2};
  style.ItemSpacing = {6, 7};
  style.ItemInnerSpacing = {8, 4};
  style.WindowMinSize = {1, 1};
  style.WindowBorderSize = 0;
  style.FrameRounding = style.PopupRounding = style.ScrollbarRounding = 7;
  style.GrabRounding = 5;
  style.ScrollbarSize = 10;
  style.DisabledAlpha = 0.4F;
  style.AntiAliasedLinesUseTex = false;

  const auto set = [&](Rgba color, std::initializer_list<ImGuiCol> roles) {
    for (const ImGuiCol role : roles) style.Colors[role] = ImGui::ColorConvertU32ToFloat4(packed(color));
  };
  set(palette.ink, {ImGuiCol_Text});
  set(palette.tone(0.68), {ImGuiCol_TextDisabled});
  set(palette.tone(0.025), {ImGuiCol_WindowBg});
  set(palette.background, {ImGuiCol_PopupBg});
  set(palette.tone(0.13), {ImGuiCol_Border, ImGuiCol_Separator});
  set(palette.tone(0.08), {ImGuiCol_FrameBg, ImGuiCol_Button});
  set(palette.tone(0.13), {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered});
  set(palette.tone(0.18), {ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_HeaderActive});
  set(palette.background.mixed(palette.pair, 0.2), {ImGuiCol_Header, ImGuiCol_TextSelectedBg});
  set(palette.pair, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive,
                     ImGuiCol_NavHighlight, ImGuiCol_PlotHistogram});
  set(palette.tone(0.25),
      {ImGuiCol_ScrollbarGrab, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
  set({}, {ImGuiCol_ScrollbarBg, ImGuiCol_ChildBg});
}

ImFont* Fonts::at_ratio(double pixel_ratio) {
  const int size = static_cast<int>(std::lround(kFontSize * std::clamp(pixel_ratio, 0.5, 6.0)));
  for (const auto& [known, font] : by_size_) {
    if (known == size) return font;
  }
  constexpr std::size_t kMostSizes = 6;
  if (by_size_.size() == kMostSizes) {
    atlas_.Clear();
    by_size_.clear();
  }
  // The typeface is cut down to the letters that the panels need, so all of it is taken.
  static constexpr std::array<ImWchar, 3> kGlyphs{0x20, 0x2100, 0};
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = size < 24 ? 3 : 2;
  atlas_.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
  ImFont* font = nullptr;
  for (std::vector<std::uint8_t>& typeface : typefaces_) {
    config.MergeMode = font != nullptr;
    font = atlas_.AddFontFromMemoryTTF(typeface.data(), count_of(typeface), static_cast<float>(size), &config,
                                       kGlyphs.data());
  }
  if (font == nullptr) return font;
  // Not atlas_.Build(), which would link ImGui's default font.
  ImFontAtlasGetBuilderForStbTruetype()->FontBuilder_Build(&atlas_);
  font->Scale = kFontSize / static_cast<float>(size);
  by_size_.emplace_back(size, font);
  ++revision_;
  return font;
}

}  // namespace diskdepth
