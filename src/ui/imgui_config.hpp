// Dear ImGui's user configuration. It leaves out what the panels never use, for the size of the WebAssembly.
#pragma once

#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS
#define IMGUI_DISABLE_FILE_FUNCTIONS  // The panels keep no settings and no log.

#ifdef DISKDEPTH_COMPILING_IMGUI
// It scans text only for stored settings and typed numbers. The panels have neither.
#include <cstdio>
#define sscanf(...) 0  // NOLINT(readability-identifier-naming): it replaces the C library's.
#endif
