#pragma once

#include <span>

#include "ui/theme.hpp"

namespace diskdepth {

/// Starts a fixed, undecorated window. The caller ends it.
void begin_region(const char* name, const Box& box, ImGuiWindowFlags flags = 0);

void heading(const char* text);
void note(const std::string& text);
/// The width of each of `count` items that share a row.
float share_of_row(int count);

/// A button that shows whether it is on.
bool toggle_button(const char* label, bool on, float width = 0);
bool button_if(bool enabled, const char* label, float width = 0);
/// A grid of toggle buttons. Returns the one just pressed, or -1. Bit i of `disabled` greys out label i.
int choice(std::span<const char* const> labels, int current, int columns, unsigned disabled = 0);
bool switch_row(const char* label, bool on);
/// A track with a knob, under its label and value, between buttons that step by one.
bool stepped_slider(const char* label, int& value, int least, int most, bool logarithmic = false,
                    const char* shown = nullptr);
/// A bare track with a knob.
bool track(const char* id, int& value, int least, int most, float width, bool logarithmic = false);

}  // namespace diskdepth
