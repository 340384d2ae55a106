#include "geometry/selection.hpp"
#include "polygon/methods.hpp"

namespace diskdepth {
namespace {

/// One bit for each ordered pair.
class PairMatrix {
 public:
  explicit PairMatrix(int n) : words_((n + 63) / 64), bits_(words_ * n) {}

  bool contains(Pair pair) const {
    return ((bits_[pair.p * words_ + pair.q / 64] >> (pair.q % 64)) & 1U) != 0;
  }

  void insert_all_pairs_of(const std::vector<int>& points) {
    std::vector<std::uint64_t> row(words_);
    for (const int q : points) row[q / 64] |= 1ULL << (q % 64);
    for (const int p : points) {
      for (std::size_t w = 0; w < words_; ++w) bits_[p * words_ + w] |= row[w];
    }
  }

 private:
  std::size_t words_;
  std::vector<std::uint64_t> bits_;
};

class BestPair {
 public:
  BestPair(Room& room, Search& search)
      : room_(room), search_(search), ruled_out_(room.size()), distances_(room.size()) {
    for (const Point corner : room.polygon().ring()) extent_ = std::max(extent_, max_norm(corner));
  }

  void run() {
    const int n = room_.size();
    // Random pairs first: they raise the bar, and their witnesses are spread over the whole polygon.
    const auto consider = [&](Pair pair) {
      if (search_.admits(pair) && !ruled_out_.contains(pair)) settle(pair);
      return !search_.is_done();
    };
    for (int draw = 0; draw < 2 * n && !search_.is_done(); ++draw) {
      const int p = search_.random.below(n);
      consider({p, search_.random.below(n)});
    }
    if (!search_.is_done() && for_each_pair(search_, consider)) search_.conclude();
  }

 private:
  void settle(Pair pair) {
    search_.heartbeat.tick(8 * room_.size());
    if (search_.measure() == Measure::diametral) {
      if (!fails_at_midpoint(pair)) search_.try_pair(pair);
      return;
    }
    if (fails_at_a_wall(pair)) return;
    const Profile profile = room_.profile(pair);
    const int before = search_.best_value();
    search_.record({.kind = StepKind::tried, .pair = pair, .value = search_.offer(profile), .bar = before});
    const Bisector& bisector = room_.bisector(pair);
    strike_around(pair, bisector.site(bisector.place_at(profile.attaining_position(Measure::depth))));
  }

  /// Far above the tie tolerance and the error of a centre, so that neither can overturn a bound.
  double margin(double radius) const { return 0x1p-30 * (radius + extent_); }

  /// Whether the diametral disk surely misses too many points. It needs no bisector.
  bool fails_at_midpoint(Pair pair) {
    const auto [from, to, middle] = room_.map_of(pair.p)->halfway_to(room_.site(pair.q));
    const Point aside = left_normal(to - from) * (0x1p-44 * extent_ / distance(from, to));
    std::optional<Site> center = room_.polygon().locate(middle + aside);
    if (!center) center = room_.polygon().locate(middle - aside);
    if (!center) return false;
    const double radius = std::max(room_.distance(pair.p, *center), room_.distance(pair.q, *center));
    int may_miss = room_.size() - 2 - (search_.bar() + 1);
    for (int x = 0; x < room_.size() && may_miss >= 0; ++x)
      may_miss -= static_cast<int>(room_.distance(x, *center) > radius + margin(radius));
    return may_miss < 0;
  }

  /// Whether a disk at an end of the bisector surely holds too few points, or too many. It needs no bisector.
  bool fails_at_a_wall(Pair pair) {
    const Triangulation& polygon = room_.polygon();
    const auto p = room_.map_of(pair.p);
    const auto q = room_.map_of(pair.q);
    const std::vector<int> sides = corner_sides(*p, *q, polygon);
    for (int wall = 0; wall < count_of(sides); ++wall) {
      if (sides[wall] * sides[wall + 1 < count_of(sides) ? wall + 1 : 0] >= 0) continue;
      const int t = polygon.triangle_on_wall(wall);
      const auto& corners = polygon.triangles()[t].corners;
      const Site end = crossing_on_side(polygon, *p, *q, t,
                                        corners[0] == wall   ? 0
                                        : corners[1] == wall ? 1
                                                             : 2);
      const double radius = room_.distance(pair.p, end);
      int surely_inside = 0;
      int maybe_inside = -2;
      for (int x = 0; x < room_.size(); ++x) {
        const double beyond = room_.distance(x, end) - radius;
        surely_inside += static_cast<int>(beyond < -margin(radius));
        maybe_inside += static_cast<int>(beyond <= margin(radius));
      }
      if (maybe_inside <= search_.bar()) strike_around(pair, end);
      const bool too_full =
          search_.measure() == Measure::balanced && room_.size() - 2 - surely_inside <= search_.bar();
      if (maybe_inside <= search_.bar() || too_full) return true;
    }
    return false;
  }

  /// A disk with at most bar + 2 points shrinks until it passes through any two of them: it rules out them
  /// all.
  void strike_around(Pair pair, const Site& center) {
    const int n = room_.size();
    if (search_.bar() + 2 >= n) return;
    for (int x = 0; x < n; ++x) distances_[x] = room_.distance(x, center);
    const double next = select_(distances_, search_.bar() + 2);
    std::vector<int> held;
    for (int x = 0; x < n; ++x) {
      if (distances_[x] < next - margin(next)) held.push_back(x);
    }
    ruled_out_.insert_all_pairs_of(held);
    search_.record({.kind = StepKind::pruned,
                    .pair = pair,
                    .bar = search_.bar(),
                    .count = count_of(held) * (count_of(held) - 1) / 2,
                    .disk = room_.to_input({center.at, next - margin(next)})});
  }

  Room& room_;
  Search& search_;
  PairMatrix ruled_out_;
  std::vector<double> distances_;
  Selector select_;
  double extent_ = 0;
};

}  // namespace

void search_best(Room& room, Search& search) { BestPair(room, search).run(); }

}  // namespace diskdepth
