#pragma once

#include <array>

#include "geometry/lanes.hpp"
#include "plane/best/ring_tree.hpp"
#include "search/diametral_search.hpp"

namespace diskdepth {

/// The diametral disks of all pairs from two nodes.
class DiametralDisks {
 public:
  /// Requires that no difference of coordinates overflows.
  DiametralDisks(const RingTree::Node& p, const RingTree::Node& q, const Disk& ring);

  /// `inside` means inside some disk, which for one pair is the disk. Smaller nodes may say otherwise.
  Containment judge(const RingTree::Node& node) const;

 private:
  Containment judge_by_boxes(const Box& box) const;
  Containment judge_by_ring(const RingTree::Node& node, const RingTree::Node& end) const;

  const RingTree::Node& p_;
  const RingTree::Node& q_;
  double scale_ = 1;             ///< Keeps the powers of huge pairs finite.
  double noise_;                 ///< What twice the precision leaves of a power's error, or 0 without a ring.
  std::array<Lanes, 2> sums_{};  ///< The least and the greatest p + q, from the ring's centre.
};

}  // namespace diskdepth
