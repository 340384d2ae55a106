#include "geometry/selection.hpp"
#include "polygon/methods.hpp"
#include "search/pair_set.hpp"

namespace diskdepth {
namespace {

class DeepestPair {
 public:
  DeepestPair(Room& room, Search& search)
      : room_(room), search_(search), ruled_out_(room.size()), all_(all_indices(room.size())) {}

  void run() {
    const int n = room_.size();
    // Random pairs first: they raise the bar, and their witnesses are spread over the whole polygon.
    // Any number of draws would do, since every pair is considered afterwards.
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
    if (fails_at_a_wall(pair)) return;
    const Profile profile = room_.profile(pair);
    search_.try_profile(profile);
    const Bisector& bisector = room_.bisector(pair);
    strike_around(bisector.site(bisector.place_at(profile.attaining_position(Measure::depth))));
  }

  /// Whether a disk at an end of the bisector surely holds too few points. It needs no bisector (Lemma 11).
  bool fails_at_a_wall(Pair pair) {
    const Triangulation& polygon = room_.polygon();
    const auto p = room_.map_of(pair.p);
    const auto q = room_.map_of(pair.q);
    const std::vector<int> sides = corner_sides(*p, *q, polygon);
    for (int wall = 0; wall < count_of(sides); ++wall) {
      if (sides[wall] * sides[wall + 1 < count_of(sides) ? wall + 1 : 0] >= 0) continue;
      const int t = polygon.triangle_on_wall(wall);
      const auto& corners = polygon.triangles()[t].corners;
      const auto side = std::find(corners.begin(), corners.end(), wall) - corners.begin();
      const Site end = crossing_on_side(polygon, *p, *q, t, static_cast<int>(side));
      const double radius = room_.distance(pair.p, end);
      int maybe_inside = -2;
      for (const double away : room_.distances_from(end, all_))
        maybe_inside += static_cast<int>(away <= radius + room_.margin(radius));
      if (maybe_inside > search_.bar()) continue;
      strike_around(end);
      search_.rule_out(Rule::wall, maybe_inside, pair);
      return true;
    }
    return false;
  }

  /// Rules out the pairs in the largest disk about the centre that surely has at most bar + 2 points (Lemma
  /// 1).
  void strike_around(const Site& center) {
    const int n = room_.size();
    if (search_.bar() + 2 >= n) return;
    const std::vector<double> distances = room_.distances_from(center, all_);
    const double next = select_(distances, search_.bar() + 2);
    std::vector<int> held;
    for (int x = 0; x < n; ++x) {
      if (distances[x] < next - room_.margin(next)) held.push_back(x);
    }
    ruled_out_.insert_all_pairs_of(held);
    const auto holds = [&](int x) { return std::binary_search(held.begin(), held.end(), x); };
    search_.rule_out(Rule::witness, search_.bar(), [&](Pair pair) { return holds(pair.p) && holds(pair.q); },
                     {center.at, next - room_.margin(next)});
  }

  Room& room_;
  Search& search_;
  PairSet ruled_out_;
  std::vector<int> all_;
  Selector select_;
};

}  // namespace

void search_deepest(Room& room, Search& search) { DeepestPair(room, search).run(); }

}  // namespace diskdepth
