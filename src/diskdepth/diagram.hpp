#pragma once

#include <vector>

#include "problem.hpp"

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

}  // namespace diskdepth
