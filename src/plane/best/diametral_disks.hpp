#pragma once

#include <array>

#include "plane/best/ring_tree.hpp"

namespace diskdepth {

/// The diametral disks of all pairs from two nodes.
class DiametralDisks {
 public:
  enum class Verdict : std::uint8_t {
    outside,  ///< Of all the disks.
    inside,   ///< Of some disk, which for one pair is the disk. Smaller nodes may say otherwise.
    open
  };

  /// Requires that no difference of coordinates overflows.
  DiametralDisks(const RingTree::Node& p, const RingTree::Node& q, const Disk& ring);

  /// Where the node's points are.
  Verdict judge(const RingTree::Node& node) const;

 private:
  Verdict judge_by_boxes(const Box& box) const;
  Verdict judge_by_ring(const RingTree::Node& node, const RingTree::Node& end) const;

  const RingTree::Node& p_;
  const RingTree::Node& q_;
  double scale_;                 ///< Keeps the powers of huge pairs finite.
  double noise_;                 ///< What twice the precision leaves of a power's error, or 0 without a ring.
  std::array<Lanes, 2> sums_{};  ///< The least and the greatest p + q, from the ring's centre.
};

}  // namespace diskdepth
