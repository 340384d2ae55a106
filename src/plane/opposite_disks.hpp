#pragma once

#include "plane/candidates.hpp"

namespace diskdepth {

/// A point in coordinates where, for any a, b and c, a x + b y + bend <= c is a disk or the outside of one.
/// Each number may be off by a dozen roundings of their sum.
struct Image {
  Point at;
  double bend;
  int point;
};

/// Turns two opposite witnesses round the images, in about n log n if the bar is near half of them. A point
/// is plain if one of the two always holds it. Two plain points then share a witness somewhere: otherwise the
/// directions that hold each would part the circle into two open sets.
///
/// Points without an image are in no witness and get no prospects. Where it fails, nothing is ruled out.
Prospects turn_opposite_disks(Search& search, std::vector<Image> images);

}  // namespace diskdepth
