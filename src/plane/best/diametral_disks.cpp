#include "plane/best/diametral_disks.hpp"

#include "geometry/scaling.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {
namespace {

/// Of the lanes' sum (bound 14 of docs/rounding.md). One that has overflowed is sure, unless both have.
bool is_surely_positive(Lanes terms) {
  const double most = std::max(terms[0], terms[1]);
  return most * (1 - 16 * kRoundoff) + std::min(terms[0], terms[1]) > kUnderflow;
}

}  // namespace

DiametralDisks::DiametralDisks(const RingTree::Node& p, const RingTree::Node& q, const Disk& ring)
    : p_(p), q_(q), noise_(0x1p-96 * ring.radius * ring.radius) {
  const double width = std::max(max_norm(p.box.high - q.box.low), max_norm(q.box.high - p.box.low));
  if (width > 1e100) scale_ = unit_scale(width);
  // For a nearly antipodal pair p + q cancels, so the offsets from the ring's centre are taken exactly.
  const auto sum = [&](Point a, Point b) {
    return Lanes{(exact_sum(a.x, -ring.center.x) + exact_sum(b.x, -ring.center.x)).rounded(),
                 (exact_sum(a.y, -ring.center.y) + exact_sum(b.y, -ring.center.y)).rounded()};
  };
  sums_ = {sum(p.box.low, q.box.low), sum(p.box.high, q.box.high)};
}

Containment DiametralDisks::judge(const RingTree::Node& node) const {
  const auto gap_to = [&](const RingTree::Node& end) { return max_norm(node.box.low - end.box.low); };
  const Containment containment =
      noise_ > 0 ? judge_by_ring(node, gap_to(p_) < gap_to(q_) ? p_ : q_) : Containment::open;
  return containment == Containment::open ? judge_by_boxes(node.box) : containment;
}

// x is outside the disk of p and q when its power (x - p) . (x - q) is positive. That is one term for each
// axis, in a lane of its own, and each term is a product of two differences that range over intervals. A
// product is least at the intervals' ends, so the least of four products bounds it below. The containment
// `inside` only saves time, except for one pair. There the power is convex in x, and so is greatest at a
// corner.
Containment DiametralDisks::judge_by_boxes(const Box& box) const {
  using Ends = std::array<Lanes, 2>;
  const auto from = [&](const Box& other, const Point& first, const Point& second) {
    return Ends{(lanes_of(first) - lanes_of(other.high)) * scale_,
                (lanes_of(second) - lanes_of(other.low)) * scale_};
  };
  const Ends a = from(p_.box, box.low, box.high);
  const Ends b = from(q_.box, box.low, box.high);
  if (is_surely_positive(lesser(lesser(a[0] * b[0], a[0] * b[1]), lesser(a[1] * b[0], a[1] * b[1]))))
    return Containment::outside;
  const Ends c = from(p_.box, box.high, box.low);
  const Ends d = from(q_.box, box.high, box.low);
  const Lanes most = lesser(lesser(greater(a[0] * b[0], c[0] * d[0]), greater(a[0] * d[1], c[0] * b[1])),
                            lesser(greater(c[1] * b[0], a[1] * d[0]), greater(c[1] * d[1], a[1] * b[1])));
  return is_surely_positive(-most) ? Containment::inside : Containment::open;
}

// The power of x to a disk is its power to the ring, less that of an end e, less (p + q) . (x - e) (Lemma 9).
// Either end will do, and the nearer one gives the narrower range.
Containment DiametralDisks::judge_by_ring(const RingTree::Node& node, const RingTree::Node& end) const {
  const Lanes from = lanes_of(node.box.low) - lanes_of(end.box.high);
  const Lanes to = lanes_of(node.box.high) - lanes_of(end.box.low);
  const Lanes most =
      greater(greater(sums_[0] * from, sums_[0] * to), greater(sums_[1] * from, sums_[1] * to));
  const Lanes least = greater(lesser(sums_[0] * from, sums_[0] * to), lesser(sums_[1] * from, sums_[1] * to));
  const auto sure_sign = [&](double power, Lanes tilt) {
    const double value = power - end.power.high - tilt[0] - tilt[1];
    const double size = std::abs(power) + std::abs(end.power.high) + std::abs(tilt[0]) + std::abs(tilt[1]);
    return std::abs(value) > 16 * kRoundoff * size + noise_ ? value : 0;
  };
  if (sure_sign(node.power.low, most) > 0) return Containment::outside;
  return sure_sign(node.power.high, least) < 0 ? Containment::inside : Containment::open;
}

}  // namespace diskdepth
