#pragma once

#include "app/commands.hpp"
#include "app/palette.hpp"

namespace diskdepth {

/// What a panel works with: a figure to read, and a way to issue commands to it. Panels run both for input
/// and for drawing, and a context made for drawing has nothing to issue them to.
class PanelContext {
 public:
  PanelContext(const Figure& figure, const Palette& palette) : figure(figure), palette(palette) {}
  static PanelContext for_input(Figure& figure, const Palette& palette) {
    PanelContext context(figure, palette);
    context.target_ = &figure;
    return context;
  }

  /// Calls a function of commands.hpp, a member of `Figure` or a lambda, with the figure first.
  template <class Command, class... Arguments>
  void issue(const Command& command, Arguments&&... arguments) const {
    if (target_ != nullptr) std::invoke(command, *target_, std::forward<Arguments>(arguments)...);
  }
  /// Changes one setting of the choices or of the presentation.
  template <class Member, class Value>
  void set(Member setting, Value value) const {
    if (target_ == nullptr) return;
    if constexpr (std::is_invocable_v<Member, Choices&>) {
      target_->change_choices().*setting = value;
    } else {
      target_->change_presentation().*setting = value;
    }
  }
  void take(Tool tool) const {
    if (target_ != nullptr) target_->change_interaction().take(tool);
  }

  const Figure& figure;
  const Palette& palette;

 private:
  Figure* target_ = nullptr;
};

}  // namespace diskdepth
