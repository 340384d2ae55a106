#pragma once

#include "app/commands.hpp"
#include "app/palette.hpp"

namespace diskdepth {

/// What a panel works with: a figure to read, and a way to issue commands to it. Panels run both for input
/// and for drawing, and a desk made for drawing has nothing to issue them to.
class Desk {
 public:
  Desk(const Figure& figure, const Palette& palette) : figure(figure), palette(palette) {}
  static Desk for_input(Figure& figure, const Palette& palette) {
    Desk desk(figure, palette);
    desk.target_ = &figure;
    return desk;
  }

  /// Calls a function of commands.hpp, a member of `Figure` or a lambda, with the figure first.
  template <class Command, class... Arguments>
  void issue(const Command& command, Arguments&&... arguments) const {
    if (target_ != nullptr) std::invoke(command, *target_, std::forward<Arguments>(arguments)...);
  }
  /// Changes one setting of the view.
  template <class Member, class Value>
  void set(Member setting, Value value) const {
    if (target_ != nullptr) target_->change_view().*setting = value;
  }
  void take(Tool tool) const {
    if (target_ != nullptr) target_->change_hand().take(tool);
  }

  const Figure& figure;
  const Palette& palette;

 private:
  Figure* target_ = nullptr;
};

}  // namespace diskdepth
