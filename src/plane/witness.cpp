#include "plane/witness.hpp"

#include "geometry/predicates.hpp"

namespace diskdepth {

WitnessFinder::WitnessFinder(Points points, Measure measure)
    : balanced_(measure == Measure::balanced),
      spread_(points, balanced_ ? Spread::Surface::sphere : Spread::Surface::paraboloid),
      sweep_(spread_, measure) {}

const SpaceTree& WitnessFinder::tree() {
  if (!tree_) {
    std::vector<Cuboid> boxes(spread_.cloud().size());
    for (int i = 0; i < count_of(boxes); ++i) boxes[i] = spread_.box(i);
    tree_.emplace(boxes);
  }
  return *tree_;
}

std::optional<Witness> WitnessFinder::from_samples(Pair pair, int bar) {
  for (int level = tree().height(); level > 0; --level) {
    const Cloud& sample = tree()[level].sample;
    if (sample.size() < 200) continue;
    // A plane cuts about the square root of the strata, and each of those errs by chance.
    const double error = 0.5 * std::sqrt(std::sqrt(sample.size()));
    const PencilSweep::Estimate estimate = sweep_(pair, sample, 20);
    if ((estimate.value + error) * spread_.cloud().size() > 1.0 * bar * sample.size()) continue;
    const Witness witness = inflate(estimate.normal, bar);
    if (holds(witness, pair)) return witness;
  }
  return std::nullopt;
}

Witness WitnessFinder::inflate(Vector normal, int bar) {
  const int n = spread_.cloud().size();
  if (bar + 2 >= n) return {normal, kInfinity};
  const Vector up = spread_.to_infinity({});
  if (!balanced_ && !(dot(normal, up) > 4 * kRoundoff * dot(magnitudes(normal), magnitudes(up)))) return {};

  // Selects the value of rank bar + 2, going down only into the nodes that might hold it.
  int rank = bar + 2;
  nodes_.assign(1, 0);
  for (int level = tree().height() - 1;; --level) {
    const std::vector<Cuboid>& boxes = tree()[level].boxes;
    children_.resize(4 * nodes_.size());
    int size = 0;
    for (const int node : nodes_) {
      for (int child = 4 * node; child < std::min(4 * node + 4, count_of(boxes)); ++child)
        children_[size++] = child;
    }
    lows_.resize(size);
    highs_.resize(size);
    for (int i = 0; i < size; ++i) {
      const Cuboid& box = boxes[children_[i]];
      lows_[i] = box.least(normal);
      highs_[i] = box.most(normal);
    }
    const int span = 1 << (2 * level);
    const double floor = select_(lows_, rank / span);
    if (level == 0) return {normal, floor};
    if ((children_[size - 1] + 1) * span > n) highs_.back() = kInfinity;  // As if far points filled it up.
    const double ceiling = select_(highs_, rank / span);
    nodes_.resize(size);
    int kept = 0;
    for (int i = 0; i < size; ++i) {
      nodes_[kept] = children_[i];
      rank -= span * static_cast<int>(highs_[i] < floor);
      kept += static_cast<int>(highs_[i] >= floor) & static_cast<int>(lows_[i] <= ceiling);
    }
    nodes_.resize(kept);
  }
}

}  // namespace diskdepth
