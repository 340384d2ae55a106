#include "shallow/annealer.hpp"

#include <numbers>

#include "plane/plane.hpp"

namespace diskdepth {

Point third_turn(Point p) { return p * -0.5 + left_normal(p) * (std::numbers::sqrt3 / 2); }

std::optional<int> value_in_general_position(Points points, Measure measure, Heartbeat& heartbeat) {
  Plane plane(points);
  int value = 0;
  for (int p = 0; p < plane.size(); ++p) {
    for (int q = 0; q < p; ++q) {
      if (!plane.is_pair({p, q})) return std::nullopt;
      heartbeat.tick(plane.size());
      const Profile profile = plane.profile({p, q});
      if (profile.segments() < plane.size() - 1) return std::nullopt;  // Each other point has its own centre.
      value = std::max(value, profile.value(measure));
    }
  }
  return value;
}

/// Shallow sets are thin arcs within arcs. So a step is measured by the way to a neighbour, near or far, and
/// is often much shorter across that way than along it.
Excess::Move Annealer::propose(const Excess& excess) {
  const std::vector<Point>& points = excess.points();
  const int n = count_of(points);
  int moved = random_.below(n);
  if (excess.total() > 0 && random_.below(5) < 2) {
    const Pair offender = excess.offender(random_.next());
    moved = random_.below(2) == 0 ? offender.p : offender.q;
  }
  const Point from = points[random_.below(10) == 0 ? random_.below(n) : moved];
  Point way{Excess::kLargestCoordinate * 4, 0};
  for (int draws = 1 << random_.below(6); draws > 0; --draws) {
    const Point other = points[random_.below(n)] - from;
    if (other != Point{} && dot(other, other) < dot(way, way)) way = other;
  }
  const double reach = 2.0 / (1 << random_.below(4));
  const double along = random_.unit() - 0.5;
  const double thinness = 1 << random_.below(7);
  const double across = (random_.unit() - 0.5) / thinness;
  return {moved, on_grid(from + (way * along + left_normal(way) * across) * reach)};
}

int Annealer::run(std::vector<Point>& points, int target, const Schedule& schedule) {
  const int n = count_of(points);
  Excess excess(points, measure_, target);
  std::vector<Excess::Move> moves;
  const auto is_allowed = [&](const Excess::Move& move) {
    const auto crowds = [&](const Point& other) {
      return &other != &excess.points()[move.point] && max_norm(other - move.to) < schedule.gap;
    };
    return schedule.box.contains(move.to) &&
           (schedule.gap == 0 || std::none_of(excess.points().begin(), excess.points().end(), crowds));
  };
  for (std::int64_t step = 0, next_check = 0; step <= schedule.moves; ++step) {
    if (excess.total() == 0 && step >= next_check) {
      points = excess.points();
      if (value_in_general_position(points, measure_, heartbeat_).value_or(n) <= target) return 0;
      next_check = step + 4L * n;
    }
    heartbeat_.tick(n * n / 4);
    const auto [moved, to] = propose(excess);
    moves.assign(1, {moved, to});
    Point image = to;
    for (int turn = 1; turn < 3 && moved < schedule.symmetric; ++turn) {
      image = third_turn(image);
      moves.push_back({moved / 3 * 3 + (moved + turn) % 3, on_grid(image)});
    }
    const double done = static_cast<double>(step) / static_cast<double>(schedule.moves + 1);
    const double temperature = schedule.first_temperature * (1 - done) + schedule.last_temperature * done;
    if (std::all_of(moves.begin(), moves.end(), is_allowed))
      excess.try_moves(moves, -temperature * count_of(moves) * std::log(1 - random_.unit()));
    if (step % (4L * n) == 0) excess.blame_offenders();
  }
  points = excess.points();
  return std::max(1, excess.total());
}

}  // namespace diskdepth
