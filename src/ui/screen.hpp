#pragma once

#include "app/gestures.hpp"
#include "ui/panels.hpp"
#include "ui/window.hpp"

namespace diskdepth {

/// One figure with its panels. It lays them out, and sends each input to the panels or to the scene.
/// Every input runs the panels at once, so a tap shorter than a frame is never lost.
class Screen {
 public:
  explicit Screen(Window& window);
  Screen(const Screen&) = delete;
  Screen& operator=(const Screen&) = delete;
  ~Screen() { ImGui::DestroyContext(context_); }

  void resize(Point size, double pixel_ratio);
  /// These say whether the figure claims the input, which the page must then leave alone.
  bool press(const PointerEvent& event);
  bool wheel(Point at, double pixels, bool control);
  bool key(std::string_view key, bool shift, bool control);
  void move(const PointerEvent& event);
  void release(const PointerEvent& event);
  void cancel();

  void lay_out();
  void draw();
  const char* cursor() const { return over_panels_ ? "default" : gestures_.cursor(); }

  Figure figure;
  Palette palette;
  Picture picture;

 private:
  void run_panels();
  void show_side_panel();
  void point_at(Point at);
  bool key_in_panel(std::string_view key);

  Window& window_;
  ImGuiContext* context_;
  Gestures gestures_;
  PanelState panels_;
  Point size_{640, 480};
  double pixel_ratio_ = 1;
  Box toolbar_;
  Box strip_;
  Box side_;
  double scroll_by_ = 0;
  std::optional<Point> swipe_start_;  ///< Of a finger on the side panel.
  bool is_swiping_ = false;
  bool over_panels_ = false;
  bool panels_hold_pointer_ = false;
  bool panels_hold_keys_ = false;
};

}  // namespace diskdepth
