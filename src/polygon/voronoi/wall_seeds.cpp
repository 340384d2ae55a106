#include "polygon/voronoi/wall_seeds.hpp"

#include "geometry/selection.hpp"
#include "polygon/bisector/wall_sweep.hpp"

namespace diskdepth {
namespace {

/// Only guards the stack. Each level finds a tie of its own, and a piece has few points.
constexpr int kDeepest = 400;

class WallSeeds {
 public:
  WallSeeds(Room& room, int k, Heartbeat& heartbeat) : room_(room), k_(k), heartbeat_(heartbeat) {}

  void search(const WallPiece& piece) {
    between(piece, stop_at(piece, piece.from, piece.before), stop_at(piece, piece.to, piece.after), 0);
  }

  std::set<Pair> pairs;

 private:
  struct Stop {
    Site site;
    std::vector<double> distances;
    std::vector<int> sides;  ///< -1 among the k nearest, +1 beyond them, 0 where a tie leaves that open.
    double margin;
  };

  Stop stop_at(const WallPiece& piece, const Site& site, std::vector<double> distances) {
    Stop stop{site, std::move(distances)};
    heartbeat_.tick(8 * count_of(piece.points));
    const double last_in = select_(stop.distances, k_ - 1 - piece.nearer);
    const double first_out = select_(stop.distances, k_ - piece.nearer);
    stop.margin = room_.margin(first_out);
    std::vector<int> tied;
    for (int i = 0; i < count_of(piece.points); ++i) {
      const double away = stop.distances[i];
      stop.sides.push_back(away < first_out - stop.margin ? -1 : away > last_in + stop.margin ? 1 : 0);
      if (stop.sides.back() != 0 || room_.is_later_copy(piece.points[i])) continue;
      for (const int other : tied) pairs.insert(Pair{other, piece.points[i]}.sorted());
      tied.push_back(piece.points[i]);
    }
    return stop;
  }

  /// The k nearest change between two stops just when two points change sides. Where those two tie is the
  /// next stop.
  void between(const WallPiece& piece, const Stop& a, const Stop& b, int depth) {
    for (int i = 0; i < count_of(a.sides) && depth < kDeepest; ++i) {
      if (room_.is_later_copy(piece.points[i])) continue;
      for (int j = 0; j < count_of(a.sides) && a.sides[i] < 1 && b.sides[i] > -1; ++j) {
        if (!swap_between(a, b, i, j)) continue;
        const Site tie = room_.polygon().turning_point(a.site, b.site.at, [&](const Site& x) {
          return excess(room_.reach(piece.points[i], x), room_.reach(piece.points[j], x), x.at) < 0;
        });
        const Stop middle = stop_at(piece, tie, room_.distances_from(tie, piece.points));
        between(piece, a, middle, depth + 1);
        return between(piece, middle, b, depth + 1);
      }
    }
  }

  /// A tie that was just found is far within an eighth of the margin, so it is not found again.
  static bool swap_between(const Stop& a, const Stop& b, int i, int j) {
    return a.sides[i] < a.sides[j] && b.sides[i] > b.sides[j] &&
           a.distances[j] - a.distances[i] > a.margin / 8 && b.distances[i] - b.distances[j] > b.margin / 8;
  }

  Room& room_;
  int k_;
  Heartbeat& heartbeat_;
  Selector select_;
};

}  // namespace

std::set<Pair> pairs_that_meet_a_wall(Room& room, int k, Heartbeat& heartbeat) {
  WallSeeds seeds(room, k, heartbeat);
  for_each_wall_piece(room, k - 1, k, heartbeat, [&](const WallPiece& piece) { seeds.search(piece); });
  return std::move(seeds.pairs);
}

}  // namespace diskdepth
