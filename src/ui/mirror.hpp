#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// One item of the panels, as a screen reader should meet it.
struct Control {
  enum class Role : std::uint8_t { text, button, toggle, slider };

  std::string id;
  Role role = Role::text;
  std::string label;
  int value = 0;  ///< Of a toggle, 1 when it is on.
  int least = 0;
  int most = 0;
  bool enabled = true;
  std::optional<Box> place;  ///< Of one that the Tab key reaches.
};

/// While one exists, each widget reports to it and can be worked through it. So whatever the panels offer, a
/// page can offer again as HTML.
class Mirror {
 public:
  /// Works the control `id`, if one is given: presses it, or sets it to `value`.
  explicit Mirror(std::string id = {}, int value = 0);
  Mirror(const Mirror&) = delete;
  Mirror& operator=(const Mirror&) = delete;
  ~Mirror();

  static bool is_active();
  /// Says whether the control is being worked, and then gives a slider its value.
  static bool report(Control control, int* value = nullptr);
  static void report_text(std::string text);
  /// Lets the Tab key reach the control that was last reported.
  static void stop_at(const Box& place);

  std::vector<Control> controls;

 private:
  std::string id_;
  int value_;
};

}  // namespace diskdepth
