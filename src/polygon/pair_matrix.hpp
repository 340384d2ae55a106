#pragma once

#include <cstdint>
#include <vector>

#include "search/problem.hpp"

namespace diskdepth {

/// One bit for each ordered pair.
class PairMatrix {
 public:
  explicit PairMatrix(int n) : words_((n + 63) / 64), bits_(words_ * n) {}

  bool contains(Pair pair) const {
    return ((bits_[pair.p * words_ + pair.q / 64] >> (pair.q % 64)) & 1U) != 0;
  }
  void insert(Pair pair) { bits_[pair.p * words_ + pair.q / 64] |= 1ULL << (pair.q % 64); }

  void insert_all_pairs_of(const std::vector<int>& points) {
    std::vector<std::uint64_t> row(words_);
    for (const int q : points) row[q / 64] |= 1ULL << (q % 64);
    for (const int p : points) {
      for (std::size_t w = 0; w < words_; ++w) bits_[p * words_ + w] |= row[w];
    }
  }

 private:
  std::size_t words_;
  std::vector<std::uint64_t> bits_;
};

}  // namespace diskdepth
