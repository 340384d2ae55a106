#pragma once

#include <vector>

#include "search/rule.hpp"

namespace diskdepth {

enum class StepKind : std::uint8_t {
  tried,      ///< `pair` has `value`; `bar` is the best before it.
  drawn,      ///< Number `draw` gave `pair` with `value`; `bar` is the floor.
  pruned,     ///< `rule` shows, by `disk` if it has one, that `struck` more pairs cannot beat `bar`.
  deciding,   ///< The next question of the search from `low` to `high` is whether some pair reaches `bar`.
  marked,     ///< `pair` owns an edge of the diagram of `order` that ends at `disk`, so it is below `bar`.
  unmarked,   ///< `pair` is unmarked and has `value`, at least `bar`.
  refuted,    ///< No pair reaches `bar`.
  farthest,   ///< `disk` holds everything; the smaller side of `pair` has `value` points; `bar` is the floor.
  enclosing,  ///< `disk` is the smallest around the points seen so far, and rests on `pair` and `third`.
  diametral,  ///< The diametral disk of `pair` holds `value` others; `bar` is the floor.
  inverted,   ///< The others are inverted about the pivot `third`, to seek a partner that reaches `bar`.
  turned,     ///< `disk` passes through the pivot `pair.p`, `pair.q` and `third`, and has `bar` - 1 points
              ///< inside, or by `rule` outside. If `struck`, that rules out the pivot's pairs with those two.
  bounded,    ///< The `struck` pairs that were left were already known not to beat `bar`.
  answer,     ///< The method returns `pair` with `value`.
};

/// Each variable has one meaning, whatever the kind.
struct Step {
  StepKind kind = StepKind::tried;
  Rule rule = Rule::counted;
  Pair pair{-1, -1};
  int third = -1;  ///< Another point on the rim.
  int value = -1;  ///< Of the pair, if the step has counted it.
  int bar = 0;     ///< The value that a pair is held against.
  int draw = 0;    ///< From 1.
  int struck = 0;  ///< The pairs that this step rules out.
  int marked = 0;  ///< The candidate pairs that this round has marked.
  int order = 0;   ///< Of the diagram that the step works on.
  int low = 0;     ///< The range of the binary search.
  int high = 0;
  int bound = 0;  ///< No pair is above it. It exceeds `high` while collinear points might lift a pair.
  Disk disk{};    ///< Of radius 0 when the step has none.
};

/// A pair's place in a list of all pairs, by their greater point and then their lesser.
inline int table_index(Pair pair) { return pair.sorted().q * (pair.sorted().q - 1) / 2 + pair.sorted().p; }

/// What a solver did, for playback. A long run of routine steps is cut short; milestones are kept.
class Trace {
 public:
  void add(const Step& step) {
    const bool routine = step.kind == StepKind::marked || step.kind == StepKind::pruned ||
                         step.kind == StepKind::farthest || step.kind == StepKind::drawn ||
                         step.kind == StepKind::turned ||
                         (step.kind == StepKind::tried && step.value <= step.bar);
    run_ = routine ? run_ + 1 : 0;
    if (step.kind == StepKind::answer || (run_ <= kLongestRun && count_of(steps) < kMostSteps)) {
      steps.push_back(step);
    } else {
      ++omitted;
    }
  }

  /// Credits the next step with the pairs that were still open, and counts them.
  int strike(std::span<const Pair> pairs) {
    int struck = 0;
    for (const Pair pair : pairs) {
      if (struck_at.empty() || struck_at[table_index(pair)] >= 0) continue;
      struck_at[table_index(pair)] = count_of(steps);
      ++struck;
    }
    return struck;
  }

  /// The most points whose table of pairs is worth drawing.
  static constexpr int kMostTabled = 45;

  std::vector<Step> steps;
  std::vector<int> struck_at;  ///< For `best` on few points, the step that settles each pair, or -1.
  int omitted = 0;

 private:
  static constexpr int kLongestRun = 1000;
  static constexpr int kMostSteps = 20'000;
  int run_ = 0;
};

}  // namespace diskdepth
