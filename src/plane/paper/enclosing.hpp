#pragma once

#include "plane/plane.hpp"
#include "search/support.hpp"

namespace diskdepth {

/// The smallest enclosing disk, exactly, in linear expected time. Three points of support surround its
/// centre. If it is no answer, but only guides another search, it is not traced, and it may miss points by a
/// rounding.
Support smallest_enclosing_disk(Plane& plane, Search& search, bool is_answer = true);

}  // namespace diskdepth
