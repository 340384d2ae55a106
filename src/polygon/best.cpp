#include "geometry/selection.hpp"
#include "polygon/geodesic_sweep.hpp"
#include "polygon/methods.hpp"

namespace diskdepth {
namespace {

/// One bit for each ordered pair.
class PairMatrix {
 public:
  explicit PairMatrix(int n) : words_((n + 63) / 64), bits_(words_ * n) {}

  bool contains(Pair pair) const { return ((bits_[pair.p * words_ + pair.q / 64] >> (pair.q % 64)) & 1U) != 0; }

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
  BestPair(Room& room, Search& search) : room_(room), search_(search), ruled_out_(room.size()), distances_(room.size()) {}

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
    const Bisector& bisector = room_.bisector(pair);
    if (search_.measure() == Measure::diametral) {
      if (holds_more_than_bar(pair, bisector.middle())) search_.try_pair(pair);
      return;
    }
    for (const Bisector::Place end : {bisector.joint(0), bisector.joint(bisector.size())}) {
      const int weight = count_inside(room_, pair, end);
      if (weight <= search_.bar()) return strike_around(pair, bisector.site(end));
      // Points on the rim at the very end may be outside just before it, so only those strictly inside count.
      if (search_.measure() == Measure::balanced && room_.size() - 2 - weight <= search_.bar() &&
          room_.size() - nearer_than(bisector.site(end), bisector.disk(end).radius) - 2 <= search_.bar()) {
        return;
      }
    }
    const Profile profile = room_.profile(pair);
    const int value = profile.value(search_.measure());
    search_.record({.kind = StepKind::tried, .pair = pair, .value = value, .bar = search_.best_value()});
    search_.offer(pair, value);
    strike_around(pair, bisector.site(bisector.place_at(profile.attaining_position(Measure::depth))));
  }

  bool holds_more_than_bar(Pair pair, Bisector::Place place) {
    const Viewpoint viewpoint(room_, room_.bisector(pair), place);
    int may_miss = room_.size() - 2 - (search_.bar() + 1);
    for (int x = 0; x < room_.size() && may_miss >= 0; ++x) {
      may_miss -= static_cast<int>(x != pair.p && x != pair.q && !viewpoint.holds(x));
    }
    return may_miss >= 0;
  }

  /// Well above the tie tolerance, so that no tie can overturn what a witness shows.
  static double margin(const Site& center, double radius) { return 0x1p-30 * (radius + max_norm(center.at)); }

  int nearer_than(const Site& center, double radius) {
    int count = 0;
    for (int x = 0; x < room_.size(); ++x) count += static_cast<int>(room_.distance(x, center) < radius - margin(center, radius));
    return count;
  }

  /// A disk with at most bar + 2 points shrinks until it passes through any two of them: it rules out them all.
  void strike_around(Pair pair, const Site& center) {
    const int n = room_.size();
    if (search_.bar() + 2 >= n) return;
    for (int x = 0; x < n; ++x) distances_[x] = room_.distance(x, center);
    const double next = select_(distances_, search_.bar() + 2);
    std::vector<int> held;
    for (int x = 0; x < n; ++x) {
      if (distances_[x] < next - margin(center, next)) held.push_back(x);
    }
    ruled_out_.insert_all_pairs_of(held);
    search_.record({.kind = StepKind::pruned,
                    .pair = pair,
                    .bar = search_.bar(),
                    .count = count_of(held) * (count_of(held) - 1) / 2,
                    .disk = room_.to_input({center.at, next - margin(center, next)})});
  }

  Room& room_;
  Search& search_;
  PairMatrix ruled_out_;
  std::vector<double> distances_;
  Selector select_;
};

}  // namespace

void search_best(Room& room, Search& search) { BestPair(room, search).run(); }

}  // namespace diskdepth
