#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "search/problem.hpp"

namespace diskdepth {

/// Part of the curve where |x - a| + weight_a = |x - b| + weight_b: straight when the weights are equal,
/// else a branch of the hyperbola with foci a and b.
struct BisectorPiece {
  Point from;
  Point to;
  Point a;
  Point b;
  double weight_a = 0;
  double weight_b = 0;
};

/// A Voronoi diagram of order k. Which edges exist is exact; coordinates are rounded.
struct Diagram {
  /// A bisector segment of weight k - 1, running from the left of p->q to its right, where p < q.
  struct Edge {
    Pair pair;
    int from = -1;                     ///< A vertex, or -1 at infinity.
    int to = -1;                       ///< A vertex, or -1 at infinity.
    std::array<int, 2> cells{-1, -1};  ///< The cells on p's side and on q's, when cells are asked for.
  };

  std::vector<Point> vertices;
  std::vector<Edge> edges;
  std::vector<std::vector<int>> cells;             ///< Each cell's k sites, ascending.
  std::vector<std::vector<BisectorPiece>> pieces;  ///< In a polygon, the course of each edge.
};

/// Numbers the cells of a diagram as its edges name them.
class CellIndex {
 public:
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
    return numbers_.try_emplace(sites_, count_of(numbers_)).first->second;
  }

  std::unordered_map<std::vector<int>, int, Hash> numbers_;
  std::vector<int> sites_;
};

}  // namespace diskdepth
