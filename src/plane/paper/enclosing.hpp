#pragma once

#include "plane/plane.hpp"
#include "search/support.hpp"

namespace diskdepth {

/// The smallest enclosing disk, exactly, in linear expected time. Three points of support surround its
/// centre.
Support smallest_enclosing_disk(Plane& plane, Search& search, bool records_steps = true);

}  // namespace diskdepth
