#pragma once

#include <array>
#include <cstdint>

#include "diskdepth/problem.hpp"
#include "geometry/spread.hpp"

namespace diskdepth {

/// The planes through two lifted points, which are the circles through the pair. The plane of slope t has the
/// normal up - t side, which points out of its disk. As t grows, the disks go from one half-plane to the
/// other.
struct Pencil {
  Pencil(const Spread& spread, Pair pair);

  /// Whether the image is that of one of the pair, or of a copy.
  bool is_end(Vector at) const { return sum_norm(at - p) * sum_norm(at - q) == 0; }

  Vector p;
  Vector q;
  Vector along;
  Vector side;
  Vector up;
};

/// Sweeps a pair's pencil through a cloud of points.
///
/// Each point crosses the turning plane once, at an angle that goes into a bucket. The running sum over the
/// buckets is the weight at their walls. Inside a bucket the weight falls by at most the points that leave
/// there, so only buckets that could beat the best wall are sorted, and the time is about linear. It rounds,
/// so no proof rests on it: it proposes a witness, which is then counted, or a pair, which is then swept
/// exactly.
class PencilSweep {
 public:
  struct Estimate {
    int value;      ///< The pair's, among the cloud's points.
    Vector normal;  ///< Points out of the half-space that attains it.
  };

  PencilSweep(const Spread& spread, Measure measure)
      : spread_(spread), balanced_(measure == Measure::balanced) {}

  /// `cloud` is the spread's, or a sample of it. The value may be too high by `tolerance`.
  Estimate operator()(Pair pair, const Cloud& cloud, int tolerance = 0);

 private:
  /// The changes within one range of angles.
  struct Bucket {
    std::array<int, 2> changes;  ///< The points that enter, and those that leave.
    int weight_before;
    int is_open;  ///< Whether its events are sorted.
  };

  const Spread& spread_;
  bool balanced_;
  std::vector<std::uint64_t> events_;
  std::vector<Bucket> buckets_;
};

}  // namespace diskdepth
