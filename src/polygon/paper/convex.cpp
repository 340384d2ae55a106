#include <set>

#include "polygon/methods.hpp"

namespace diskdepth {

// When pairs are drawn beside the walk. Every pair is counted, so these cannot make a value wrong.
constexpr int kLongWalk = 16;
constexpr int kManyPoints = 200;

void search_convex(Room& room, Search& search) {
  require_convex_position(room, search.heartbeat);
  // The farthest-point diagram is a tree through the centre of the smallest enclosing disk. Walk it from
  // there. A bisector ends at the wall, so the sizes of an edge's two sides say too little: evaluate its pair
  // exactly.
  const int n = room.size();
  const int floor = floor_of_a_third(n);
  std::vector<Pair> queue;
  std::set<Pair> seen;
  const auto enqueue = [&](Pair pair) {
    if (room.is_pair(pair) && seen.insert(pair.sorted()).second) queue.push_back(pair.sorted());
  };
  for (const Pair pair : smallest_enclosing_disk(room, search).pairs()) enqueue(pair);
  const int target = search.options.at_least.value_or(floor);
  for (int next = 0; next < count_of(queue) && search.best_value() < std::max(target, 0); ++next) {
    // Where the walk is long, deep pairs are usually many, and a draw finds one sooner.
    const int p = search.random.below(n);
    const Pair drawn{p, search.random.below(n)};
    if (next >= kLongWalk && n > kManyPoints && room.is_pair(drawn)) search.try_pair(drawn);
    const Pair pair = queue[next];
    const Profile profile = room.profile(pair);
    search.offer(profile);
    search.heartbeat.tick(8 * n);
    const int edge = static_cast<int>(std::find(profile.weights.begin(), profile.weights.end(), n - 2) -
                                      profile.weights.begin());
    if (edge == profile.segments()) continue;
    search.record({.kind = StepKind::farthest,
                   .pair = pair,
                   .value = profile.value(Measure::depth),
                   .bar = floor,
                   .order = n - 1,
                   .disk = room.disk_at(pair, profile.position_in(edge))});
    for (int x = 0; x < n; ++x) {
      const Stay stay = profile.stays[x];
      const bool ends_edge =
          (edge > 0 && stay.crosses_at(edge)) || (edge + 1 < profile.segments() && stay.crosses_at(edge + 1));
      if (!ends_edge) continue;
      enqueue({pair.p, x});
      enqueue({pair.q, x});
    }
  }
}

}  // namespace diskdepth
