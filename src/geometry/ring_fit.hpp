#pragma once

#include <optional>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// A circle that three quarters of the points are near, if a sample shows one. It only guides filters.
std::optional<Disk> ring_of(Points points);

}  // namespace diskdepth
