#include "app/chapters.hpp"

#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

/// Whether two steps in a row are one idea: the edges of one diagram, a row of the table, or a run of bounds
/// that have no disk to show.
bool go_together(const Step& step, const Step& next) {
  if (step.kind != next.kind) return false;
  if (step.kind == StepKind::tried) return step.pair.p == next.pair.p;
  if (step.kind == StepKind::pruned) return step.disk.radius == 0 && next.disk.radius == 0;
  return step.kind == StepKind::marked;
}

/// Joins neighbours evenly until few enough are left. The first and the last two stay as they are.
std::vector<int> thinned(std::vector<int> ends) {
  if (count_of(ends) <= kMostChapters) return ends;
  std::vector<int> kept(kMostChapters, ends.back());
  for (std::size_t i = 0; i + 1 < kept.size(); ++i) kept[i] = ends[i * (ends.size() - 2) / (kept.size() - 2)];
  return kept;
}

}  // namespace

std::vector<int> chapter_ends(const Trace& trace) {
  std::vector<int> ends;
  for (int i = 0; i < count_of(trace.steps); ++i) {
    if (i + 1 == count_of(trace.steps) || !go_together(trace.steps[i], trace.steps[i + 1])) ends.push_back(i);
  }
  return thinned(std::move(ends));
}

std::vector<int> chapter_ends(int segments) { return thinned(all_indices(segments)); }

}  // namespace diskdepth
