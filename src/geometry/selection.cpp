#include "geometry/selection.hpp"

#include <array>
#include <bit>
#include <cassert>

#include "geometry/random.hpp"

namespace diskdepth {
namespace {

// Any pivot gives the same value. For many values a better one is worth a sample.
constexpr int kLeastForSample = 400;
constexpr int kPivotSample = 24;

/// By index, since a choice between doubles is a branch in WebAssembly, and these would often be missed.
double median_of_three(double a, double b, double c) {
  const int a_is_outer = static_cast<int>((a < b) == (a < c));
  return std::array{a, b, c}[a_is_outer + (a_is_outer & static_cast<int>((a < b) != (b < c)))];
}

/// A pivot just past `rank`, towards the middle, so that the part that is kept is small.
double choose_pivot(const double* values, int size, int rank, unsigned salt) {
  const auto at = [&](unsigned i) {
    return values[(static_cast<std::uint64_t>((i + salt) * 0x9e3779b1U) * static_cast<unsigned>(size)) >>
                  32U];
  };
  if (size < kLeastForSample) return median_of_three(at(0), at(1), at(2));
  std::array<double, kPivotSample> sample{};
  for (unsigned i = 0; i < sample.size(); ++i) sample[i] = at(i);
  const int place = static_cast<int>(1.0 * kPivotSample * rank / size);
  std::stable_sort(sample.begin(), sample.end());
  return sample[place + (place < kPivotSample / 2 ? 1 : -1)];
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
  for (unsigned salt = 1;; salt += kPivotSample) {
    const double pivot = choose_pivot(from, size, rank, salt);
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

void sort_by_upper_half(std::vector<std::uint64_t>& words, std::vector<std::uint64_t>& scratch) {
  constexpr std::size_t kFew = 128;
  if (words.size() < kFew) {
    // Each word's place is the number of words before it: quadratic, but with no branch, and stable.
    std::array<std::int32_t, kFew> keys{};
    const int size = static_cast<int>(words.size());
    for (int i = 0; i < size; ++i) keys[i] = static_cast<std::int32_t>((words[i] >> 32U) ^ 0x80000000U);
    scratch.resize(words.size());
    for (int i = 0; i < size; ++i) {
      int place = 0;
      for (int j = 0; j < size; ++j)
        place += static_cast<int>(keys[j] < keys[i]) |
                 (static_cast<int>(keys[j] == keys[i]) & static_cast<int>(j < i));
      scratch[place] = words[i];
    }
    words.swap(scratch);
    return;
  }
  scratch.resize(words.size());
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
