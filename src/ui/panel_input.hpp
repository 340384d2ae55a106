// Gives input to the current ImGui context. Release 1.87 replaced the fields for that with a queue.
#pragma once

#include <imgui.h>

namespace diskdepth::panel_input {

#if IMGUI_VERSION_NUM >= 18700

/// Every event is followed by a pass of the panels, so none needs holding back.
inline void set_up() { ImGui::GetIO().ConfigInputTrickleEventQueue = false; }
inline void point_at(ImVec2 at) { ImGui::GetIO().AddMousePosEvent(at.x, at.y); }
inline void set_button(bool down) { ImGui::GetIO().AddMouseButtonEvent(0, down); }
inline void set_key(ImGuiKey key, bool down) { ImGui::GetIO().AddKeyEvent(key, down); }

#else

inline void set_up() {
  for (int key = 0; key < ImGuiKey_COUNT; ++key) ImGui::GetIO().KeyMap[key] = key;
}
inline void point_at(ImVec2 at) { ImGui::GetIO().MousePos = at; }
inline void set_button(bool down) { ImGui::GetIO().MouseDown[0] = down; }
inline void set_key(ImGuiKey key, bool down) { ImGui::GetIO().KeysDown[key] = down; }

#endif

}  // namespace diskdepth::panel_input
