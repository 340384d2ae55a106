// The step on show. A step-through's words, code, table and picture all come from here.
#pragma once

#include "app/figure.hpp"

namespace diskdepth {

/// What a step does. A line of pseudocode in the catalogues ends with the tags that it stands for.
enum class CodeLine : std::uint8_t {
  start,
  enters,
  leaves,
  several,
  counted,
  kept,
  again,
  witness,
  bound,
  deciding,
  marked,
  refuted,
  grown,
  answer
};

/// A pair's place in the table.
enum class Cell : std::uint8_t {
  none,    ///< The two points are no candidate.
  open,    ///< Nothing is known of the pair yet.
  struck,  ///< It is ruled out, or counted.
  fresh    ///< That happened in this chapter.
};

struct StepState {
  /// For a sweep, `value` is the weight, and `third` the point that has just crossed the rim alone.
  Step step;
  CodeLine line = CodeLine::start;
  int best = -1;            ///< The greatest value so far; for a sweep, the least.
  std::vector<Cell> cells;  ///< By `table_index`. Empty for a sweep, and for many points.
  std::vector<int> values;  ///< Of the pairs that were counted; -1 for the rest.
};

/// Nothing unless a step is on show.
std::optional<StepState> step_state_of(const Figure& figure);

/// A step's own disk, and the points that its words count.
struct CountedDisk {
  Disk disk;
  std::vector<bool> is_counted;
};

/// Nothing unless the step on show has a disk of its own that its words count points by.
std::optional<CountedDisk> counted_disk_of(const Figure& figure);

/// Of a step that is `farthest`, in the plane: its chord, with the smaller cap on the right.
Pair smaller_cap_of(const Figure& figure, const Step& step);

}  // namespace diskdepth
