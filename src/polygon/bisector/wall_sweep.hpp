#pragma once

#include "polygon/room.hpp"
#include "search/heartbeat.hpp"

namespace diskdepth {

/// A part of one wall. Two points swap their order of distance at most once along it (Lemma 12).
struct WallPiece {
  Site from;
  Site to;
  std::vector<int> points;     ///< All that may have one of the ranks somewhere on it, or tie with one.
  int nearer;                  ///< How many others are nearer than those everywhere on it.
  std::vector<double> before;  ///< The points' distances from `from`.
  std::vector<double> after;   ///< And from `to`.
};

/// Goes round the polygon in pieces so short that few points can have a rank of distance, counted from 0,
/// from `first_rank` to `last_rank`. Every bisector has two ends on the walls, so this meets each pair whose
/// disks at an end hold about so many.
void for_each_wall_piece(Room& room, int first_rank, int last_rank, Heartbeat& heartbeat,
                         const std::function<void(const WallPiece&)>& visit);

}  // namespace diskdepth
