// Dear ImGui's user configuration. It leaves out what the panels never use, for the size of the WebAssembly.
#pragma once

#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS
#define IMGUI_DISABLE_DEFAULT_FORMAT_FUNCTIONS  // See imgui_config.cpp.

// ImGui scans only its settings file and typed numbers, and the panels have neither.
#ifdef IMGUI_OWN_SOURCE
#include <cstdio>
#define sscanf(...) 0
#endif
