#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// What a figure says.
struct Caption {
  std::string headline;
  std::string detail;
  std::string offer;        ///< The label of `toggle_emptiest`, where that does something.
  std::string choice;       ///< What the keys act on, for those who cannot see it.
  bool is_trouble = false;  ///< It says why something is missing, so it shows even where words are hidden.
};

Caption describe(const Figure& figure);

/// Why the method does not apply, in the panels' letters.
std::string describe(Method method, Obstacle obstacle);

/// A point's name and position, and whether the disk holds it.
std::string describe_point(const Figure& figure, int point);

}  // namespace diskdepth
