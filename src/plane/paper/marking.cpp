#include <bit>
#include <tuple>

#include "plane/methods.hpp"
#include "plane/voronoi/vertices.hpp"
#include "search/pair_set.hpp"
#include "search/sampling.hpp"

namespace diskdepth {
namespace {

/// One decision of the binary search. `state` has the variables that all its steps share.
struct Round {
  PairSet marked;
  Step state;

  Step step(StepKind kind) const {
    Step step = state;
    step.kind = kind;
    return step;
  }
};

/// Marks the pairs that meet a vertex of the diagram of `order` with a weight that `is_shallow`.
/// In general position these are the owners of its edges. Where centres coincide a bisector can jump over
/// the edges' weight, and it does so at a vertex too.
template <class IsShallow>
void mark_edge_owners(Plane& plane, Search& search, int order, Round& round, const IsShallow& is_shallow) {
  for_each_voronoi_vertex(plane, order, search.heartbeat, [&](const VoronoiVertex& vertex) {
    for_each_crossing(plane.points(), vertex, [&](const Crossing& crossing) {
      if (!is_shallow(weight_of(vertex, crossing.left)) && !is_shallow(weight_of(vertex, crossing.right)))
        return;
      if (!round.marked.insert(crossing.pair) || !search.is_traced()) return;
      round.state.marked += static_cast<int>(search.admits(crossing.pair));
      Step step = round.step(StepKind::marked);
      std::tie(step.pair, step.third, step.order) = std::tuple{crossing.pair, crossing.third, order};
      step.disk = plane.disk_through(crossing.pair.p, crossing.pair.q, crossing.third);
      search.record(step);
    });
  });
}

/// Marks pairs that are below k, for 1 <= k <= n - 2. In general position, and up to the ceiling, it marks
/// them all.
Round mark(Plane& plane, Search& search, int k, int high, double progress_from, double progress_width) {
  const int n = search.size();
  Round round{
      PairSet(n),
      {.bar = k, .order = k, .low = std::max(search.best_value(), 0), .high = high, .bound = search.bound()}};
  search.record(round.step(StepKind::deciding));

  // The edges of V(k) are the segments of weight k - 1, and those of V(n - k) leave k - 1 points outside.
  const bool balanced = search.measure() == Measure::balanced;
  const double part = progress_width / (balanced ? 2 : 1);
  search.heartbeat.begin_phase(progress_from, part);
  mark_edge_owners(plane, search, k, round, [&](int weight) { return weight < k; });
  if (balanced) {
    search.heartbeat.begin_phase(progress_from + part, part);
    mark_edge_owners(plane, search, n - k, round, [&](int weight) { return n - 2 - weight < k; });
  }
  search.heartbeat.begin_phase(progress_from + progress_width, 0);
  return round;
}

/// Decides whether some pair reaches k, and leaves the pair or the bound in the search.
void decide(Plane& plane, Search& search, int k, int high, double progress_from, double progress_width) {
  Round round = mark(plane, search, k, high, progress_from, progress_width);
  // In general position the first unmarked pair reaches k. Points on its line can keep a pair below k all
  // along.
  const bool none = for_each_pair(search, [&](Pair pair) {
    if (round.marked.contains(pair)) return true;
    const int value = search.evaluate(pair);
    if (value < k) return true;
    Step step = round.step(StepKind::unmarked);
    std::tie(step.pair, step.value, step.low, step.high) =
        std::tuple{pair, value, value, std::max(high, value)};
    search.record(step);
    return false;
  });
  if (!none) return;
  round.state.high = k - 1;
  search.record(round.step(StepKind::refuted));
  search.tighten_bound(k - 1);
}

/// Up to `most` of the unmarked pairs, drawn uniformly and in random order.
std::vector<Pair> draw_unmarked(Search& search, const PairSet& marked, int most) {
  std::vector<Pair> drawn;
  int seen = 0;
  for_each_pair(search, [&](Pair pair) {
    if (marked.contains(pair)) return true;
    if (++seen <= most) {
      drawn.push_back(pair);
    } else if (const int place = search.random.below(seen); place < most) {
      drawn[place] = pair;
    }
    return true;
  });
  search.random.shuffle(drawn);
  return drawn;
}

/// Each diagram leaves only the pairs that beat the best of a sample, and the next sample is drawn from
/// those. docs/open-questions.md shows that two diagrams are expected.
void search_by_samples(Plane& plane, Search& search) {
  const int n = search.size();
  // Sweeping this many pairs costs about as much as a diagram.
  const int affordable = (n - 1) / (static_cast<int>(std::bit_width(static_cast<unsigned>(n))) - 1) + 1;
  const int asked = search.options.trials.value();
  const int trials = static_cast<int>(
      std::min<std::int64_t>(asked == kAutomaticTrials ? affordable : asked, search.population.pairs));
  const int few = std::max(trials, affordable);
  try_random_pairs(search, trials);
  for (double share = 0.5; !search.is_done(); share /= 2) {
    const int bar = search.bar();
    const Round round = mark(plane, search, bar + 1, search.bound(), 1 - 2 * share, share);
    const std::vector<Pair> drawn = draw_unmarked(search, round.marked, few + 1);
    if (count_of(drawn) > few) {
      for (int i = 0; i < trials && !search.is_done(); ++i) search.try_pair(drawn[i]);
      if (search.bar() > bar) continue;
    }
    // Few are left, or else many that their own lines keep shallow, which no diagram will mark.
    const bool finished = for_each_pair(search, [&](Pair pair) {
      if (!round.marked.contains(pair)) search.try_pair(pair);
      return !search.is_done();
    });
    if (finished) search.conclude();
  }
}

}  // namespace

void search_voronoi(Plane& plane, Search& search) {
  report_depth_ceiling(search);
  if (search.options.trials) return search_by_samples(plane, search);
  if (const std::optional<int> k = search.options.at_least) {
    if (*k <= 0) take_any_pair(search);
    if (!search.is_done()) decide(plane, search, *k, search.bound(), 0, 1);
    return;
  }
  const int ceiling = half_ceiling(search.size());
  const double step = 1.0 / (1 + std::bit_width(static_cast<unsigned>(search.size())));
  for (int round = 0; std::max(search.best_value(), 0) < search.bound(); ++round) {
    const int low = std::max(search.best_value(), 0);
    // Only collinear points lift a depth above the ceiling, so the halving stays below it while it can.
    const int high = low < ceiling ? std::min(search.bound(), ceiling)
                                   : std::min(search.bound(), low + 1 + 2 * (low - ceiling));
    decide(plane, search, (low + high + 1) / 2, high, round * step, step);
  }
  if (!search.best()) take_any_pair(search);
}

}  // namespace diskdepth
