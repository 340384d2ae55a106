// The values that the theorems promise in general position, as integers.
#pragma once

#include <cstdint>

#include "diskdepth/problem.hpp"

namespace diskdepth {

struct Population {
  int points = 0;
  std::int64_t pairs = 0;  ///< n(n-1)/2, or reds times blues.
  bool geodesic = false;
  bool bichromatic = false;
};

Population population_of(const Scene& scene, bool bichromatic);

/// In general position at most this many pairs have a value below k.
std::int64_t pairs_below(const Population& population, Measure measure, std::int64_t k);
/// The largest k for which those are not all the pairs.
int floor_by_count(const Population& population, Measure measure);
/// Some pair reaches this value.
int floor_for_some_pair(const Population& population, Measure measure);
/// At least the share `alpha` of the pairs reaches this value.
int floor_for_share(const Population& population, Measure measure, double alpha);
/// ceil(n/3) - 1: the depth in convex position, and the diametral count anywhere.
inline int floor_of_a_third(int n) { return (n + 2) / 3 - 1; }
/// No pair's depth exceeds this in general position, and no pair's balanced depth ever does.
inline int half_ceiling(int n) { return (n - 2) / 2; }
/// The fewest draws that all miss a share `alpha` of the pairs with probability `risk` at most.
int draws_for_risk(double alpha, double risk);

}  // namespace diskdepth
