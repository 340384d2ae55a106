// Points that all but share a circle. The diametral disk of a nearly antipodal pair holds one half of them or
// the other, and no boxes around the pair can tell which. So each half is bounded by itself (Lemma 10).
#pragma once

#include "plane/best/ring_tree.hpp"
#include "search/diametral_search.hpp"

namespace diskdepth {

class RoundSet {
 public:
  using Node = RingTree::Node;

  /// `powers` holds every point's power to the ring. The terms of `antipodal_` are bound 15 of
  /// docs/rounding.md.
  RoundSet(const Disk& ring, Interval powers)
      : ring_(ring),
        antipodal_(10 * std::max(-powers.low, powers.high) / (kStrip * ring.radius) +
                   32 * kRoundoff * (max_norm(ring.center) + ring.radius)) {}

  /// Whether the lemma holds for the pairs of two nodes that are not antipodal, and is likely to be of use.
  bool applies_to(const Node& p, const Node& q) const {
    return antipodal_ < kStrip * ring_.radius && may_be_antipodal(p, q) &&
           distance(p.box.center(), q.box.center()) - blur_of(p, q) > ring_.radius;
  }

  /// False only if no pair of the two nodes is antipodal.
  bool has_antipodes(const Node& p, const Node& q) const {
    if (!may_be_antipodal(p, q)) return false;
    if (q.width() > p.width()) return has_antipodes(q, p);
    return p.is_one_position() || has_antipodes(*halves_of(p).first, q) ||
           has_antipodes(*halves_of(p).second, q);
  }

  /// Says `outside` of nodes that lie beyond a strip along every line from p to q: on the left for `side` +1,
  /// and on the right for -1. An end that moves by a changes cross(q - p, x - p) by under 3 a r.
  auto judge_of(const Node& p, const Node& q, int side) const {
    const Point along = (q.box.center() - p.box.center()) * side;
    const double strip = 3 * ring_.radius * (blur_of(p, q) + kStrip * ring_.radius);
    return [along, strip, from = p.box.center()](const Node& node) {
      const Point half = node.box.half_size();
      const double height = cross(along, node.box.center() - from) - strip;
      const double reach = std::abs(along.x) * half.y + std::abs(along.y) * half.x;
      return height > reach     ? Containment::outside
             : height <= -reach ? Containment::inside
                                : Containment::open;
    };
  }

 private:
  /// The lemma's h, over the radius. A wider strip has more points, and a narrower makes more pairs
  /// antipodal.
  static constexpr double kStrip = 0x1p-15;

  static double blur_of(const Node& p, const Node& q) {
    return length(p.box.half_size()) + length(q.box.half_size());
  }

  bool may_be_antipodal(const Node& p, const Node& q) const {
    const Point slack{antipodal_, antipodal_};
    return Box{p.box.low + q.box.low - slack, p.box.high + q.box.high + slack}.contains(ring_.center * 2);
  }

  Disk ring_;
  double antipodal_;  ///< A pair is antipodal if p + q, from the centre, is no longer than this.
};

}  // namespace diskdepth
