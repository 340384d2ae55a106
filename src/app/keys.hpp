#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// Acts on a key, named as in the DOM. Returns false when the figure has no use for it, so the page keeps it.
bool press_key(Figure& figure, std::string_view key, bool shift, bool control);

struct KeyHelp {
  std::string keys;  ///< With a space after each. The space bar is called Space.
  bool needs_control = false;
  std::string meaning;
};

/// Every key that this figure offers, from the table that `press_key` follows.
std::vector<KeyHelp> key_help(const Figure& figure);

}  // namespace diskdepth
