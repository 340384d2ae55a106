// One point's pairs at a time, by inversion about it. docs/open-questions.md proves the method and its cost.
#include "geometry/selection.hpp"
#include "plane/best/halving.hpp"
#include "plane/methods.hpp"
#include "plane/pivot/turning_line.hpp"
#include "search/sampling.hpp"

namespace diskdepth {
namespace {

/// In general position the first pair that a walk leaves reaches k. After this many have not, the row is
/// given up.
constexpr int kMostMisses = 8;

class Rows {
 public:
  Rows(Plane& plane, Search& search, int k)
      : plane_(plane),
        search_(search),
        points_(plane.points()),
        k_(k),
        are_strikes_proofs_(!has_copies(points_)) {}

  /// Seeks a partner with which the pivot reaches k. Says whether it has proved that there is none.
  bool refute(int pivot) {
    search_.record({.kind = StepKind::inverted, .third = pivot, .bar = k_});
    const std::vector<bool> is_struck = walk(pivot);
    std::vector<int> left;
    for (int q = 0; q < search_.size(); ++q) {
      if (!is_struck[q] && search_.admits({pivot, q})) left.push_back(q);
    }
    search_.random.shuffle(left);
    for (const int q : std::span(left).first(std::min(count_of(left), kMostMisses))) {
      search_.try_pair({pivot, q});
      if (search_.best_value() >= k_) return false;
    }
    return are_strikes_proofs_ && count_of(left) <= kMostMisses;
  }

 private:
  /// For each point, whether the walk has met a circle through it and the pivot with too few points on a
  /// side.
  std::vector<bool> walk(int pivot) {
    std::vector<int> indices;
    std::vector<Point> others;
    for (int q = 0; q < search_.size(); ++q) {
      if (points_[q] == points_[pivot]) continue;
      indices.push_back(q);
      others.push_back(points_[q]);
    }
    std::vector<bool> is_struck(search_.size());
    search_.heartbeat.tick(search_.size());
    if (k_ < 1 || k_ >= count_of(others)) return is_struck;
    turn_line(Inversion(points_[pivot], others), k_, search_.heartbeat, [&](int leaving, int entering) {
      // The side of the line that lacks the pivot is the image of the circle's inside.
      const int side = orientation(points_[pivot], others[leaving], others[entering]);
      const bool strikes = side > 0 || search_.measure() == Measure::balanced;
      const Rule rule = side > 0 ? Rule::witness : Rule::outside;
      for (const int q : {indices[leaving], indices[entering]}) {
        if (!strikes || is_struck[q] || !search_.admits({pivot, q})) continue;
        is_struck[q] = true;
        if (are_strikes_proofs_) search_.rule_out(rule, k_ - 1, Pair{pivot, q});
      }
      if (!search_.is_traced() || side == 0) return;
      search_.record({.kind = StepKind::turned,
                      .rule = rule,
                      .pair = {pivot, indices[entering]},
                      .third = indices[leaving],
                      .bar = k_,
                      .struck = strikes && are_strikes_proofs_ ? 2 : 0,
                      .disk = plane_.disk_through(pivot, indices[entering], indices[leaving])});
    });
    return is_struck;
  }

  Plane& plane_;
  Search& search_;
  Points points_;
  int k_;
  /// Copies lie on a circle's rim unseen by the walk, so with them a strike is only a guess.
  bool are_strikes_proofs_;
};

/// Above the ceiling a pair's count need never come up to k, and so no step would strike it. Lemma 4 does.
void bound_by_ceiling(Search& search) {
  const auto halving = walk_halving_lines(search, search.heartbeat);
  if (!halving || !halving->collinear.empty()) return;
  search.rule_out(Rule::halving, half_ceiling(search.size()), [](Pair /*any*/) { return true; });
  search.tighten_bound(half_ceiling(search.size()));
}

}  // namespace

void search_pivot(Plane& plane, Search& search) {
  const int k = search.options.at_least.value_or(floor_for_some_pair(search.population, search.measure()));
  if (k > half_ceiling(search.size()) && search.measure() == Measure::depth) bound_by_ceiling(search);
  if (k > search.bound()) return;
  std::vector<int> pivots = all_indices(search.size());
  search.random.shuffle(pivots);
  Rows rows(plane, search, k);
  bool is_refuted = true;
  for (int i = 0; i < count_of(pivots); ++i) {
    search.heartbeat.set_fraction(static_cast<double>(i) / count_of(pivots));
    is_refuted &= rows.refute(pivots[i]);
    if (search.best_value() >= k) return;
  }
  // Degenerate input has voided the floor, and a pair is owed all the same.
  if (!search.options.at_least && !search.best()) take_any_pair(search);
  if (is_refuted) search.tighten_bound(k - 1);
}

}  // namespace diskdepth
