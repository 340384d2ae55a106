#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// What a figure says. "{7}" stands for the name of point 7, which the page fills in.
struct Words {
  std::string headline;
  std::string detail;
};

Words describe(const Figure& figure);

}  // namespace diskdepth
