#pragma once

#include "app/gestures.hpp"
#include "ui/panels.hpp"
#include "ui/window.hpp"

namespace diskdepth {

/// One event of a pointer, the wheel or the keyboard.
struct Input {
  enum class Kind : std::uint8_t { press, move, release, cancel, wheel, key, control };

  Kind kind = Kind::cancel;
  int id = 0;  ///< Of the pointer.
  Point at;
  bool touch = false;
  bool shift = false;
  bool control = false;
  bool secondary = false;
  bool lingered = false;
  double pixels = 0;  ///< Of the wheel.
  std::string key;    ///< As the DOM names it, or the id of a control.
  int value = 0;      ///< For a control that is a slider.

  PointerEvent pointer() const { return {id, at, touch, shift, secondary, lingered}; }
};

/// One figure with its panels. It lays them out, and sends each input to the panels or to the scene.
/// Every input runs the panels at once, so a tap shorter than a frame is never lost.
class Screen {
 public:
  explicit Screen(Window& window);
  Screen(const Screen&) = delete;
  Screen& operator=(const Screen&) = delete;
  ~Screen() { ImGui::DestroyContext(context_); }

  const Figure& figure() const { return figure_; }
  const Palette& palette() const { return palette_; }
  const Fonts& fonts() const { return window_.fonts; }
  const char* cursor() const { return over_panels_ ? "default" : gestures_.cursor(); }
  /// Whether a drag is under way.
  bool is_held() const { return gestures_.is_active() || panels_hold_pointer_; }
  /// The point under the pointer or, if a key came last, under the keys' cursor; or -1.
  int pointed_at() const {
    return keys_came_last_ ? figure_.interaction().chosen()
                           : std::max(figure_.interaction().hovered(), gestures_.held_point());
  }
  /// Whether the comparison of the methods is on show.
  bool wants_studies() const { return is_side_open() && panels_.tab == 0 && panels_.compares; }

  /// Then the side panel lies under the picture.
  bool is_narrow() const;
  /// The least height that leaves the controls of the current mode in reach, beside a sliver of the picture.
  double least_height() const;

  /// Lets `work` change the figure, and fits the panels to the outcome.
  template <class Work>
  void change(const Work& work) {
    since_drawn_ = Changed::anything;
    work(figure_);
    pass_time(0);
  }
  void pass_time(double seconds);
  void set_palette(const Palette& palette) { palette_ = palette; }
  void resize(Point size, double pixel_ratio);
  /// Says whether the figure claims the input, which the page must then leave alone. Whatever one
  /// gesture or key changes in the document is one undo.
  bool handle(const Input& input);

  /// Paints the figure and its panels, into the window if that is open. The figure does not change.
  const Picture& draw();
  /// The panels and the scene, for a screen reader.
  std::vector<Control> controls();
  /// As last drawn.
  const ImDrawData& panels() const;

 private:
  enum class Changed : std::uint8_t { nothing, camera, anything };

  bool dispatch(const Input& input);
  bool press(const PointerEvent& event);
  bool wheel(Point at, double pixels, bool control);
  bool key(std::string_view key, bool shift, bool control);
  bool move(const PointerEvent& event);
  void release(const PointerEvent& event);
  void cancel();

  /// The Mark tool has a panel of its own, which the page puts in its place.
  bool has_side() const;
  bool is_side_open() const;
  void lay_out();
  void run_for_input();
  void run_panels(const PanelContext& context);
  void show_side_panel(const PanelContext& context);
  void point_at(Point at);
  void set_button(bool down);
  bool key_in_panel(std::string_view key);

  Figure figure_;
  Palette palette_;
  Picture picture_;
  Window& window_;
  ImGuiContext* context_;
  Gestures gestures_;
  PanelState panels_;
  Point size_{640, 480};
  double pixel_ratio_ = 1;
  Box toolbar_;
  Strip strip_;
  Box strip_box_;
  Box side_;
  Changed since_drawn_ = Changed::anything;
  int drawn_fonts_ = -1;  ///< The revision that the panels were last made with.
  double scroll_by_ = 0;
  std::optional<Point> swipe_start_;  ///< Of a finger on the side panel.
  bool is_swiping_ = false;
  bool is_remembered_ = false;  ///< The gesture under way has its place in the history.
  bool keys_came_last_ = false;
  bool over_panels_ = false;
  bool panels_hold_pointer_ = false;
  bool panels_hold_keys_ = false;
};

}  // namespace diskdepth
