// The shallowest large sets that we know: six short arcs, with threefold symmetry. See docs/shallow.md.
#pragma once

#include <array>
#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// For u from 0 to 1, the curve from + u (to - from), pushed left by u (1 - u) (bulge + skew (2u - 1)) times
/// that chord. For v from -1 to 1, the gaps between its points go as exp(growth v + swell v^2).
struct CubicArc {
  Point from;
  Point to;
  double bulge = 0;
  double skew = 0;
  double growth = 0;
  double swell = 0;
};

/// 2k + 1 points on one arc and k + 1 on another, three times over.
struct SixArcs {
  int k = 0;
  CubicArc major;
  CubicArc minor;

  int size() const { return 9 * k + 6; }
  /// The first third of the points, then the same turned by a third, and by two thirds.
  std::vector<Point> points() const;
};

/// No pair of these has a depth above 2k. tests/bench/fit_arcs.cpp finds such rows. The last is the set of
/// certificate.json.
inline constexpr auto kFittedArcs = std::to_array<SixArcs>({
    {4,
     {{0, 1}, {0.0225284, 1.0449149}, 0.0067078, 0.0020563, 0.7364, -5.1804},
     {{0.047827, 0.6270452}, {0.0460436, 0.6394979}, 0.0245558, 0.0585018, 5.1101, -0.0958}},
    {6,
     {{0, 1}, {0.0214137, 1.0452256}, 0.0026238, 0.0016353, 2.429, -2.5671},
     {{0.0615756, 0.6468714}, {0.0593524, 0.6635718}, 0.0122171, 0.0530188, 4.5239, 0.6961}},
    {14,
     {{0, 1}, {0.0299864, 1.0615113}, 0.0110399, 0.0030105, 0.6862, -3.537},
     {{0.0639686, 0.6908376}, {0.0622001, 0.7016254}, -0.0198518, 0.0172425, 3.9615, 1.896}},
    {44,
     {{0, 1}, {0.0323663, 1.0662104}, 0.012951, 0.0036031, 0.6574, -3.2279},
     {{0.0645684, 0.6923481}, {0.0628202, 0.7030671}, -0.0223591, 0.0158799, 3.9615, 1.8063}},
});

}  // namespace diskdepth
