#include "plane/best/halving.hpp"

#include <array>
#include <cassert>

#include "geometry/hull.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "geometry/twofold.hpp"
#include "plane/best/median_level.hpp"

namespace diskdepth {
namespace {

// These choose where the slopes are cut, and when to stop cutting. Any choice finds the same lines.
constexpr double kNearlyLevel = 0x1p-12;
constexpr double kSlacksToPart = 32;  ///< Duals that climb by fewer slacks are not parted by a cut.
constexpr double kCostOnALine = 50;   ///< Of an exact test, in points. A second repeated point needs many.

using Duals = std::span<Dual>;

/// Where to cut a range of slopes. Near 0 doubles are dense and sets can hug an axis, so it goes by exponent.
double cut_of(double from, double to) {
  const double near = std::min(std::abs(from), std::abs(to));
  const double far = std::max(-from, to);
  if (far > kNearlyLevel || near > far / 4) return from / 2 + to / 2;
  if (from < 0 && to > 0) return 0;
  return std::copysign(near > 0 ? std::sqrt(near) * std::sqrt(far) : far * std::sqrt(far), from + to);
}

class MedianWalk {
 public:
  MedianWalk(const Search& search, Heartbeat& heartbeat, RepeatedPoint repeated)
      : search_(search),
        points_(search.setting.points()),
        heartbeat_(heartbeat),
        repeated_(repeated),
        n_(search.size()),
        lows_(n_),
        highs_(n_) {}

  /// Covers the lines within 45 degrees of one axis that have the repeated point on one side.
  bool walk(bool steep, bool is_repeated_below) {
    if (n_ / 2 + 1 >= n_ - repeated_.multiplicity) return true;  // The other side has too few.
    steep_ = steep;
    is_repeated_below_ = is_repeated_below;
    const Disk bulk = bulk_of(points_);
    const Point origin = turned(bulk.center);
    stepper.reach = turned({4 * bulk.radius, 4 * bulk.radius}).x;
    std::vector<Dual> duals;
    duals.reserve(n_);
    for (int i = 0; i < n_; ++i) {
      if (repeated_.multiplicity > 0 && points_[i] == repeated_.at) continue;
      const Point offset = turned(points_[i]) - origin;
      duals.push_back({offset.y, offset.x, i});
    }
    // Uneven ends keep the simple slopes of grids off the cuts.
    return descend(duals, with_medians(duals, {{-1.0123456789, 1.0456789123, kUnderflow},
                                               is_repeated_below ? repeated_.multiplicity : 0}));
  }

  std::vector<CollinearPair> found;
  LevelWalk stepper;

 private:
  struct Range {
    Slopes slopes;
    int below = 0;                    ///< The points that were dropped for being under the median.
    std::array<double, 2> medians{};  ///< At both ends.
    int depth = 0;
    bool is_recentred = false;
  };

  /// With the lines' own axis as x, and scaled so that no projection overflows.
  Point turned(Point p) const { return (steep_ ? Point{p.y, p.x} : p) * 0.0625; }

  /// Returns false once the walk has cost far more than it does where directions separate the points.
  bool spend(int work) {
    heartbeat_.tick(work);
    return (spent_ += work) < search_.tuning.walk_budget * n_;
  }

  double median_at(Duals duals, double slope, int below) {
    for (std::size_t i = 0; i < duals.size(); ++i) lows_[i] = duals[i].at(slope);
    return select_(std::span(lows_).first(duals.size()), n_ / 2 - below);
  }

  Range with_medians(Duals duals, Range range) {
    range.medians = {median_at(duals, range.slopes.from, range.below),
                     median_at(duals, range.slopes.to, range.below)};
    return range;
  }

  /// `inherited` holds all points that can be the median in the range.
  bool descend(Duals inherited, Range range) {
    if (!spend(count_of(inherited))) return false;
    if (range.depth++ == count_of(levels_)) levels_.emplace_back();
    std::vector<Dual>& buffer = levels_[range.depth - 1];
    if (buffer.size() <= inherited.size()) buffer.resize(inherited.size() + 1);
    Duals duals = buffer;
    const bool can_part = narrow(inherited, duals, range);
    const int size = count_of(duals);
    if (size <= search_.tuning.few_to_step &&
        stepper.is_simple(duals, range.slopes, range.medians[0], search_.tuning.steps_per_point * size))
      return true;
    if (const std::optional<Pair> line = common_line(points_, duals)) {
      if (points_[line->p] != points_[line->q]) examine(*line, duals, range.below);
      return true;
    }
    const double cut = cut_of(range.slopes.from, range.slopes.to);
    if (size > search_.tuning.few_to_pair && can_part && range.slopes.from < cut && cut < range.slopes.to) {
      if (size == count_of(inherited)) std::tie(duals, range.depth) = std::pair{inherited, range.depth - 1};
      Range first = range;
      first.slopes.to = range.slopes.from = cut;
      first.medians[1] = range.medians[0] = median_at(duals, cut, range.below);
      return descend(duals, first) && descend(duals, range);
    }
    if (size > search_.tuning.few_to_pair && !range.is_recentred)
      return descend(duals, recentre(duals, range));
    return examine_pairs(duals, range);
  }

  /// Copies the duals that can be the median somewhere in the range. Says whether a smaller range would help.
  bool narrow(Duals duals, Duals& kept, Range& range) {
    const int size = count_of(duals);
    const Slopes slopes = range.slopes;
    const Dual* const all = duals.data();
    double* const lows = lows_.data();
    double* const highs = highs_.data();
    // Measured from the chord of the median itself, the ranges are as narrow as they can be.
    const double rise = range.medians[1] - range.medians[0];
    const auto slack_of = [&](const Dual& dual) {
      return slopes.slack(dual) + 4 * kRoundoff * std::abs(rise);
    };
    for (int i = 0; i < size; ++i) {
      const double start = all[i].at(slopes.from);
      const double half_climb = (all[i].at(slopes.to) - rise - start) / 2;
      const double reach = std::abs(half_climb) + 2 * slack_of(all[i]);
      lows[i] = start + half_climb - reach;
      highs[i] = start + half_climb + reach;
    }
    const double lowest = select_(std::span(lows_).first(size), n_ / 2 - range.below);
    const double highest = select_(std::span(highs_).first(size), n_ / 2 - range.below);
    Dual* const out = kept.data();
    int count = 0;
    int below = 0;
    for (int i = 0; i < size; ++i) {
      out[count] = all[i];
      below += static_cast<int>(highs[i] < lowest);
      count += static_cast<int>(highs[i] >= lowest) & static_cast<int>(lows[i] <= highest);
    }
    kept = kept.first(count);
    range.below += below;
    assert(range.below <= n_ / 2 && n_ / 2 < range.below + count);  // The median is among them.
    return std::any_of(kept.begin(), kept.end(), [&](const Dual& dual) {
      return std::abs(dual.at(slopes.to) - rise - dual.at(slopes.from)) > kSlacksToPart * slack_of(dual);
    });
  }

  /// Measures the duals again from one of them and from the range's middle, in twice the precision. That
  /// parts points that miss one line by a rounding, as decimal grids do.
  Range recentre(Duals duals, Range range) {
    const Point origin = turned(points_[duals[0].point]);
    const double middle = range.slopes.from / 2 + range.slopes.to / 2;
    double largest = 0;
    for (Dual& dual : duals) {
      const Point p = turned(points_[dual.point]);
      const Twofold run = exact_sum(p.x, -origin.x);
      largest = std::max(largest, max_norm(p - origin));
      const Twofold tilt = largest < 1e280 ? run * Twofold{-middle} : Twofold{};
      dual = {(exact_sum(p.y, -origin.y) + tilt).rounded(), run.high, dual.point};
    }
    // A little wider than it was, for the rounding of `middle`, and uneven as before.
    const double half = (range.slopes.to - range.slopes.from) * 0.51 + 2 * kRoundoff * std::abs(middle);
    range.slopes = {-half, half * 1.0123456789, (largest < 1e280 ? 0x1p-100 : 2) * largest + kUnderflow};
    range.is_recentred = true;
    return with_medians(duals, range);
  }

  bool examine_pairs(Duals duals, const Range& range) {
    const Slopes& slopes = range.slopes;
    for (int a = 0; a < count_of(duals); ++a) {
      if (!spend(a)) return false;
      for (int b = 0; b < a; ++b) {
        const double at_from = duals[a].at(slopes.from) - duals[b].at(slopes.from);
        const double at_to = duals[a].at(slopes.to) - duals[b].at(slopes.to);
        const double slack = slopes.slack(duals[a]) + slopes.slack(duals[b]);
        const Pair pair{duals[a].point, duals[b].point};
        if (std::min(at_from, at_to) > slack || std::max(at_from, at_to) < -slack) continue;
        if (!spend(count_of(duals))) return false;
        if (points_[pair.p] != points_[pair.q]) examine(pair, duals, range.below);
      }
    }
    return true;
  }

  /// Records the pair's line if its bound is above the ceiling. Its counts are right whenever its slope is in
  /// the range and it holds the median. Otherwise they may be wrong, which costs a needless evaluation at
  /// worst.
  void examine(Pair pair, Duals duals, int below) {
    Point p = points_[pair.p];
    Point q = points_[pair.q];
    if (steep_ ? p.y < q.y : q.x < p.x) std::swap(p, q);  // Now lesser projections are on the right.
    if (repeated_.multiplicity > 0 && orientation(p, q, repeated_.at) == (is_repeated_below_ ? 1 : -1))
      return;
    line_.clear();
    for (const Dual& dual : duals) {
      const int side = orientation(p, q, points_[dual.point]);
      below += static_cast<int>(side < 0);
      if (side == 0) line_.push_back(dual.point);
    }
    const int on = count_of(line_);
    spent_ += kCostOnALine * on;
    const int bound = std::min(below, n_ - below - on) + on - 2;
    if (bound > half_ceiling(n_)) add_pairs(search_, outermost_of(search_, line_), bound, found);
  }

  const Search& search_;
  Points points_;
  Heartbeat& heartbeat_;
  RepeatedPoint repeated_;
  int n_;
  bool steep_ = false;
  bool is_repeated_below_ = false;
  double spent_ = 0;
  std::vector<std::vector<Dual>> levels_;
  std::vector<double> lows_;
  std::vector<double> highs_;
  std::vector<int> line_;
  Selector select_;
};

}  // namespace

std::array<Pair, 2> outermost_of(const Search& search, std::span<const int> line) {
  const Points points = search.setting.points();
  const auto precedes = [&](int a, int b) { return std::pair{points[a], a} < std::pair{points[b], b}; };
  std::array<Pair, 2> ends{{{-1, -1}, {-1, -1}}};
  for (const int point : line) {
    Pair& end = ends[search.options.bichromatic ? static_cast<int>(search.color(point)) : 0];
    if (end.p < 0 || precedes(point, end.p)) end.p = point;
    if (end.q < 0 || precedes(end.q, point)) end.q = point;
  }
  if (!search.options.bichromatic) ends[1] = ends[0];
  return ends;
}

void add_pairs(const Search& search, const std::array<Pair, 2>& ends, int bound,
               std::vector<CollinearPair>& pairs) {
  if (ends[0].p < 0 || ends[1].p < 0) return;
  for (const Pair outermost : {Pair{ends[0].p, ends[1].q}, Pair{ends[1].p, ends[0].q}}) {
    if (search.admits(outermost)) pairs.push_back({outermost, bound});
    if (!search.options.bichromatic) break;
  }
}

void sort_by_promise(Points points, std::vector<CollinearPair>& pairs) {
  // Of equal bounds, a long pair is the likelier to reach it.
  const auto rank = [&](const CollinearPair& collinear) {
    const auto [p, q] = collinear.pair;
    return std::tuple{collinear.bound, max_norm(points[p] - points[q]), p, q};
  };
  std::stable_sort(pairs.begin(), pairs.end(),
                   [&](const auto& a, const auto& b) { return rank(a) > rank(b); });
  pairs.erase(std::unique(pairs.begin(), pairs.end(), [](auto a, auto b) { return a.pair == b.pair; }),
              pairs.end());
}

std::optional<HalvingPairs> walk_halving_lines(const Search& search, Heartbeat& heartbeat,
                                               RepeatedPoint repeated) {
  MedianWalk walk(search, heartbeat, repeated);
  for (int part = 0; part < (repeated.multiplicity > 0 ? 4 : 2); ++part) {
    if (!walk.walk(part % 2 == 1, part >= 2)) return std::nullopt;
  }
  HalvingPairs pairs{std::move(walk.found), {}};
  sort_by_promise(search.setting.points(), pairs.collinear);
  for (const auto& ranking : walk.stepper.rankings) {
    const int most = count_of(pairs.hints) + search.tuning.hints;
    for (const auto& [score, p, q] : ranking) {
      const bool is_new = std::find(pairs.hints.begin(), pairs.hints.end(), Pair{p, q}) == pairs.hints.end();
      if (is_new && search.admits({p, q}) && count_of(pairs.hints) < most) pairs.hints.push_back({p, q});
    }
  }
  return pairs;
}

}  // namespace diskdepth
