#include "app/tally.hpp"

namespace diskdepth {
namespace {

Tally tally_of_sweep(const Figure& figure) {
  const Profile& profile = figure.shown()->profile();
  const int segment = figure.moment().segment;
  const Measure measure = figure.question().measure == Measure::balanced ? Measure::balanced : Measure::depth;
  Tally tally{{.pair = profile.pair, .value = profile.weights[segment]}, profile.value_at(0, measure)};
  for (int s = 1; s <= segment; ++s) tally.best = std::min(tally.best, profile.value_at(s, measure));
  if (segment == 0) return tally;
  const auto [count, last] = profile.crossers()[segment - 1];
  tally.step.third = last;
  tally.step.count = count > 1 ? 0 : profile.weights[segment] - profile.weights[segment - 1];
  return tally;
}

std::vector<Tally::Cell> open_table(const Figure& figure) {
  const Scene& scene = figure.scene();
  std::vector<Tally::Cell> cells;
  for (int q = 0; q < count_of(scene.points) && count_of(scene.points) <= Trace::kMostTabled; ++q) {
    for (int p = 0; p < q; ++p) {
      const bool is_one_color =
          figure.question().bichromatic && !scene.colors.empty() && scene.colors[p] == scene.colors[q];
      cells.push_back(is_one_color || scene.points[p] == scene.points[q] ? Tally::Cell::none
                                                                         : Tally::Cell::open);
    }
  }
  return cells;
}

bool gives_a_value(StepKind kind) {
  return kind == StepKind::tried || kind == StepKind::drawn || kind == StepKind::unmarked ||
         kind == StepKind::farthest || kind == StepKind::diametral || kind == StepKind::answer;
}

Tally tally_of_method(const Figure& figure) {
  const Playback& playback = figure.playback();
  const Trace& trace = playback.trace();
  Tally tally{.step = *playback.step(), .cells = open_table(figure)};
  tally.values.assign(tally.cells.size(), -1);
  const auto strike = [&](int cell, int step) {
    if (cell < count_of(tally.cells) && tally.cells[cell] != Tally::Cell::none)
      tally.cells[cell] = step >= playback.chapter_start() ? Tally::Cell::fresh : Tally::Cell::struck;
  };
  for (int i = 0; i <= playback.index(); ++i) {
    const Step& step = trace.steps[i];
    if (step.kind == StepKind::deciding) {
      std::tie(tally.low, tally.high, tally.cells) = std::tuple{step.value, step.count, open_table(figure)};
      tally.values.assign(tally.cells.size(), -1);
    }
    if (step.kind == StepKind::unmarked) tally.low = step.value;
    if (step.kind == StepKind::refuted) tally.high = step.bar - 1;
    if (step.kind == StepKind::marked) strike(table_index(step.pair), i);
    if (!gives_a_value(step.kind)) continue;
    tally.best = std::max(tally.best, step.value);
    if (tally.cells.empty()) continue;
    tally.values[table_index(step.pair)] = step.value;
    strike(table_index(step.pair), i);
  }
  for (int cell = 0; cell < count_of(trace.struck_at); ++cell) {
    if (trace.struck_at[cell] >= 0 && trace.struck_at[cell] <= playback.index())
      strike(cell, trace.struck_at[cell]);
  }
  return tally;
}

}  // namespace

std::optional<Tally> tally_of(const Figure& figure) {
  if (figure.playback().step() != nullptr) return tally_of_method(figure);
  if (figure.playback().subject() != Playback::Subject::sweep || figure.shown() == nullptr)
    return std::nullopt;
  return tally_of_sweep(figure);
}

}  // namespace diskdepth
