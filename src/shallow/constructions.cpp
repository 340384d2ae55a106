#include "shallow/constructions.hpp"

#include <array>
#include <numbers>

namespace diskdepth {
namespace {

constexpr Point kTop{0, std::numbers::sqrt3 / 2};
constexpr Point kRight{0.5, 0};
constexpr Point kLeft{-0.5, 0};
constexpr Point kInner{0, 0.3};

/// The start of a parabola between two corners.
struct Arc {
  Point from;
  Point towards;
  double share;  ///< Of the way.
  double bulge;  ///< To the left.
};

std::vector<Point> along_arcs(std::span<const Arc> arcs, int n) {
  std::vector<Point> points;
  for (int group = 0; group < count_of(arcs); ++group) {
    const auto [from, towards, share, bulge] = arcs[group];
    const int size = (n + group) / count_of(arcs);
    for (int i = 1; i <= size; ++i) {
      const double t = share * i / size;
      points.push_back(from + (towards - from) * t + left_normal(towards - from) * (bulge * t * (1 - t)));
    }
  }
  return points;
}

}  // namespace

std::vector<Point> quarter_construction(int n) {
  static constexpr std::array<Arc, 4> kArcs{{{kTop, kInner, 0.1, 0.3},
                                             {kRight, kInner, 0.05, -0.05},
                                             {kLeft, kRight, 0.05, -0.05},
                                             {kInner, kLeft, 0.05, 0.3}}};
  return along_arcs(kArcs, n);
}

std::vector<Point> third_construction(int n) {
  static constexpr std::array<Arc, 3> kArcs{
      {{kTop, kRight, 0.2, 0.1}, {kRight, kLeft, 0.21, 0.11}, {kLeft, kTop, 0.22, 0.12}}};
  return along_arcs(kArcs, n);
}

}  // namespace diskdepth
