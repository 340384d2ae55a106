#pragma once

#include <optional>

#include "search/profile.hpp"

namespace diskdepth {

/// Points with a notion of distance: the plane, or the inside of a polygon. Not safe to share between
/// threads.
class Setting {
 public:
  /// `scale` is the power of two by which the input is multiplied.
  explicit Setting(double scale) : scale(scale) {}
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;
  virtual ~Setting() = default;

  /// The points, times `scale`. Disks are in the input's own coordinates.
  virtual Points points() const = 0;
  virtual bool is_geodesic() const = 0;
  virtual Profile profile(Pair pair) = 0;
  /// The disk through the pair at one of its profile's positions.
  virtual Disk disk_at(Pair pair, double position) = 0;
  virtual int diametral_count(Pair pair) = 0;
  /// If the two are too close to be swept, a bound on their value in every measure.
  virtual std::optional<int> bound_if_too_close(Pair /*pair*/) { return std::nullopt; }
  /// Lets the setting prepare what pays only when most pairs will be visited.
  virtual void expect_many_pairs() {}

  int size() const { return count_of(points()); }
  /// From the coordinates of `points()` back to the input's.
  Disk to_input(const Disk& disk) const { return {disk.center / scale, disk.radius / scale}; }
  bool is_pair(Pair pair) const { return points()[pair.p] != points()[pair.q]; }

  const double scale;
};

}  // namespace diskdepth
