#pragma once

#include <cstdint>
#include <vector>

#include "diskdepth/problem.hpp"

namespace diskdepth {

/// A set of unordered pairs, at one bit for each.
class PairSet {
 public:
  explicit PairSet(int n) : words_(row_of(n)) {}

  bool contains(Pair pair) const { return (words_[word_of(pair)] & bit_of(pair)) != 0; }
  /// Says whether the pair is new.
  bool insert(Pair pair) {
    const bool is_new = !contains(pair);
    words_[word_of(pair)] |= bit_of(pair);
    return is_new;
  }

  /// Requires ascending points.
  void insert_all_pairs_of(const std::vector<int>& points) {
    std::vector<std::uint64_t> earlier;
    for (const int q : points) {
      earlier.resize(q / 64 + 1);
      for (std::size_t w = 0; w < earlier.size(); ++w) words_[row_of(q) + w] |= earlier[w];
      earlier.back() |= 1ULL << (q % 64);
    }
  }

 private:
  /// Row q has q / 64 + 1 words, for the pairs whose greater point is q.
  static std::size_t row_of(std::size_t q) { return (q / 64 + 1) * (q - q / 64 * 32); }
  static std::size_t word_of(Pair pair) { return row_of(pair.sorted().q) + pair.sorted().p / 64; }
  static std::uint64_t bit_of(Pair pair) { return 1ULL << (pair.sorted().p % 64); }

  std::vector<std::uint64_t> words_;
};

}  // namespace diskdepth
