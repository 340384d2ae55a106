#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// Quickselect whose inner loop has no branch to mispredict. Keep one to reuse its buffers.
class Selector {
 public:
  /// The value of 0-based `rank` in ascending order. Requires rank < size and no NaN.
  double operator()(std::span<const double> values, int rank);

 private:
  std::vector<double> less_;
  std::vector<double> greater_;
};

/// Sorts words whose lower 32 bits ascend already.
void sort_by_upper_half(std::vector<std::uint64_t>& words);

/// 0, 1, ..., n - 1.
inline std::vector<int> all_indices(int n) {
  std::vector<int> indices(n);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

/// All indices below n, or `most` of them: one at random from each of as many equal runs.
std::vector<int> sample_of(int n, int most);

/// For each point, the least index with its position.
std::vector<int> first_copies(Points points);

inline bool has_copies(Points points) { return first_copies(points) != all_indices(count_of(points)); }

/// Which points share a position.
struct Copies {
  explicit Copies(Points points) : firsts(first_copies(points)), counts(points.size()) {
    for (const int first : firsts) ++counts[first];
  }

  /// How many points have this one's position.
  int at(int point) const { return counts[firsts[point]]; }

  std::vector<int> firsts;
  std::vector<int> counts;  ///< At each position's first point.
};

}  // namespace diskdepth
