#include "search/floors.hpp"

namespace diskdepth {
namespace {

int largest_within(const Population& population, Measure measure, double allowed) {
  int k = 0;
  while (k < half_ceiling(population.points) &&
         static_cast<double>(pairs_below(population, measure, k + 1)) <= allowed) {
    ++k;
  }
  return k;
}

}  // namespace

std::int64_t pairs_below(const Population& population, Measure measure, std::int64_t k) {
  const std::int64_t n = population.points;
  // Of the three pairs on a circle, at most two are red-blue.
  if (!population.geodesic) return (population.bichromatic ? 2 : 3) * k * (n - k - 1);
  return measure == Measure::balanced ? 7 * k * n - 6 * k * (k + 1) : 3 * k * n - 5 * k * (k + 1) / 2;
}

Population population_of(const Scene& scene, bool bichromatic) {
  const std::int64_t n = count_of(scene.points);
  const std::int64_t reds = std::count(scene.colors.begin(), scene.colors.end(), Color::red);
  return {count_of(scene.points), bichromatic ? reds * (n - reds) : n * (n - 1) / 2, !scene.polygon.empty(),
          bichromatic};
}

int floor_by_count(const Population& population, Measure measure) {
  return largest_within(population, measure, static_cast<double>(population.pairs - 1));
}

int floor_for_some_pair(const Population& population, Measure measure) {
  if (measure == Measure::diametral && !population.bichromatic) return floor_of_a_third(population.points);
  return floor_by_count(population, measure);
}

int floor_for_share(const Population& population, Measure measure, double alpha) {
  // The nudge undoes the rounding of a decimal alpha, so that 0.9 of 270 pairs leaves 27 and not 26.99.
  const auto pairs = static_cast<double>(population.pairs);
  return largest_within(population, measure, std::min((1 - alpha) * pairs + pairs * 0x1p-52, pairs - 1));
}

int draws_for_risk(double alpha, double risk) {
  constexpr int kMostDraws = 10'000'000;
  int draws = 1;
  double miss = 1 - alpha;
  for (; miss > risk && draws < kMostDraws; ++draws) miss *= 1 - alpha;
  return draws;
}

}  // namespace diskdepth
