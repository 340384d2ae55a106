#pragma once

#include <vector>

#include "search/stroke.hpp"

namespace diskdepth {

/// Coasts and borders in one projection, in kilometres.
struct Atlas {
  Point projection;  ///< The longitude and latitude of its centre.
  Paths land;
  Paths lines;
};

}  // namespace diskdepth
