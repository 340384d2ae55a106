#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// What a figure says.
struct Words {
  std::string headline;
  std::string detail;
  std::string offer;  ///< The label of `toggle_emptiest`, where that does something.
};

Words describe(const Figure& figure);

/// A point's name and position, and whether the disk holds it.
std::string describe_point(const Figure& figure, int point);

/// What the keys act on, for those who cannot see it.
std::string describe_choice(const Figure& figure);

}  // namespace diskdepth
