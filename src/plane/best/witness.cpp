#include "plane/best/witness.hpp"

#include "geometry/predicates.hpp"

namespace diskdepth {

/// A sample's value is wanted only to about its own error, and that spares most of the sorting.
constexpr int kSampleTolerance = 20;

WitnessFinder::WitnessFinder(Points points, Measure measure)
    : balanced_(measure == Measure::balanced),
      spread_(points, balanced_ ? Spread::Surface::sphere : Spread::Surface::paraboloid),
      copies_(points),
      sweep_(spread_, measure) {}

const SpaceTree& WitnessFinder::tree() {
  if (!tree_) {
    std::vector<Cuboid> boxes(spread_.cloud().size());
    for (int i = 0; i < count_of(boxes); ++i) boxes[i] = spread_.box(i);
    tree_.emplace(boxes);
  }
  return *tree_;
}

std::optional<Witness> WitnessFinder::from_samples(Pair pair, int bar, int least_sample) {
  for (int level = tree().height(); level > 0; --level) {
    const Cloud& sample = tree()[level].sample;
    if (sample.size() < least_sample) continue;
    // A plane cuts about the square root of the strata, and each of those errs by chance.
    const double error = 0.75 * std::sqrt(std::sqrt(sample.size()));
    const PencilSweep::Estimate estimate = sweep_(pair, sample, kSampleTolerance);
    if ((estimate.value + error) * spread_.cloud().size() > 1.0 * bar * sample.size()) continue;
    const Witness witness = inflate_within(estimate.normal, bar, 1);
    if (holds(witness, pair)) return witness;
  }
  return std::nullopt;
}

Witness WitnessFinder::inflate(Vector normal, int bar, Pair pair) {
  const Witness quick = inflate_within(normal, bar, 1);
  return holds(quick, pair) ? quick : inflate_within(normal, bar, spread_.cloud().size());
}

/// Where the samples tie, the plane is among the copies of one point. It stops just short of their tightest
/// box.
double WitnessFinder::below_copies(double value, int level, Vector normal, int size) {
  double tightest = -kInfinity;
  for (const auto& [low, high, node] : std::span(children_).first(size)) {
    if (dot(normal, tree()[level].sample[node]) == value) tightest = std::max(tightest, low);
  }
  return tightest > -kInfinity ? std::nextafter(tightest, -kInfinity) : value;
}

// Give each point the least value of the normal on its box. At most bar + 2 points lie strictly below the
// value of rank bar + 2, counted from 0, and this finds that value or a lower one. It keeps a range [lowest,
// highest] in which the samples expect it. A full node that lies wholly below the range is dropped and taken
// off `rank`, and one that lies wholly above is dropped. The threshold never leaves the range, so those nodes
// stay on their sides of it. Bad luck with the samples therefore gives a smaller witness or none, never a
// false one.
Witness WitnessFinder::inflate_within(Vector normal, int bar, double doubt) {
  const int n = spread_.cloud().size();
  if (bar + 2 >= n) return {normal, kInfinity};
  const Vector up = spread_.to_infinity({});
  // For depth the half-space must surely be a disk: a product of three terms is off by under 4u of their
  // sizes.
  if (!balanced_ && !(dot(normal, up) > 4 * kRoundoff * dot(magnitudes(normal), magnitudes(up)))) return {};

  int rank = bar + 2;
  double lowest = -kInfinity;
  double highest = kInfinity;
  nodes_.assign(1, 0);
  for (int level = tree().height() - 1; rank >= 0; --level) {
    const auto& [boxes, sample] = tree()[level];
    if (children_.size() <= 4 * nodes_.size()) {
      children_.resize(8 * nodes_.size());
      values_.resize(8 * nodes_.size());
    }
    Child* const children = children_.data();
    double* const values = values_.data();
    int size = 0;
    int under = 0;
    int between = 0;
    const auto tally = [&](double value) {
      values[between] = value;
      under += static_cast<int>(value < lowest);
      between += static_cast<int>(value >= lowest) & static_cast<int>(value <= highest);
    };
    for (const int node : nodes_) {
      for (int i = 4 * node, end = std::min(i + 4, count_of(boxes)); i < end; ++i) {
        if (level > 0) children[size++] = {boxes[i].least(normal), boxes[i].most(normal), i};
        tally(level > 0 ? dot(normal, sample[i]) : boxes[i].least(normal));
      }
    }
    const int span = 1 << (2 * level);
    const int place = rank / span - under;
    const auto value_at = [&](double at) {
      return at < 0         ? lowest
             : at < between ? select_({values, values + between}, static_cast<int>(at))
                            : highest;
    };
    if (level == 0) return place < 0 ? Witness{} : Witness{normal, value_at(place)};
    const double error = doubt * (std::sqrt(size) + 1);
    std::tie(lowest, highest) = std::pair{value_at(place - error), value_at(place + error)};
    if (lowest == highest) lowest = highest = below_copies(lowest, level, normal, size);
    if (size > 0 && (children[size - 1].node + 1) * span > n)
      children[size - 1].high = kInfinity;  // Not full.
    nodes_.resize(size);
    int kept = 0;
    for (const auto& [low, high, node] : std::span(children, size)) {
      nodes_[kept] = node;
      rank -= span * static_cast<int>(high < lowest);
      kept += static_cast<int>(high >= lowest) & static_cast<int>(low <= highest);
    }
    nodes_.resize(kept);
  }
  return {};
}

}  // namespace diskdepth
