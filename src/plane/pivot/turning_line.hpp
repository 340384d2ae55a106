#pragma once

#include "geometry/inversion.hpp"
#include "search/heartbeat.hpp"

namespace diskdepth {

/// Hears that one image leaves the first k and another enters, as the line passes through both. The line then
/// runs from the second to the first, with the other k - 1 on its left or on it.
using SwapListener = std::function<void(int leaving, int entering)>;

/// Turns a line once round, always with k images on its left: a walk along the k-level. It is exact for any
/// input. An image that leaves was among the first k just before, and one that enters is just after.
/// Requires 1 <= k < images.size().
void turn_line(const Inversion& images, int k, Heartbeat& heartbeat, const SwapListener& on_swap);

}  // namespace diskdepth
