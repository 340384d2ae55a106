#pragma once

#include <vector>

#include "diskdepth/problem.hpp"

namespace diskdepth {

/// How far the pairs of a set of integer points exceed a target, kept up to date as points move.
///
/// Each pair keeps one disk through it and the number of points inside. While that is within the target the
/// pair needs no sweep, so a move costs about n^2. Centres are rounded, so an excess of 0 must be checked.
class Excess {
 public:
  /// Keeps products of differences exact.
  static constexpr double kLargestCoordinate = 0x1p25;

  struct Move {
    int point;
    Point to;
  };

  Excess(std::vector<Point> points, Measure measure, int target);

  const std::vector<Point>& points() const { return points_; }
  /// The sum over all pairs.
  int total() const { return total_; }
  /// One of the pairs above the target. Requires total() > 0.
  Pair offender(std::uint64_t draw) const { return disks_[offenders_[draw % offenders_.size()]].pair; }

  /// Makes the moves, unless the weighted total would rise by more than `allowed` or a moved point would lie
  /// on a line with two others.
  bool try_moves(std::span<const Move> moves, double allowed);
  /// Makes the present offenders weigh more, and older ones less, which leads out of local minima.
  void blame_offenders();

 private:
  struct KeptDisk {
    Pair pair;
    float position = 0;  ///< A point x is inside when (x - p) . (x - q) <= position * cross(q - p, x - p).
    int inside = 0;
  };

  int excess_of(const KeptDisk& disk) const;
  /// False if the pair shares its line with a third point.
  bool recount(KeptDisk& disk) const;
  void sweep(KeptDisk& disk);
  bool judge_moves(std::span<const Move> moves, double allowed);
  void take_stock();

  std::vector<Point> points_;
  bool balanced_;
  int target_;
  int total_ = 0;
  std::vector<KeptDisk> disks_;
  std::vector<KeptDisk> next_;
  std::vector<float> weights_;
  std::vector<int> offenders_;
  std::vector<Move> undo_;
  std::vector<char> has_moved_;
  std::vector<float> keys_;
  std::vector<int> changes_;
};

}  // namespace diskdepth
