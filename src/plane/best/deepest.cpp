// The optimum of depth and of balanced depth. docs/best.md explains why no pair is missed.
#include "plane/best/refuter.hpp"
#include "plane/best/repeated_point.hpp"
#include "plane/methods.hpp"

namespace diskdepth {
namespace {

/// Settles pairs in the order of their bounds, until the next bound is no better than the bar. Before each,
/// `on_bound` hears its bound, which holds for it and for all later ones.
void settle_in_order(WitnessFinder& finder, Search& search, const std::vector<CollinearPair>& pairs,
                     const std::function<void(int)>& on_bound) {
  Refuter refuter(finder, search, false);
  for (int i = 0; i < count_of(pairs); ++i) {
    const auto [pair, bound] = pairs[i];
    on_bound(bound);
    if (search.is_done() || bound <= search.bar()) return;
    if (i < search.tuning.swept_first) {
      search.try_pair(pair);
    } else {
      refuter.settle(pair);
    }
  }
}

/// Tries the likeliest halving pairs, and brings the search's bound down to the ceiling, or to the best pair
/// above it (Lemma 4). Requires that the pairs whose segment holds the repeated point are settled.
void try_halving_lines(WitnessFinder& finder, Search& search, RepeatedPoint repeated) {
  const auto found = walk_halving_lines(search, search.heartbeat, repeated);
  if (!found) return;
  const int ceiling = half_ceiling(search.size());
  for (const Pair pair : found->hints) {
    if (search.bar() < ceiling && finder.estimate(pair).value >= ceiling) search.try_pair(pair);
  }
  // A reader who watches the table of pairs sees witnesses do this work instead.
  if (search.fills_a_table()) return;
  const auto bound_the_rest = [&](int bound) {
    search.rule_out(Rule::halving, std::max(bound, search.bar()), [](Pair /*any*/) { return true; });
    search.tighten_bound(std::max(bound, search.bar()));
  };
  settle_in_order(finder, search, found->collinear, bound_the_rest);
  if (!search.is_satisfied()) bound_the_rest(ceiling);
}

void search_depth(WitnessFinder& finder, Search& search, RepeatedPoint repeated) {
  PairBounds rest(search.size());
  if (repeated.multiplicity > 0) {
    LinesThrough lines = bound_by_lines_through(repeated, search);
    cover_pairs(finder, search, lines.own);
    settle_in_order(finder, search, lines.across, [](int /*bound*/) {});
    rest = std::move(lines.others);
  }
  const bool wants_little =
      search.options.at_least && search.bar() < search.tuning.modest_share * half_ceiling(search.size());
  if (!search.is_done() && !wants_little) try_halving_lines(finder, search, repeated);
  if (!search.is_done()) cover_pairs(finder, search, rest);
}

}  // namespace

void search_deepest(Plane& plane, Search& search) {
  WitnessFinder finder(plane.points(), search.measure(), search.tuning);
  const RepeatedPoint repeated = most_repeated(search, finder.copies());
  if (search.measure() == Measure::depth) {
    search_depth(finder, search, repeated);
  } else if (repeated.multiplicity > 0) {
    cover_balanced_around(repeated, finder, search);
  } else {
    cover_pairs(finder, search, PairBounds(search.size()));
  }
  if (!search.is_satisfied()) search.conclude();
}

}  // namespace diskdepth
