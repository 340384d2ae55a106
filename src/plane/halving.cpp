#include "plane/halving.hpp"

#include <map>

#include "geometry/compact_sort.hpp"
#include "geometry/selection.hpp"
#include "search/floors.hpp"

namespace diskdepth {
namespace {

/// A point as a function of the slope s: its projection is intercept - s * rate.
struct Dual {
  double intercept;
  double rate;
  double slack;
  int point;
};

class MedianWalk {
 public:
  MedianWalk(Plane& plane, Heartbeat& heartbeat)
      : points_(plane.points()), heartbeat_(heartbeat), n_(plane.size()), levels_(kDeepest + 2) {}

  /// Covers the lines within 45 degrees of one axis.
  bool walk(const Lift& lift, bool steep) {
    steep_ = steep;
    levels_[0].clear();
    for (int i = 0; i < n_; ++i) {
      levels_[0].push_back(
          {steep ? lift.x[i] : lift.y[i], steep ? lift.y[i] : lift.x[i], 4 * lift.slack[i], i});
    }
    // Uneven ends keep the simple slopes of grids off the cuts.
    return descend(0, -1.0123456789, 1.0456789123, 0);
  }

  std::vector<CrowdedLine> lines() {
    std::vector<CrowdedLine> lines;
    for (auto& [ends, line] : found_) lines.push_back(std::move(line));
    compact_sort(lines.begin(), lines.end(), [](const auto& a, const auto& b) { return a.bound > b.bound; });
    return lines;
  }

 private:
  static constexpr int kDeepest = 44;
  static constexpr int kFewEnough = 8;

  /// Returns false once the walk has cost far more than it does where directions separate the points.
  bool spend(int work) {
    heartbeat_.tick(work);
    return (spent_ += work) < 3000.0 * n_;
  }

  /// `levels_[depth]` holds all points that can be the median for slopes in [from, to]; `below` are under it.
  bool descend(int depth, double from, double to, int below) {
    std::vector<Dual>& duals = levels_[depth + 1];
    below += narrow(levels_[depth], duals, from, to, n_ / 2 - below);
    if (!spend(count_of(levels_[depth]))) return false;
    if (const std::optional<Pair> line = common_line(duals)) {
      if (points_[line->p] != points_[line->q]) examine(*line, duals, below);
      return true;
    }
    if (count_of(duals) > kFewEnough && depth < kDeepest) {
      const double middle = (from + to) / 2;
      return descend(depth + 1, from, middle, below) && descend(depth + 1, middle, to, below);
    }
    for (int a = 0; a < count_of(duals); ++a) {
      if (!spend(a)) return false;
      for (int b = 0; b < a; ++b) {
        const Pair pair{duals[a].point, duals[b].point};
        if (points_[pair.p] != points_[pair.q] && may_cross(duals[a], duals[b], from, to)) {
          if (!spend(count_of(duals))) return false;
          examine(pair, duals, below);
        }
      }
    }
    return true;
  }

  /// Copies the duals that can have `rank` somewhere in the range. Returns how many are always below it.
  int narrow(const std::vector<Dual>& duals, std::vector<Dual>& kept, double from, double to, int rank) {
    const int size = count_of(duals);
    lows_.resize(size);
    highs_.resize(size);
    const Dual* const all = duals.data();
    double* const lows = lows_.data();
    double* const highs = highs_.data();
    for (int i = 0; i < size; ++i) {
      lows[i] = all[i].intercept - from * all[i].rate;
      highs[i] = all[i].intercept - to * all[i].rate;
    }
    // Measured from the chord of the median itself, the ranges are as narrow as they can be.
    const double rise = select_(highs_, rank) - select_(lows_, rank);
    for (int i = 0; i < size; ++i) {
      // Indexing picks the lesser end with no branch, in WebAssembly too.
      const std::array ends{lows[i], highs[i] - rise};
      const int lesser = static_cast<int>(ends[1] < ends[0]);
      const double slack = all[i].slack + 4 * kRoundoff * std::abs(rise);
      lows[i] = ends[lesser] - slack;
      highs[i] = ends[1 - lesser] + slack;
    }
    const double floor = select_(lows_, rank);
    const double ceiling = select_(highs_, rank);
    kept.resize(size + 1);
    Dual* const out = kept.data();
    int count = 0;
    int below = 0;
    for (int i = 0; i < size; ++i) {
      out[count] = all[i];
      below += static_cast<int>(highs[i] < floor);
      count += static_cast<int>(highs[i] >= floor) & static_cast<int>(lows[i] <= ceiling);
    }
    kept.resize(count);
    return below;
  }

  static bool may_cross(const Dual& a, const Dual& b, double from, double to) {
    const double at_from = a.intercept - b.intercept - from * (a.rate - b.rate);
    const double at_to = a.intercept - b.intercept - to * (a.rate - b.rate);
    const double slack = a.slack + b.slack;
    return std::min(at_from, at_to) <= slack && std::max(at_from, at_to) >= -slack;
  }

  /// Two of the points that span all of them, if they are collinear.
  std::optional<Pair> common_line(const std::vector<Dual>& duals) const {
    Pair line{duals[0].point, duals[0].point};
    for (const Dual& dual : duals) {
      if (points_[line.p] == points_[line.q]) line.q = dual.point;
      if (orientation(points_[line.p], points_[line.q], points_[dual.point]) != 0) return std::nullopt;
    }
    return line;
  }

  /// Records the pair's line if it is crowded. Its counts are right whenever its slope is in the range and it
  /// holds the median. Otherwise they may be wrong, which costs a needless evaluation at worst.
  void examine(Pair pair, const std::vector<Dual>& duals, int below) {
    Point p = points_[pair.p];
    Point q = points_[pair.q];
    if (steep_ ? p.y < q.y : q.x < p.x) std::swap(p, q);  // Now lesser projections are on the right.
    on_line_.clear();
    for (const Dual& dual : duals) {
      const int side = orientation(p, q, points_[dual.point]);
      if (side == 0) on_line_.push_back(dual.point);
      below += static_cast<int>(side < 0);
    }
    const int on = count_of(on_line_);
    const int bound = std::min(below, n_ - below - on) + on - 2;
    if (bound <= half_ceiling(n_)) return;
    compact_sort(on_line_.begin(), on_line_.end(), [&](int a, int b) {
      return std::pair{points_[a], a} < std::pair{points_[b], b};
    });
    CrowdedLine& line =
        found_.try_emplace({on_line_.front(), on_line_.back()}, CrowdedLine{{}, 0}).first->second;
    line.bound = std::max(line.bound, bound);
    if (on > count_of(line.points)) line.points = on_line_;
  }

  Points points_;
  Heartbeat& heartbeat_;
  int n_;
  bool steep_ = false;
  double spent_ = 0;
  std::vector<std::vector<Dual>> levels_;
  std::vector<double> lows_;
  std::vector<double> highs_;
  std::vector<int> on_line_;
  Selector select_;
  std::map<Pair, CrowdedLine> found_;
};

}  // namespace

std::optional<std::vector<CrowdedLine>> crowded_halving_lines(Plane& plane, Heartbeat& heartbeat) {
  MedianWalk walk(plane, heartbeat);
  if (!walk.walk(plane.lift(), false) || !walk.walk(plane.lift(), true)) return std::nullopt;
  return walk.lines();
}

void report_depth_ceiling(Plane& plane, Search& search, Heartbeat& heartbeat) {
  if (search.measure() != Measure::depth || !search.options.on_progress) return;
  const auto lines = crowded_halving_lines(plane, heartbeat);
  if (lines) search.heartbeat.ceiling = lines->empty() ? half_ceiling(plane.size()) : lines->front().bound;
}

}  // namespace diskdepth
