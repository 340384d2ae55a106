#include "shallow/search.hpp"

#include "geometry/scaling.hpp"
#include "plane/plane.hpp"
#include "search/floors.hpp"
#include "shallow/annealer.hpp"
#include "shallow/constructions.hpp"

namespace diskdepth {
namespace {

/// The points about their box's centre, on a grid that reaches `half_size` from it.
std::vector<Point> fitted(Points points, double half_size) {
  const Box box = bounds(points);
  const double unit = unit_scale(max_norm(box.half_size()));
  const double scale = half_size / std::max(max_norm(box.half_size()) * unit, 1.0);
  std::vector<Point> result(points.begin(), points.end());
  for (Point& p : result) p = on_grid((p - box.center()) * unit * scale);
  return result;
}

class ShallowSearch {
 public:
  ShallowSearch(const ShallowGoal& goal, Points start, const ProgressCallback& on_progress)
      : goal_(goal),
        start_(start),
        random_(goal.seed),
        heartbeat_(on_progress),
        annealer_(goal.measure, random_, heartbeat_) {}

  ShallowSet run() {
    // Nobody knows how long an attempt should be, so they grow.
    double effort = 10;
    for (int attempt = 0; !succeeds(attempt, static_cast<std::int64_t>(effort * goal_.size * goal_.size));
         ++attempt) {
      effort = std::min(effort * 1.3, 400.0);
    }
    int value = value_in_general_position(points_, goal_.measure, heartbeat_).value();
    shrink(value);
    value = value_in_general_position(points_, goal_.measure, heartbeat_).value();
    return {std::move(points_), value};
  }

 private:
  static constexpr double kRoomyGrid = Excess::kLargestCoordinate / 8;

  bool succeeds(int attempt, std::int64_t moves) {
    const int n = goal_.size;
    if (attempt % 8 == 0 && !start_.empty()) {
      const bool is_integral = std::all_of(start_.begin(), start_.end(), [](Point p) {
        return p == on_grid(p) && max_norm(p) <= Excess::kLargestCoordinate;
      });
      points_.assign(start_.begin(), start_.end());
      if (!is_integral) points_ = fitted(start_, kRoomyGrid);
      // Whole multiples keep the set as it is, and give it room to move.
      const Box box = bounds(points_);
      const double largest = std::max({max_norm(box.low), max_norm(box.high), 1.0});
      points_ = scaled(points_, std::max(1.0, std::floor(kRoomyGrid / largest)));
    } else if (attempt % 16 == (start_.empty() ? 0 : 1)) {
      points_ = fitted(quarter_construction(n), Excess::kLargestCoordinate);
    } else {
      // One or two points are left over, or there are that many too many.
      const int size = random_.below(3) == 0 ? (n + 2) / 3 * 3 : n;
      scatter_in_threes(size);
      if (annealer_.run(points_, goal_.target, {moves, 0.45, 0.15, size / 3 * 3}) > n) return false;
    }
    resize();
    return annealer_.run(points_, goal_.target, {moves / 2}) == 0;
  }

  Point within(double half_size) { return Point{2 * random_.unit() - 1, 2 * random_.unit() - 1} * half_size; }

  void scatter_in_threes(int size) {
    points_.clear();
    for (int i = 0; i < size; ++i) {
      const bool is_left_over = i >= size / 3 * 3;
      points_.push_back(on_grid(is_left_over ? within(kRoomyGrid / 4096)
                                : i % 3 == 0 ? within(kRoomyGrid)
                                             : third_turn(points_.back())));
    }
  }

  /// Dropping a point never makes a pair deeper. A new one goes between two others.
  void resize() {
    const auto any = [&] { return points_.begin() + random_.below(count_of(points_)); };
    while (count_of(points_) > goal_.size) points_.erase(any());
    while (count_of(points_) < goal_.size) {
      const Point from = *any();
      const Point to = *any();
      points_.push_back(on_grid(lerp(from, to, 0.1) * 0.99 + within(1000)));
    }
  }

  /// Takes ever coarser grids, for as long as a short search mends what rounding breaks.
  void shrink(int value) {
    const int n = goal_.size;
    double half_size = max_norm(bounds(points_).half_size());
    for (const double factor : {0.25, 0.7}) {
      while (true) {
        const double next = std::floor(half_size * factor);
        std::vector<Point> coarser = fitted(points_, next);
        const Schedule mending{
            std::min(20L * n * n, 3'000'000L / n), 0.12, 0.05, 0, {{-next, -next}, {next, next}}};
        if (next < 2 || annealer_.run(coarser, value, mending) > 0) break;
        points_ = std::move(coarser);
        half_size = next;
      }
    }
  }

  ShallowGoal goal_;
  Points start_;
  Random random_;
  Heartbeat heartbeat_;
  Annealer annealer_;
  std::vector<Point> points_;
};

int best_depth(Points points) {
  Plane plane(points);
  int depth = 0;
  for (int p = 0; p < plane.size(); ++p) {
    for (int q = 0; q < p; ++q) {
      if (plane.is_pair({p, q})) depth = std::max(depth, plane.profile({p, q}).value(Measure::depth));
    }
  }
  return depth;
}

void check_size(int size) {
  if (size > kMostShallowPoints)
    throw Error("too-large", "The search for shallow sets is limited to 200 points.");
  if (size < 3) throw Error("too-few-points", "The search for shallow sets needs three points or more.");
}

}  // namespace

ShallowSet find_shallow_set(const ShallowGoal& goal, Points start, const ProgressCallback& on_progress) {
  check_size(goal.size);
  if (goal.measure == Measure::diametral)
    throw Error("not-applicable", "The search for shallow sets is for depth and balanced depth.");
  if (goal.target < floor_for_some_pair({goal.size, goal.size * (goal.size - 1L) / 2}, goal.measure))
    throw Error("bad-option", "No set in general position is below the floor.");
  return ShallowSearch(goal, start, on_progress).run();
}

std::vector<Point> make_shallower(const Scene& scene, int moves, std::uint64_t seed) {
  check_size(count_of(scene.points));
  const Box box = bounds(scene.points);
  const double scale = unit_scale(max_norm(box.half_size())) * 1024;
  const Point origin = on_grid(box.center() * scale);
  std::vector<Point> points = scene.points;
  for (Point& p : points) p = on_grid(p * scale) - origin;
  const Box grid = bounds(points);
  const int depth = best_depth(scene.points);
  Random random(seed);
  Heartbeat heartbeat;
  Annealer(Measure::depth, random, heartbeat)
      .run(points, depth - 1, {.moves = moves, .box = grid, .gap = max_norm(grid.half_size()) / 16});
  for (Point& p : points) p = (p + origin) / scale;
  return best_depth(points) <= depth ? points : scene.points;
}

}  // namespace diskdepth
