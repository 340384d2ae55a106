#include "search/sampling.hpp"

namespace diskdepth {
namespace {

/// A function that draws admitted pairs uniformly. Requires that there is one.
auto drawer_of_pairs(Search& search) {
  return [&search, firsts = search.firsts(), seconds = search.seconds()] {
    for (;; search.heartbeat.tick(1)) {
      const int p = firsts[search.random.below(count_of(firsts))];
      const int q = seconds[search.random.below(count_of(seconds))];
      if (search.admits({p, q})) return Pair{p, q};
    }
  };
}

}  // namespace

void search_brute(Search& search) {
  Pair too_close;
  int its_bound = -1;
  const bool finished = for_each_pair(search, [&](Pair pair) {
    const std::optional<int> bound = search.setting.bound_if_too_close(pair);
    if (!bound) search.try_pair(pair);
    if (bound && *bound > its_bound) std::tie(too_close, its_bound) = std::pair{pair, *bound};
    return !search.is_satisfied();
  });
  if (!finished) return;
  if (its_bound > search.best_value()) search.try_pair(too_close);  // It may be the best, so it is refused.
  search.tighten_bound(search.best_value());
}

void take_any_pair(Search& search) {
  for_each_pair(search, [&](Pair pair) { return search.evaluate(pair) < 0; });
}

void search_random(Search& search) {
  const Options& options = search.options;
  const int floor = floor_for_share(search.population, options.measure, options.alpha);
  const int target = options.at_least.value_or(floor);
  int draws = options.trials.value_or(draws_for_risk(options.alpha, 1e-15));
  if (draws == kAutomaticTrials) draws = draws_for_risk(options.alpha, 1.0 / search.size());
  const bool stops_at_target = !options.trials || options.at_least;

  const auto draw_pair = drawer_of_pairs(search);
  for (int draw = 1; draw <= draws; ++draw) {
    const Pair pair = draw_pair();
    const int value = search.evaluate(pair);
    search.record({.kind = StepKind::drawn, .pair = pair, .value = value, .bar = target, .draw = draw});
    search.heartbeat.set_fraction(static_cast<double>(draw) / draws);
    if (stops_at_target && value >= target) return;
  }
  // Only an urn drawn empty proves that no pair reaches `at_least`, and only a small one can be.
  constexpr int kLargestUrn = 50'000;
  if (options.at_least && !options.trials && !search.is_done() && search.population.pairs <= kLargestUrn) {
    search_brute(search);
  }
}

void try_random_pairs(Search& search, int draws) {
  const auto draw_pair = drawer_of_pairs(search);
  for (int draw = 0; draw < draws && !search.is_done(); ++draw) search.try_pair(draw_pair());
}

Histogram value_histogram(Search& search, int most) {
  Histogram histogram{std::vector<int>(search.size() - 1), search.population.pairs > most};
  const auto add = [&](Pair pair) { return ++histogram.counts[search.evaluate(pair)] > 0; };
  if (histogram.sampled) {
    const auto draw_pair = drawer_of_pairs(search);
    for (int draw = 0; draw < most; ++draw) add(draw_pair());
  } else {
    for_each_pair(search, add);
  }
  return histogram;
}

}  // namespace diskdepth
