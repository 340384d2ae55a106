#include "polygon/methods.hpp"
#include "polygon/paper/sweep.hpp"

namespace diskdepth {
namespace {

/// Radii this close are equal, as in `tie_tolerance`. It only chooses the pairs, which are then counted.
constexpr double kSameRadius = 0x1p-40;

struct Candidate {
  Support support;
  Site center;
  double radius = kInfinity;
};

/// The smallest disk around two to four points. It is centred midway between two, or at the centre of three.
Candidate smallest_around(Room& room, const std::vector<int>& few) {
  Candidate best;
  const auto consider = [&](Pair pair, int third, Bisector::Place place) {
    const Site center = room.bisector(pair).site(place);
    double radius = 0;
    for (const int x : few) radius = std::max(radius, room.distance(x, center));
    // Pairs come first and win ties, so that three points of support surround their centre.
    if (radius < best.radius * (1 - kSameRadius / 4))
      best = {{pair, third, room.to_input({center.at, radius})}, center, radius};
  };
  for (const bool triples : {false, true}) {
    for (int a = 0; a < count_of(few); ++a) {
      for (int b = 0; b < a; ++b) {
        const Pair pair{few[a], few[b]};
        if (!room.is_pair(pair)) continue;
        if (!triples) consider(pair, -1, room.bisector(pair).middle());
        for (int c = 0; c < b && triples; ++c) {
          if (const auto center = center_of_three(room, pair, few[c])) consider(pair, few[c], *center);
        }
      }
    }
  }
  return best;
}

std::pair<int, double> farthest_from(Room& room, const Site& site) {
  std::pair<int, double> farthest{0, -1};
  for (int x = 0; x < room.size(); ++x) {
    const double distance = room.distance(x, site);
    if (distance > farthest.second) farthest = {x, distance};
  }
  return farthest;
}

}  // namespace

Support smallest_enclosing_disk(Room& room, Search& search) {
  // The problem is LP-type. Pivot on the farthest point until none is outside; the radius grows each time.
  Candidate current = smallest_around(room, {0, farthest_from(room, room.site(0)).first});
  while (true) {
    search.record(current.support.step());
    search.heartbeat.tick(8 * room.size());
    const auto [farthest, distance] = farthest_from(room, current.center);
    if (distance <= current.radius * (1 + kSameRadius)) return current.support;
    std::vector<int> few{current.support.pair.p, current.support.pair.q, farthest};
    if (current.support.third >= 0) few.push_back(current.support.third);
    const Candidate next = smallest_around(room, few);
    if (next.radius <= current.radius) return next.support;
    current = next;
  }
}

void search_enclosing(Room& room, Search& search) {
  try_diametral_disks(smallest_enclosing_disk(room, search), search);
}

}  // namespace diskdepth
