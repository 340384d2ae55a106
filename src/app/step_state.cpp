#include "app/step_state.hpp"

#include "geometry/predicates.hpp"

namespace diskdepth {
namespace {

StepState state_of_sweep(const Figure& figure) {
  const Profile& profile = figure.shown()->profile();
  const int segment = figure.moment().segment;
  const Measure measure = figure.question().measure == Measure::balanced ? Measure::balanced : Measure::depth;
  StepState state{.step = {.pair = profile.pair, .value = profile.weights[segment]},
                  .best = profile.value_at(0, measure)};
  for (int s = 1; s <= segment; ++s) state.best = std::min(state.best, profile.value_at(s, measure));
  if (segment == 0) return state;
  const auto [count, last] = profile.crossers()[segment - 1];
  const bool enters = profile.weights[segment] > profile.weights[segment - 1];
  state.line = count > 1 ? CodeLine::several : enters ? CodeLine::enters : CodeLine::leaves;
  if (count == 1) state.step.third = last;
  return state;
}

CodeLine line_of(const Trace& trace, int index) {
  const Step& step = trace.steps[index];
  switch (step.kind) {
    case StepKind::tried:
      return step.value > step.bar ? CodeLine::kept : CodeLine::counted;
    case StepKind::drawn:
      return step.value < step.bar ? CodeLine::again : CodeLine::counted;
    case StepKind::pruned:
      return step.disk.radius > 0 ? CodeLine::witness : CodeLine::bound;
    case StepKind::bounded:
      return CodeLine::bound;
    case StepKind::inverted:
      return CodeLine::start;
    case StepKind::turned:
      return step.struck > 0 ? CodeLine::marked : CodeLine::again;
    case StepKind::deciding:
      return CodeLine::deciding;
    case StepKind::marked:
      return CodeLine::marked;
    case StepKind::unmarked:
      return CodeLine::kept;
    case StepKind::refuted:
      return CodeLine::refuted;
    case StepKind::farthest:
    case StepKind::diametral:
      return CodeLine::counted;
    case StepKind::enclosing:
      // Among many points the method starts again with each larger sample.
      return index > 0 && trace.steps[index - 1].disk.radius <= step.disk.radius ? CodeLine::grown
                                                                                 : CodeLine::start;
    case StepKind::answer:
      break;
  }
  return CodeLine::answer;
}

std::vector<Cell> open_table(const Figure& figure) {
  const Scene& scene = figure.scene();
  std::vector<Cell> cells;
  for (int q = 0; q < figure.size() && figure.size() <= Trace::kMostTabled; ++q) {
    for (int p = 0; p < q; ++p) {
      const bool is_one_color =
          figure.question().bichromatic && !scene.colors.empty() && scene.colors[p] == scene.colors[q];
      cells.push_back(is_one_color || scene.points[p] == scene.points[q] ? Cell::none : Cell::open);
    }
  }
  return cells;
}

StepState state_of_method(const Figure& figure) {
  const Playback& playback = figure.playback();
  const Trace& trace = playback.trace();
  StepState state{.step = *playback.step(), .line = line_of(trace, playback.index())};
  const auto start_table = [&] {
    state.cells = open_table(figure);
    state.values.assign(state.cells.size(), -1);
  };
  const auto strike = [&](int cell, int step) {
    if (cell < count_of(state.cells) && state.cells[cell] != Cell::none)
      state.cells[cell] = step >= playback.chapter_start() ? Cell::fresh : Cell::struck;
  };
  start_table();
  for (int i = 0; i <= playback.index(); ++i) {
    const Step& step = trace.steps[i];
    if (step.kind == StepKind::deciding) start_table();
    if (step.kind == StepKind::marked || step.value >= 0) strike(table_index(step.pair), i);
    if (step.kind == StepKind::turned && step.struck > 0) {
      for (const int q : {step.pair.q, step.third}) strike(table_index({step.pair.p, q}), i);
    }
    // Where points are collinear, an unmarked pair too may fall short.
    for (int cell = 0; step.kind == StepKind::refuted && cell < count_of(state.cells); ++cell) {
      if (state.cells[cell] == Cell::open) strike(cell, i);
    }
    // A cap's count may fall short of the depth, where points are collinear.
    const bool is_cap = step.kind == StepKind::farthest && !figure.is_geodesic();
    if (step.value >= 0 && !is_cap && !state.cells.empty()) state.values[table_index(step.pair)] = step.value;
    const bool is_bar_best =
        step.kind == StepKind::tried || step.kind == StepKind::pruned || step.kind == StepKind::bounded;
    state.best = std::max({state.best, step.value, is_bar_best ? step.bar : -1});
  }
  for (int cell = 0; cell < count_of(trace.struck_at); ++cell) {
    if (trace.struck_at[cell] >= 0 && trace.struck_at[cell] <= playback.index())
      strike(cell, trace.struck_at[cell]);
  }
  if (state.line == CodeLine::answer) state.step.low = state.step.high = state.step.value;
  return state;
}

/// A share of the radius, within which a point counts as on the rim.
constexpr double kRim = 1e-7;

/// A witness stops just short of one point too many. Its rim is drawn clear of that point.
CountedDisk counted_by_witness(const Playback& playback, const std::vector<double>& distances) {
  const Step& step = *playback.step();
  const double side = step.rule == Rule::outside ? -1 : 1;
  const double radius = step.disk.radius;
  const auto depth_of = [&](double distance) { return side * (radius - distance); };
  const auto on_or_in = std::count_if(distances.begin(), distances.end(),
                                      [&](double d) { return depth_of(d) >= -kRim * radius; });
  const double least_depth = (on_or_in > step.bar + 2 ? kRim : -kRim) * radius;
  CountedDisk counted{step.disk};
  for (const double distance : distances) counted.is_counted.push_back(depth_of(distance) >= least_depth);
  // Where several points share the rim, only the pairs that were struck tell which of them it holds.
  const std::vector<int>& struck_at = playback.trace().struck_at;
  for (int q = 0; q < count_of(distances) && !struck_at.empty(); ++q) {
    for (int p = 0; p < q; ++p) {
      if (struck_at[table_index({p, q})] == playback.index())
        counted.is_counted[p] = counted.is_counted[q] = true;
    }
  }
  double shallowest = radius;
  for (int x = 0; x < count_of(distances); ++x) {
    if (counted.is_counted[x]) shallowest = std::min(shallowest, depth_of(distances[x]));
  }
  if (least_depth > 0) counted.disk.radius -= side * shallowest / 2;
  return counted;
}

std::vector<bool> right_of(Pair chord, Points points) {
  std::vector<bool> is_there(points.size());
  for (int x = 0; x < count_of(points); ++x)
    is_there[x] = orientation(points[chord.p], points[chord.q], points[x]) < 0;
  return is_there;
}

/// A point on the chord lies in both caps, but the method counts it for only one of them.
CountedDisk counted_by_cap(const Figure& figure, const Step& step) {
  const Points points = figure.scene().points;
  const auto [p, q] = smaller_cap_of(figure, step);
  CountedDisk counted{step.disk, right_of({p, q}, points)};
  auto missing = step.value - std::count(counted.is_counted.begin(), counted.is_counted.end(), true);
  for (int x = 0; x < count_of(points) && missing > 0; ++x) {
    if (x == p || x == q || orientation(points[p], points[q], points[x]) != 0) continue;
    counted.is_counted[x] = true;
    --missing;
  }
  return counted;
}

CountedDisk counted_by_turn(Points points, const Step& step) {
  CountedDisk counted{step.disk};
  const int side = step.rule == Rule::outside ? -1 : 1;
  for (const Point x : points)
    counted.is_counted.push_back(in_disk(points[step.pair.p], points[step.pair.q], points[step.third], x) ==
                                 side);
  return counted;
}

}  // namespace

std::optional<StepState> step_state_of(const Figure& figure) {
  if (figure.playback().step() != nullptr) return state_of_method(figure);
  if (figure.playback().subject() != Playback::Subject::sweep || figure.shown() == nullptr)
    return std::nullopt;
  return state_of_sweep(figure);
}

Pair smaller_cap_of(const Figure& figure, const Step& step) {
  const Pair reversed{step.pair.q, step.pair.p};
  const auto size_of = [&](Pair chord) {
    const std::vector<bool> is_there = right_of(chord, figure.scene().points);
    return std::count(is_there.begin(), is_there.end(), true);
  };
  return size_of(reversed) <= size_of(step.pair) ? reversed : step.pair;
}

std::optional<CountedDisk> counted_disk_of(const Figure& figure) {
  const Step* const step = figure.playback().step();
  if (step == nullptr || step->disk.radius == 0 || step->kind == StepKind::marked) return std::nullopt;
  if (step->kind == StepKind::farthest && !figure.is_geodesic()) return counted_by_cap(figure, *step);
  const std::vector<double> distances = figure.distances_from(step->disk.center);
  if (distances.empty()) return std::nullopt;
  if (step->kind == StepKind::pruned) return counted_by_witness(figure.playback(), distances);
  if (step->kind == StepKind::turned) return counted_by_turn(figure.scene().points, *step);
  CountedDisk counted{step->disk};
  for (const double distance : distances)
    counted.is_counted.push_back(distance <= step->disk.radius * (1 + kRim));
  return counted;
}

}  // namespace diskdepth
