#pragma once

#include <imgui.h>

#include "app/picture.hpp"

namespace diskdepth {

inline constexpr float kFontSize = 16;
inline constexpr float kRowHeight = 30;
inline constexpr float kGutter = 12;

inline ImU32 packed(Rgba color) { return IM_COL32(color.r, color.g, color.b, color.a); }
inline ImVec2 vec(double x, double y) { return {static_cast<float>(x), static_cast<float>(y)}; }

/// Styles the current ImGui context.
void apply_theme(const Palette& palette);

/// One typeface, rasterised for each pixel ratio that is asked for. All figures share it.
class Fonts {
 public:
  explicit Fonts(std::vector<std::uint8_t> typeface) { add(std::move(typeface)); }

  /// Adds the letters of another cut of the typeface. Must not be called during a frame.
  void add(std::vector<std::uint8_t> typeface) {
    atlas_.Clear();
    by_size_.clear();
    typefaces_.push_back(std::move(typeface));
  }

  ImFontAtlas& atlas() { return atlas_; }
  const ImFontAtlas& atlas() const { return atlas_; }
  /// Must not be called during a frame.
  ImFont* at_ratio(double pixel_ratio);
  /// Counts the changes of the atlas, whose texture must then be made again.
  int revision() const { return revision_; }

 private:
  std::vector<std::vector<std::uint8_t>> typefaces_;
  ImFontAtlas atlas_;
  std::vector<std::pair<int, ImFont*>> by_size_;
  int revision_ = 0;
};

}  // namespace diskdepth
