#include "geometry/selection.hpp"

#include <array>
#include <bit>
#include <cassert>

#include "geometry/random.hpp"

namespace diskdepth {
namespace {

/// By index, since a choice between doubles is a branch in WebAssembly, and these would often be missed.
double median_of_three(double a, double b, double c) {
  const int a_is_outer = static_cast<int>((a < b) == (a < c));
  return std::array{a, b, c}[a_is_outer + (a_is_outer & static_cast<int>((a < b) != (b < c)))];
}

}  // namespace

double Selector::operator()(std::span<const double> values, int rank) {
  assert(rank >= 0 && rank < static_cast<int>(values.size()));
  if (less_.size() <= values.size()) {
    less_.resize(values.size() + 1);
    greater_.resize(values.size() + 1);
  }
  const double* from = values.data();
  double* const less = less_.data();
  double* const greater = greater_.data();
  int size = static_cast<int>(values.size());
  // The i-th multiple of the golden ratio picks a value, so that no order of the input is bad.
  const auto at = [&](unsigned i) { return from[(std::uint64_t{i * 0x9e3779b1U} * size) >> 32U]; };
  for (unsigned draw = 1;; draw += 3) {
    const double pivot = median_of_three(at(draw), at(draw + 1), at(draw + 2));
    int below = 0;
    int above = 0;
    for (int i = 0; i < size; ++i) {
      const double value = from[i];
      less[below] = value;
      greater[above] = value;
      below += static_cast<int>(value < pivot);
      above += static_cast<int>(value > pivot);
    }
    if (rank < below) {
      from = less;
      size = below;
    } else if (rank >= size - above) {
      from = greater;
      rank -= size - above;
      size = above;
    } else {
      return pivot;
    }
  }
}

void sort_by_upper_half(std::vector<std::uint64_t>& words) {
  constexpr std::size_t kFew = 128;  // Too few to pay for the tables of a radix sort.
  if (words.size() < kFew) return std::sort(words.begin(), words.end());
  std::vector<std::uint64_t> scratch(words.size());
  for (unsigned shift = 32; shift < 64; shift += 11) {
    std::array<std::uint32_t, 2048> starts{};
    for (const std::uint64_t word : words) ++starts[(word >> shift) & 2047U];
    if (starts[(words[0] >> shift) & 2047U] == words.size()) continue;
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
    for (const std::uint64_t word : words) scratch[starts[(word >> shift) & 2047U]++] = word;
    words.swap(scratch);
  }
}

std::vector<int> sample_of(int n, int most) {
  std::vector<int> sample = all_indices(std::min(n, most));
  Random random(1);
  for (int& index : sample)
    index = n <= most ? index : static_cast<int>((index + random.unit()) / most * (n - 1));
  return sample;
}

std::vector<int> first_copies(Points points) {
  const auto mixed = [](double value, std::uint64_t with) {
    return Random(__builtin_bit_cast(std::uint64_t, value + 0.0) ^ with).next();
  };
  std::vector<int> table(std::bit_ceil(2 * points.size()), -1);
  std::vector<int> firsts(points.size());
  for (int i = 0; i < count_of(points); ++i) {
    std::size_t slot = mixed(points[i].x, mixed(points[i].y, 0)) & (table.size() - 1);
    while (table[slot] >= 0 && points[table[slot]] != points[i]) slot = (slot + 1) & (table.size() - 1);
    if (table[slot] < 0) table[slot] = i;
    firsts[i] = table[slot];
  }
  return firsts;
}

}  // namespace diskdepth
