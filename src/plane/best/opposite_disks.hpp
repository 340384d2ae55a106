#pragma once

#include "geometry/predicates.hpp"
#include "plane/best/candidates.hpp"

namespace diskdepth {

/// A point after an inversion, where each half-plane is a disk or the outside of one. Its coordinates may be
/// off by a dozen roundings of their sum.
struct Image {
  Point at;
  int point;
  double size = std::abs(at.x) + std::abs(at.y);  ///< That sum, before the images were moved.
};

/// Encloses y - s x for all slopes s in a range within [-1, 1] (bound 11 of docs/rounding.md).
Interval height_of(const Image& image, double from, double to);

/// Turns two opposite witnesses round the images, in about n log n if the bar is near half of them. A point
/// is ordinary if one of the two always holds it, and no pair of ordinary points beats the bar (Lemma 6).
///
/// Points without an image are in no witness, and their pairs are left out. If it gives up, nothing is ruled
/// out.
PairBounds turn_opposite_disks(Search& search, std::vector<Image> images);

}  // namespace diskdepth
