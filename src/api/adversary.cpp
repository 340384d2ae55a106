#include "api/studies.hpp"
#include "api/validation.hpp"
#include "plane/plane.hpp"

namespace diskdepth {
namespace {

struct Score {
  int deepest = 0;
  /// Each pair adds 4 to the power of its depth, so that emptying the top level shows as progress.
  double energy = 0;
};

Score score_of(Points points) {
  Plane plane(points);
  Score score;
  for (int p = 0; p < plane.size(); ++p) {
    for (int q = 0; q < p; ++q) {
      const int depth = plane.is_pair({p, q}) ? plane.profile({p, q}).value(Measure::depth) : plane.size();
      score.deepest = std::max(score.deepest, depth);
      score.energy += std::ldexp(1.0, 2 * depth);
    }
  }
  return score;
}

}  // namespace

std::vector<Point> make_shallower(const Scene& scene, int moves, std::uint64_t seed) {
  check_scene(scene);
  constexpr int kMostToMove = 60;
  if (count_of(scene.points) > kMostToMove)
    throw Error("too-large", "The local search is limited to 60 points.");
  Random random(seed);
  const Box box = bounds(scene.points);
  std::vector<Point> points = scene.points;
  std::vector<Point> best = points;
  Score score = score_of(points);
  Score best_score = score;
  for (int move = 0; move < moves; ++move) {
    Point& moved = points[random.below(count_of(points))];
    const Point before = moved;
    const double reach = std::ldexp(2 * max_norm(box.half_size()), -random.below(6));
    moved = before + Point{random.unit() - 0.5, random.unit() - 0.5} * reach;
    const Score next = box.contains(moved) ? score_of(points) : Score{0, kInfinity};
    // Slightly worse moves are taken too, less and less often, to get out of local minima.
    if (next.energy > score.energy * (1 + 0.06 * random.unit() * (moves - move) / moves)) {
      moved = before;
      continue;
    }
    score = next;
    if (std::tie(score.deepest, score.energy) < std::tie(best_score.deepest, best_score.energy)) {
      best = points;
      best_score = score;
    }
  }
  return best;
}

}  // namespace diskdepth
