// The panels' widgets. A `key` names a phrase of the catalogue, without its prefix "panel.".
#pragma once

#include <span>

#include "app/wording.hpp"
#include "ui/mirror.hpp"
#include "ui/theme.hpp"

namespace diskdepth {

/// Starts a fixed, undecorated window. The caller ends it.
void begin_region(const char* name, const Box& box, ImGuiWindowFlags flags = 0);

std::string label_of(const char* key, std::initializer_list<Blank> blanks = {});
void heading(const char* key);
void note(const std::string& text);
/// The width of each of `count` items that share a row.
float share_of_row(int count);
/// The width that the widest of these buttons needs.
float width_for(std::initializer_list<const char*> keys);

bool button(const char* key, float width, bool enabled = true, bool stands_out = false);
/// A button that shows whether it is on.
bool toggle_button(const char* key, bool on, float width, bool enabled = true);
/// A grid of toggle buttons. Returns the one just pressed, or -1. Bit i of `disabled` greys out button i.
/// `pointed` gets the one under the pointer, greyed out or not.
int choice(std::span<const char* const> keys, int current, int columns, unsigned disabled = 0,
           int* pointed = nullptr);
bool switch_row(const char* key, bool on);
/// A track with a knob, after its label and value, and before buttons that step by one.
bool stepped_slider(const char* key, int& value, int least, int most, bool logarithmic = false);
/// A bare track with a knob.
bool track(const char* key, int& value, int least, int most, float width, bool logarithmic = false);
/// A button with a sign on it, beside a track. A screen reader has the track instead.
bool step_button(const char* sign, bool enabled);

}  // namespace diskdepth
