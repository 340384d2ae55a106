#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// The variables of the open step-through's pseudocode, and its table of pairs, at the current step.
struct Tally {
  enum class Cell : std::uint8_t {
    none,    ///< The two points are no candidate.
    open,    ///< Nothing is known of the pair yet.
    struck,  ///< It is ruled out, or counted.
    fresh    ///< That happened in this chapter.
  };

  /// For a sweep, `value` is the weight, `third` the point that has just crossed the rim, and `count` 1 if
  /// that point entered, -1 if it left and 0 if it was not alone.
  Step step;
  int best = -1;  ///< The greatest value so far; for a sweep, the least.
  int low = 0;    ///< The range of the binary search.
  int high = 0;
  std::vector<Cell> cells;  ///< By `table_index`. Empty for a sweep, and for many points.
  std::vector<int> values;  ///< Of the pairs that were counted; -1 for the rest.
};

/// Nothing unless a step is on show.
std::optional<Tally> tally_of(const Figure& figure);

}  // namespace diskdepth
