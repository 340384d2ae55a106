// A chapter is a run of steps that together carry one idea.
#pragma once

#include "search/trace.hpp"

namespace diskdepth {

/// No run takes more presses than this at the top level.
inline constexpr int kMostChapters = 40;

/// The last step of each chapter of a method.
std::vector<int> chapter_ends(const Trace& trace);
/// The same for a sweep, in which each segment is an idea.
std::vector<int> chapter_ends(int segments);

}  // namespace diskdepth
