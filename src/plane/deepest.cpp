#include <deque>

#include "geometry/kd_tree.hpp"
#include "plane/halving.hpp"
#include "plane/methods.hpp"
#include "plane/witness.hpp"

namespace diskdepth {
namespace {

/// Branch and bound. The first points of pairs are split like a kd-tree. Each block carries the partners that
/// are still possible for it, and a witness that holds the whole block strikes out every partner it holds.
class DeepestPair {
 public:
  DeepestPair(Plane& plane, Search& search)
      : plane_(plane), search_(search), lift_(plane.lift()), finder_(lift_, search.measure()) {}

  void run() {
    if (search_.measure() == Measure::depth) try_halving_pairs_of_outer_points();
    if (is_settled()) return;
    climb();
    if (is_settled()) return;

    order_ = search_.firsts();
    sort_as_kd_tree(order_, lift_.is_sheared() ? 3 : 2, [&](int i, int axis) {
      return (axis == 0 ? lift_.x : axis == 1 ? lift_.y : lift_.z)[i];
    });
    place_.assign(search_.size(), search_.size());
    if (!search_.options.bichromatic) {
      for (int i = 0; i < count_of(order_); ++i) place_[order_[i]] = i;
    }
    branch(0, count_of(order_), search_.seconds());
    if (!search_.is_satisfied()) search_.conclude();
  }

 private:
  static constexpr std::size_t kRemembered = 96;
  /// By then the search has cost about twice what a ceiling does.
  static constexpr int kProbesOfALongSearch = 600;

  struct Remembered {
    Witness witness;
    int applied_until = 0;  ///< Blocks that start before this inherit its work from an ancestor.
  };

  /// Whether the search can end. Once general position allows nothing better, only crowded lines are left.
  bool is_settled() {
    if (search_.is_done()) return true;
    if (search_.measure() != Measure::depth || search_.bar() < half_ceiling(search_.size()) || tried_lines_) {
      return false;
    }
    tried_lines_ = true;
    const auto lines = crowded_halving_lines(plane_, search_.heartbeat);
    if (!lines) return false;
    for (const CrowdedLine& line : *lines) {
      search_.lower_bound_to(line.bound);
      if (search_.is_done()) return true;
      try_outermost_pairs(line.points);
    }
    if (!search_.is_satisfied()) search_.conclude();
    return true;
  }

  /// A disk around two points of a line holds all between them, so only the outermost pairs matter.
  void try_outermost_pairs(const std::vector<int>& line) {
    const auto try_from = [&](auto first, auto last) {
      const auto partner =
          std::find_if(std::make_reverse_iterator(last), std::make_reverse_iterator(first), [&](int q) {
            return search_.admits({*first, q});
          });
      if (partner.base() != first) probe({*first, *partner}, true);
    };
    if (!search_.options.bichromatic) return try_from(line.begin(), line.end());
    for (const Color color : {Color::red, Color::blue}) {
      const auto first =
          std::find_if(line.begin(), line.end(), [&](int p) { return search_.color(p) == color; });
      if (first != line.end()) try_from(first, line.end());
    }
  }

  /// On most inputs an outer point and the one that halves the rest, seen from it, are as deep as can be.
  void try_halving_pairs_of_outer_points() {
    const int n = search_.size();
    std::vector<double> slopes(n);
    Selector select;
    std::vector<int> tried;
    for (int round = 0; round < 48 && search_.bar() < half_ceiling(n) && !search_.is_done(); ++round) {
      const Functional outward{search_.random.unit() - 0.5, search_.random.unit() - 0.5,
                               lift_.is_sheared() ? 1.0 : 0.0};
      int p = 0;
      for (int i = 1; i < n; ++i) p = lift_.value(outward, i) > lift_.value(outward, p) ? i : p;
      if (std::find(tried.begin(), tried.end(), p) != tried.end()) continue;
      tried.push_back(p);
      const Point from{lift_.x[p], lift_.y[p]};
      const Point inward = lift_.is_sheared() ? from * -1 : Point{-outward.a, -outward.b};
      for (int i = 0; i < n; ++i) {
        const Point offset = Point{lift_.x[i], lift_.y[i]} - from;
        slopes[i] = cross(inward, offset) / (std::abs(dot(inward, offset)) + 1e-200);
      }
      slopes[p] = kInfinity;
      const double median = select(slopes, (n - 2) / 2);
      const Pair pair{p, static_cast<int>(std::find(slopes.begin(), slopes.end(), median) - slopes.begin())};
      if (search_.admits(pair)) probe(pair, false);
    }
  }

  /// A good pair early prunes most: take a point's best partner, then that one's, until nothing improves.
  void climb() {
    const std::vector<int> firsts = search_.firsts();
    const std::vector<int> seconds = search_.seconds();
    const auto improve = [&](int p) {
      const bool is_second = search_.options.bichromatic && search_.color(p) == Color::blue;
      std::vector<int> partners = is_second ? firsts : seconds;
      exhaust(p, partners);
    };
    for (int start = 0; start < 4 && !is_settled(); ++start) {
      if (start > 0 || !search_.best()) improve(firsts[search_.random.below(count_of(firsts))]);
      for (int before = -1; search_.best_value() > before && !is_settled();) {
        before = search_.best_value();
        const Pair pair = *search_.best();
        improve(pair.p);
        improve(pair.q);
      }
    }
  }

  void branch(int begin, int end, const std::vector<int>& inherited) {
    std::vector<int> partners;
    std::copy_if(inherited.begin(), inherited.end(), std::back_inserter(partners),
                 [&](int q) { return place_[q] > begin; });
    const std::span<const int> block(order_.data() + begin, end - begin);
    const auto apply = [&](Remembered& entry) {
      const bool holds_block = std::all_of(block.begin(), block.end(),
                                           [&](int p) { return entry.witness.surely_holds(lift_, p); });
      if (!holds_block) return 0;
      entry.applied_until = end;
      return strike(entry.witness, partners, count_of(block));
    };
    for (auto entry = recent_.rbegin(); entry != recent_.rend() && !partners.empty(); ++entry) {
      if (begin >= entry->applied_until) apply(*entry);
    }
    if (block.size() == 1) {
      exhaust(block[0], partners);
      search_.heartbeat.set_fraction(static_cast<double>(end) / count_of(order_));
      return;
    }
    while (!partners.empty() && !is_settled()) {
      const int before = count_of(partners);
      const Pair pair{block[search_.random.below(count_of(block))], partners[search_.random.below(before)]};
      if (!search_.admits(pair) || 16 * apply(probe(pair, false)) < before) break;
    }
    const int middle = begin + (end - begin) / 2;
    if (!partners.empty() && !is_settled()) branch(begin, middle, partners);
    if (!partners.empty() && !is_settled()) branch(middle, end, partners);
  }

  /// Settles every pair of p and one of the partners.
  void exhaust(int p, std::vector<int>& partners) {
    while (!partners.empty() && !is_settled()) {
      std::swap(partners[search_.random.below(count_of(partners))], partners.back());
      const Pair pair{p, partners.back()};
      partners.pop_back();
      if (!search_.admits(pair)) continue;
      const Witness& witness = probe(pair, true).witness;
      if (witness.surely_holds(lift_, p)) strike(witness, partners, 1);
    }
  }

  /// Makes a witness from the pair's emptiest disk. With `settle`, the pair needs no further look afterwards.
  Remembered& probe(Pair pair, bool settle) {
    search_.heartbeat.tick(search_.size());
    if (++probes_ == kProbesOfALongSearch) report_depth_ceiling(plane_, search_, search_.heartbeat);
    const WitnessFinder::Estimate estimate = finder_.estimate(pair);
    const bool promising = estimate.value > search_.bar();
    Witness witness = promising ? Witness{} : finder_.inflate(estimate.functional, search_.bar());
    if (promising ||
        (settle && !(witness.surely_holds(lift_, pair.p) && witness.surely_holds(lift_, pair.q)))) {
      const Profile profile = plane_.profile(pair);
      const int segment = profile.attaining_segment(search_.measure());
      const int value = profile.value_at(segment, search_.measure());
      search_.record({.kind = StepKind::tried, .pair = pair, .value = value, .bar = search_.best_value()});
      search_.offer(profile);
      witness = finder_.inflate(lift_.is_sheared() ? estimate.functional
                                                   : finder_.functional_at(pair, profile.position_in(segment),
                                                                           value < profile.weights[segment]),
                                search_.bar());
    }
    last_probed_ = pair;
    if (recent_.size() == kRemembered) recent_.pop_front();
    return recent_.emplace_back(Remembered{witness});
  }

  /// Removes the partners that the witness holds, and counts them.
  int strike(const Witness witness, std::vector<int>& partners, int block_size) {
    int kept = 0;
    for (const int q : partners) {
      partners[kept] = q;
      kept += static_cast<int>(!witness.surely_holds(lift_, q));
    }
    const int struck = count_of(partners) - kept;
    search_.heartbeat.tick(count_of(partners));
    partners.resize(kept);
    if (search_.is_traced() && struck > 0 && last_probed_) {
      const int pairs = static_cast<int>(std::min(1e9, 1.0 * struck * block_size));
      if (witness.threshold == recent_.back().witness.threshold) {
        search_.record(
            {.kind = StepKind::pruned, .pair = *last_probed_, .bar = search_.bar(), .count = pairs});
      }
    }
    return struck;
  }

  Plane& plane_;
  Search& search_;
  const Lift& lift_;
  WitnessFinder finder_;
  std::vector<int> order_;
  std::vector<int> place_;  ///< Where a point is in `order_`, so that each pair is met once.
  std::deque<Remembered> recent_;
  std::optional<Pair> last_probed_;
  std::int64_t probes_ = 0;
  bool tried_lines_ = false;
};

}  // namespace

void search_deepest(Plane& plane, Search& search) { DeepestPair(plane, search).run(); }

}  // namespace diskdepth
