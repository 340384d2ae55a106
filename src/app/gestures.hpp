#pragma once

#include "app/figure.hpp"

namespace diskdepth {

struct PointerEvent {
  int id = 0;
  Point at;
  bool touch = false;
  bool shift = false;
  bool secondary = false;
  bool lingered = false;  ///< The pointer has been down for a moment.
};

/// Turns mouse, pen and touch into commands.
class Gestures {
 public:
  /// Says whether the figure claims the gesture. If not, a touch may still scroll the page.
  bool press(Figure& figure, const PointerEvent& event);
  /// Says the same, since a touch may show only now that it is no swipe.
  bool move(Figure& figure, const PointerEvent& event);
  void release(Figure& figure, const PointerEvent& event);
  /// Ends the gesture where it is: the pointer left or was lost, or the browser took it.
  void cancel(Figure& figure);

  bool is_active() const { return held_.has_value(); }
  /// Whether a move would change the camera alone.
  bool is_panning() const { return held_ && held_->target.kind == Target::Kind::nothing; }
  /// The point that is held, or -1.
  int held_point() const {
    return held_ && held_->target.kind == Target::Kind::point ? held_->target.index : -1;
  }
  /// The CSS cursor for where the pointer last was.
  const char* cursor() const { return cursor_; }

 private:
  struct Target {
    enum class Kind : std::uint8_t { nothing, point, center, vertex, wall };
    Kind kind = Kind::nothing;
    int index = -1;
    Point at;                 ///< In pixels.
    int index_in_crowd = -1;  ///< The nearest point, where they are too many to take hold of one.
  };
  struct Hold {
    PointerEvent start;
    Point last;
    Target target;
    bool moved = false;
    bool edited = false;
    bool is_claimed = false;
  };

  static Target target_at(const Figure& figure, const PointerEvent& event);
  static bool is_draggable(const Figure& figure, const Target& target);
  void hover(Figure& figure, const PointerEvent& event);
  void pinch(Figure& figure, const PointerEvent& event);
  static void drag(Figure& figure, Hold& hold, Point to);
  static void click(Figure& figure, const Hold& hold);

  std::optional<Hold> held_;
  std::optional<PointerEvent> second_;  ///< The other finger of a pinch.
  const char* cursor_ = "default";
};

}  // namespace diskdepth
