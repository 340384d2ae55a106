// The optimum of the diametral count in a polygon: branch and bound over pairs of balls. A path's midpoint
// moves at most half as fast as an end, so one slightly larger disk holds those of all pairs from two balls
// (Lemma 11).
#include "geometry/selection.hpp"
#include "polygon/methods.hpp"
#include "polygon/paths/site_tree.hpp"

namespace diskdepth {
namespace {

using Ball = SiteTree::Ball;

class FullestDiametral {
 public:
  FullestDiametral(Room& room, Search& search)
      : room_(room), search_(search), all_(room, all_indices(room.size()), search.heartbeat) {}

  void run() {
    if (search_.options.bichromatic) {
      const SiteTree reds(room_, search_.firsts(), search_.heartbeat);
      const SiteTree blues(room_, search_.seconds(), search_.heartbeat);
      branch(reds.root(), blues.root(), 1);
    } else {
      for (const Pair pair : smallest_enclosing_disk(room_, search_).pairs()) {
        if (search_.admits(pair) && !search_.is_done()) search_.try_pair(pair);
      }
      branch(all_.root(), all_.root(), 1);
    }
    if (!search_.is_satisfied()) search_.conclude();
  }

 private:
  /// Nothing where rounding leaves it outside the polygon.
  std::optional<Site> midpoint_of(Pair pair) {
    if (!room_.is_pair(pair)) return room_.site(pair.p);
    const auto [from, to, middle] = room_.map_of(pair.p)->halfway_to(room_.site(pair.q));
    const Point aside = left_normal(to - from) * (0x1p-14 * room_.margin(0) / distance(from, to));
    const std::optional<Site> center = room_.polygon().locate(middle + aside);
    return center ? center : room_.polygon().locate(middle - aside);
  }

  /// Whether all the balls' disks surely miss too many points.
  bool fails(const Ball& p, const Ball& q) {
    const std::optional<Site> center = midpoint_of({p.center, q.center});
    if (!center) return false;
    double radius = std::max(room_.distance(p.center, *center), room_.distance(q.center, *center));
    radius += p.radius + q.radius;
    radius += 2 * room_.margin(radius);
    int may_miss = room_.size() - 2 - (search_.bar() + 1);
    // Neighbouring pairs tend to miss the same points.
    int missed_again = 0;
    for (const Ball* ball : last_missed_) {
      if (room_.distance(ball->center, *center) - radius > ball->radius) missed_again += ball->size;
      if (missed_again > may_miss) return true;
    }
    int undecided = room_.size();
    std::vector<const Ball*> missed;
    queue_.assign(1, &all_.root());
    for (int next = 0; may_miss >= 0 && undecided > may_miss; ++next) {
      const Ball& ball = *queue_[next];
      const double beyond = room_.distance(ball.center, *center) - radius;
      if (beyond > ball.radius || beyond <= -ball.radius) {
        undecided -= ball.size;
        if (beyond <= ball.radius) continue;
        may_miss -= ball.size;
        missed.push_back(&ball);
      } else {
        const auto [first, second] = SiteTree::halves_of(ball);
        queue_.insert(queue_.end(), {first, second});
      }
    }
    search_.heartbeat.tick(100 + 8 * count_of(queue_));
    if (may_miss < 0) last_missed_ = std::move(missed);
    return may_miss < 0;
  }

  void branch(const Ball& p, const Ball& q, double share) {
    if (search_.is_done()) return;
    if (fails(p, q)) {
      search_.rule_out(Rule::balls, search_.bar(),
                       [&](Pair pair) { return SiteTree::holds(p, pair.p) && SiteTree::holds(q, pair.q); });
      return search_.heartbeat.set_fraction(done_ += share);
    }
    if (q.radius > p.radius || (p.size == 1 && q.size > 1)) return split(q, p, share);
    if (p.size > 1) return split(p, q, share);
    if (search_.admits({p.center, q.center})) search_.try_pair({p.center, q.center});
    done_ += share;
  }

  void split(const Ball& p, const Ball& q, double share) {
    auto [first, second] = SiteTree::halves_of(p);
    if (&p == &q) {
      branch(*first, *second, share / 2);
      branch(*first, *first, share / 4);
      return branch(*second, *second, share / 4);
    }
    // The farther half first, since large disks tend to be full.
    const auto reach = [&](const Ball* half) {
      return room_.distance(q.center, room_.site(half->center)) + half->radius;
    };
    if (reach(second) > reach(first)) std::swap(first, second);
    branch(q, *first, share / 2);
    branch(q, *second, share / 2);
  }

  Room& room_;
  Search& search_;
  SiteTree all_;
  std::vector<const Ball*> queue_;
  std::vector<const Ball*> last_missed_;  ///< Disjoint.
  double done_ = 0;
};

}  // namespace

void search_fullest_diametral(Room& room, Search& search) {
  room.keep_maps();  // Most points never need one.
  FullestDiametral(room, search).run();
}

}  // namespace diskdepth
