#pragma once

#include <unordered_map>

#include "diskdepth/diagram.hpp"

namespace diskdepth {

/// Numbers the cells of a diagram as they are named.
class CellIndex {
 public:
  int size() const { return count_of(numbers_); }
  /// Enters the cell if it is new. Its sites ascend. Repeated points can leave a cell with no edge to name
  /// it.
  int number_of(const std::vector<int>& sites) {
    return numbers_.try_emplace(sites, count_of(numbers_)).first->second;
  }

  /// The cells on both sides of an edge whose disks hold `inside`, which is ascending.
  std::array<int, 2> cells_beside(Pair pair, const std::vector<int>& inside) {
    return {cell_with(inside, pair.p), cell_with(inside, pair.q)};
  }

  std::vector<std::vector<int>> release() {
    std::vector<std::vector<int>> cells(numbers_.size());
    while (!numbers_.empty()) {
      auto entry = numbers_.extract(numbers_.begin());
      cells[entry.mapped()] = std::move(entry.key());
    }
    return cells;
  }

 private:
  struct Hash {
    std::size_t operator()(const std::vector<int>& sites) const {
      std::size_t hash = 0;
      for (const int site : sites) hash = (hash ^ (hash >> 15U)) * 0x9e3779b1U + site;
      return hash;
    }
  };

  int cell_with(const std::vector<int>& inside, int site) {
    sites_ = inside;
    sites_.insert(std::lower_bound(sites_.begin(), sites_.end(), site), site);
    return number_of(sites_);
  }

  std::unordered_map<std::vector<int>, int, Hash> numbers_;
  std::vector<int> sites_;
};

}  // namespace diskdepth
