#include "plane/best/opposite_disks.hpp"

#include <array>
#include <cassert>

#include "geometry/predicates.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

class Turn {
 public:
  Turn(Search& search, PairBounds& pair_bounds)
      : search_(search),
        pair_bounds_(pair_bounds),
        lows_(search.size()),
        highs_(search.size()),
        levels_(search.tuning.turn_depth + 1) {}

  /// Each disk may hold `capacities` more than the points that were dropped for being inside it. Gives up,
  /// and says so, far beyond the usual cost.
  bool descend(std::span<const Image> images, double from, double to, std::array<int, 2> capacities,
               int depth) {
    const int size = count_of(images);
    search_.heartbeat.tick(size);
    if ((spent_ += size) > search_.tuning.turn_budget * search_.size()) return false;
    for (int i = 0; i < size; ++i) {
      const auto [low, high] = height_of(images[i], from, to);
      std::tie(lows_[i], highs_[i]) = std::pair{low, high};
    }
    assert(capacities[0] >= 0 && capacities[1] >= 0);  // No witness holds more than it may.
    // One witness holds the points below a rank of height, and the other those above one.
    const Interval lower = height_of_rank(capacities[0], size);
    const Interval upper = height_of_rank(size - 1 - capacities[1], size);
    std::vector<Image>& kept = levels_[depth];
    kept.clear();
    bool is_open = false;
    for (int i = 0; i < size; ++i) {
      const std::array is_inside{lower.low > highs_[i], lows_[i] > upper.high};
      const bool is_known =
          (is_inside[0] || lows_[i] > lower.high) && (is_inside[1] || highs_[i] < upper.low);
      const bool stays = depth < search_.tuning.turn_depth && !is_known;
      if (!is_inside[0] && !is_inside[1]) {
        bool& is_exceptional = pair_bounds_[images[i].point].is_exceptional;
        is_exceptional = is_exceptional || !stays;
        is_open = is_open || !is_exceptional;
      }
      if (stays) kept.push_back(images[i]);
      for (const int disk : {0, 1}) capacities[disk] -= static_cast<int>(!stays && is_inside[disk]);
    }
    const double cut = from / 2 + to / 2;
    return !is_open ||
           (descend(kept, from, cut, capacities, depth + 1) && descend(kept, cut, to, capacities, depth + 1));
  }

 private:
  Interval height_of_rank(int rank, int size) {
    if (rank < 0 || rank >= size)
      return rank < 0 ? Interval{-kInfinity, -kInfinity} : Interval{kInfinity, kInfinity};
    return {select_(std::span(lows_).first(size), rank), select_(std::span(highs_).first(size), rank)};
  }

  Search& search_;
  PairBounds& pair_bounds_;
  std::vector<double> lows_;
  std::vector<double> highs_;
  std::vector<std::vector<Image>> levels_;
  Selector select_;
  double spent_ = 0;
};

}  // namespace

Interval height_of(const Image& image, double from, double to) {
  const Point at = image.at;
  const double middle = at.y - (from + to) / 2 * at.x;
  const double error = 64 * kRoundoff * image.size + kUnderflow;
  const double reach = std::abs(at.x) * (to - from) / 2 + error;
  return {middle - reach, middle + reach};
}

PairBounds turn_opposite_disks(Search& search, std::vector<Image> images) {
  PairBounds pair_bounds(search.size(), {false, -1, -1});
  std::vector<Point> places;
  for (const auto& [at, point, size] : images) {
    if (!(size < 1e300)) return PairBounds(search.size());
    pair_bounds[point] = {.with_ordinary = search.bar()};
    places.push_back(at);
  }
  // Moving all the images changes no order. About their middle, their heights vary least over a range of
  // slopes.
  const Image middle{bulk_of(places).center};
  for (Image& image : images) image = {image.at - middle.at, image.point, image.size + middle.size};
  Turn turn(search, pair_bounds);
  const int capacity = search.bar() + 2;
  for (int quarter = 0; quarter < 2; ++quarter) {
    if (!turn.descend(images, -1, 1, {capacity, capacity}, 0)) return PairBounds(search.size());
    for (Image& image : images) image.at = left_normal(image.at);
  }
  const auto is_ordinary = [&](int i) {
    return pair_bounds[i].with_ordinary >= 0 && !pair_bounds[i].is_exceptional;
  };
  search.rule_out(Rule::opposite, search.bar(),
                  [&](Pair pair) { return is_ordinary(pair.p) && is_ordinary(pair.q); });
  return pair_bounds;
}

}  // namespace diskdepth
