#pragma once

#include "search/problem.hpp"

namespace diskdepth {

/// A straight bit of a diagram's edge, for drawing.
struct Stroke {
  Pair pair;
  Point from;
  Point to;
};

}  // namespace diskdepth
