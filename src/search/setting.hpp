#pragma once

#include "search/profile.hpp"

namespace diskdepth {

/// Points with a notion of distance: the plane, or the inside of a polygon. Not safe to share between
/// threads.
class Setting {
 public:
  Setting() = default;
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;
  virtual ~Setting() = default;

  /// The points, scaled by a power of two where that helps. Disks are in the input's own coordinates.
  virtual Points points() const = 0;
  virtual bool is_geodesic() const = 0;
  virtual Profile profile(Pair pair) = 0;
  /// The disk through the pair at one of its profile's positions.
  virtual Disk disk_at(Pair pair, double position) = 0;
  /// From the coordinates of `points()` back to the input's.
  virtual Disk to_input(const Disk& disk) const = 0;
  virtual int diametral_count(Pair pair) = 0;
  /// Lets the setting prepare what pays only when most pairs will be visited.
  virtual void expect_many_pairs() {}

  int size() const { return count_of(points()); }
  bool is_rescaled() const { return to_input(Disk{{}, 1}).radius != 1; }
  bool is_pair(Pair pair) const { return points()[pair.p] != points()[pair.q]; }
};

}  // namespace diskdepth
