#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// Acts on a key, named as in the DOM. Returns false when the figure has no use for it, so the page keeps it.
/// docs/element.md lists the keys.
bool press_key(Figure& figure, std::string_view key, bool shift, bool control);

}  // namespace diskdepth
