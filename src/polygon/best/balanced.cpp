// The optimum of balanced depth in a polygon. A pair beats the bar only if its disks at both walls hold about
// half, and a sweep round the walls lists the few that do. Witnesses then strike them off in bulk.
// These are Lemmas 11, 12, 1 and 2.
#include "geometry/selection.hpp"
#include "polygon/bisector/local_sweep.hpp"
#include "polygon/bisector/wall_sweep.hpp"
#include "polygon/methods.hpp"
#include "search/pair_set.hpp"

namespace diskdepth {
namespace {

/// A point's distances from both ends of a piece of wall.
struct Ranked {
  double before;
  double after;
  int point;
};

/// Visits the places in `order`, which is by `before`, of each two points that swap or tie along the piece.
/// Sorting by insertion into the other end's order meets just those.
template <class Visit>
void for_each_meeting(const std::vector<Ranked>& order, double margin, Heartbeat& heartbeat,
                      const Visit& visit) {
  std::vector<int> by_after(order.size());
  for (int i = 0; i < count_of(order); ++i) {
    const Ranked& moved = order[i];
    int place = i;
    for (; place > 0 && order[by_after[place - 1]].after > moved.after; --place)
      by_after[place] = by_after[place - 1];
    by_after[place] = i;
    while (place > 0 && order[by_after[place - 1]].after > moved.after - margin) --place;
    heartbeat.tick(8 + i - place);
    for (; place <= i; ++place) {
      if (moved.before - order[by_after[place]].before > margin) visit(i, by_after[place]);
    }
    for (int j = i - 1; j >= 0 && moved.before - order[j].before <= margin; --j) visit(i, j);
  }
}

class MostBalanced {
 public:
  MostBalanced(Room& room, Search& search)
      : room_(room),
        search_(search),
        n_(room.size()),
        all_(all_indices(n_)),
        tree_(room, all_, search.heartbeat),
        exits_(n_) {}

  /// Early rounds take only pairs that are nearly even at both walls. They are few, and raise the bar.
  /// Any steps would do, since the last round takes all pairs above the bar.
  void run() {
    for (int slack = 1; !search_.is_done(); slack = search_.tuning.widening * slack + n_ / 200) {
      const int threshold = std::max(search_.bar(), half_ceiling(n_) - slack);
      search_.heartbeat.begin_phase(search_.heartbeat.progress.fraction,
                                    (1 - search_.heartbeat.progress.fraction) / 2);
      list_pairs_above(threshold);
      for (const double listed = count_of(open_); !open_.empty() && !search_.is_done();) {
        std::swap(open_[search_.random.below(count_of(open_))], open_.back());
        const Pair pair = open_.back();
        open_.pop_back();
        settle(pair);
        search_.heartbeat.set_fraction(1 - count_of(open_) / listed);
      }
      if (!search_.is_satisfied()) search_.tighten_bound(std::max(threshold, search_.bar()));
    }
  }

 private:
  void list_pairs_above(int threshold) {
    PairSet once(n_);
    PairSet twice(n_);
    std::vector<Ranked> order;
    open_.clear();
    const int first_rank = threshold + 1;
    const int last_rank = n_ - 1 - first_rank;
    for_each_wall_piece(room_, first_rank, last_rank, search_.heartbeat, [&](const WallPiece& piece) {
      order.clear();
      for (int i = 0; i < count_of(piece.points); ++i)
        order.push_back({piece.before[i], piece.after[i], piece.points[i]});
      std::stable_sort(order.begin(), order.end(), [](const Ranked& a, const Ranked& b) {
        return std::tie(a.before, a.point) < std::tie(b.before, b.point);
      });
      const double margin = room_.margin(order.back().before + order.back().after);
      // A point's rank changes by no more than the points that it meets, which is far tighter than the piece.
      std::vector<int> meetings(order.size());
      for_each_meeting(order, margin, search_.heartbeat, [&](int i, int j) { ++meetings[i], ++meetings[j]; });
      int kept = 0;
      for (int i = 0; i < count_of(order); ++i) {
        const int rank = piece.nearer + i;
        if (rank + meetings[i] >= first_rank && rank - meetings[i] <= last_rank) order[kept++] = order[i];
      }
      order.resize(kept);
      for_each_meeting(order, margin, search_.heartbeat, [&](int i, int j) {
        const Pair pair = Pair{order[i].point, order[j].point}.sorted();
        if (!search_.admits(pair) || twice.contains(pair)) return;
        if (once.contains(pair)) open_.push_back(pair);
        (once.contains(pair) ? twice : once).insert(pair);
      });
    });
    search_.rule_out(Rule::wall, threshold, [&](Pair pair) { return !twice.contains(pair); });
  }

  /// One disk through a pair, and what it surely allows.
  struct Trial {
    Site center;
    int value;
    bool is_too_full;
  };

  Trial trial_at(const Bisector& bisector, double position) {
    const Bisector::Place place = bisector.place_at(position);
    const Site center = bisector.site(place);
    const double radius = bisector.disk(place).radius;
    const Census census = take_census(room_, tree_, center, radius, n_ / 2);
    const int maybe_inside = census.count + count_of(census.rim) - 2;
    const int maybe_outside = n_ - census.count - 2;
    return {center, std::min(maybe_inside, maybe_outside), maybe_outside < maybe_inside};
  }

  /// A few disks refute most pairs, for much less than a sweep.
  void settle(Pair pair) {
    const int steps = search_.tuning.disks_tried;
    search_.heartbeat.tick(16 * n_ + count_of(open_));
    const Bisector& bisector = room_.bisector(pair);
    const double length = bisector.position(bisector.joint(bisector.size()));
    const bool do_witnesses_pay = struck_ > search_.tuning.good_witness;
    Trial worst = trial_at(bisector, bisector.position(bisector.middle()));
    for (int step = 0; step <= steps && (worst.value > search_.bar() || do_witnesses_pay); ++step) {
      const Trial trial = trial_at(bisector, length * step / steps);
      if (trial.value < worst.value) worst = trial;
    }
    if (worst.value > search_.bar()) {
      const Profile profile = room_.profile(pair);
      search_.try_profile(profile);
      worst = trial_at(bisector, profile.attaining_position(Measure::balanced));
    }
    const int bar = search_.bar();
    if (bar + 2 < n_ && !search_.is_done()) {
      distances_ = room_.distances_from(worst.center, all_);
      std::fill(exits_.begin(), exits_.end(), std::nullopt);
      const double radius = select_(distances_, worst.is_too_full ? n_ - 3 - bar : bar + 2);
      const auto is_held = [&](Pair other) {
        return worst.is_too_full
                   ? is_held_outside(other, worst.center, radius)
                   : std::max(distances_[other.p], distances_[other.q]) < radius - room_.margin(radius);
      };
      struck_ = static_cast<int>(std::erase_if(open_, is_held));
      search_.rule_out(worst.is_too_full ? Rule::outside : Rule::witness, bar, is_held,
                       {worst.center.at, radius});
    }
    search_.rule_out(Rule::counted, bar, pair);
  }

  /// A disk that misses at most bar + 2 points grows until it passes through two of them, as its centre backs
  /// away from the nearer. Unlike in the plane, it may meet a wall first, and then it proves nothing.
  bool is_held_outside(Pair pair, const Site& center, double radius) {
    const auto [near, far] = distances_[pair.p] < distances_[pair.q] ? pair : Pair{pair.q, pair.p};
    const double margin = room_.margin(distances_[far]);
    if (distances_[near] < radius + 4 * margin || distances_[far] < distances_[near] + margin) return false;
    if (!exits_[near]) exits_[near] = exit_behind(center, near);
    const auto [exit, reach] = *exits_[near];
    return room_.distance(far, exit) < reach - room_.margin(reach);
  }

  /// Where the path from a point to the centre, drawn on, meets a wall, and its length to there.
  std::pair<Site, double> exit_behind(const Site& center, int point) const {
    const Site exit = room_.polygon().shoot(center, center.at - room_.reach(point, center).at);
    const double reach = room_.distance(point, exit);
    const bool is_straight_on =
        reach > distances_[point] + distance(center.at, exit.at) - room_.margin(distances_[point]);
    return {exit, is_straight_on ? reach : 0};
  }

  Room& room_;
  Search& search_;
  int n_;
  std::vector<int> all_;
  SiteTree tree_;
  std::vector<Pair> open_;
  int struck_ = 0;  ///< By the last witness.
  std::vector<double> distances_;
  std::vector<std::optional<std::pair<Site, double>>> exits_;
  Selector select_;
};

}  // namespace

void search_most_balanced(Room& room, Search& search) { MostBalanced(room, search).run(); }

}  // namespace diskdepth
