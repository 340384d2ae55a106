// The numbers that a figure states, held against counts from the definitions.
#pragma once

#include <string>

#include "app/figure.hpp"

namespace diskdepth::test {

/// The first number in the figure's words, code or table that is not true, or "". In a polygon the counts
/// come from `inspect`, which has tests of its own.
std::string find_false_number(const Figure& figure);

}  // namespace diskdepth::test
