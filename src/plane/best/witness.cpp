#include "plane/best/witness.hpp"

#include <cassert>

#include "geometry/predicates.hpp"

namespace diskdepth {

/// A sample's value is wanted only to about its own error, and that spares most of the sorting.
constexpr int kSampleTolerance = 20;
/// The samples' record is kept over about so many pairs. However bad it is, they are tried once in as many.
constexpr int kRecordLength = 32;

WitnessFinder::WitnessFinder(Points points, Measure measure, const Tuning& tuning)
    : tuning_(tuning),
      balanced_(measure == Measure::balanced),
      spread_(points, balanced_ ? Spread::Surface::sphere : Spread::Surface::paraboloid),
      copies_(points),
      sweep_(spread_, measure) {}

const SpaceTree& WitnessFinder::tree() {
  if (!tree_) {
    std::vector<Cuboid> boxes(spread_.cloud().size());
    for (int i = 0; i < count_of(boxes); ++i) boxes[i] = spread_.box(i);
    tree_.emplace(std::move(boxes), spread_.cloud().size() >= tuning_.least_for_frames);
  }
  return *tree_;
}

// Samples give the widest witnesses, but fail for a pair that is within their error of the bar. In a set with
// much symmetry most pairs are.
std::optional<Witness> WitnessFinder::guess(Pair pair, int bar) {
  if (spread_.cloud().size() < tuning_.least_for_frames) return std::nullopt;
  if (sample_misses_ < tuning_.most_sample_misses || ++guesses_ % kRecordLength == 0) {
    const std::optional<Witness> sampled = from_samples(pair, bar);
    sample_misses_ += (static_cast<int>(!sampled) - sample_misses_) / kRecordLength;
    if (sampled) return sampled;
  }
  const Pencil pencil(spread_, pair);
  if (const std::optional<Witness> turned = turn_recent(pencil, pair, bar)) return turned;
  const std::optional<Vector> normal = search_wedges(tree(), pencil, balanced_, bar + 2, tuning_);
  if (!normal) return std::nullopt;
  const Witness witness = inflate(*normal, bar, pair);
  return holds(witness, pair) ? std::optional(witness) : std::nullopt;
}

std::optional<Witness> WitnessFinder::from_samples(Pair pair, int bar) {
  for (int level = tree().height(); level > 0; --level) {
    const Cloud& sample = tree()[level].sample;
    if (sample.size() < tuning_.least_sample) continue;
    const PencilSweep::Estimate estimate = sweep_(pair, sample, kSampleTolerance);
    if (1.0 * estimate.value * spread_.cloud().size() > 1.0 * bar * sample.size()) continue;
    const Witness witness = inflate_within(estimate.normal, bar, tuning_.doubt);
    if (keep_if_it_holds(witness, pair)) return witness;
  }
  return std::nullopt;
}

// The covering visits neighbouring pairs in turn, and their best disks are much alike.
std::optional<Witness> WitnessFinder::turn_recent(const Pencil& pencil, Pair pair, int bar) {
  std::vector<std::pair<double, int>> misses;
  misses.reserve(recent_.size());
  for (const Witness& witness : recent_) {
    const double p = dot(witness.normal, pencil.p);
    const double q = dot(witness.normal, pencil.q);
    misses.emplace_back(p + q + std::abs(p - q) / 2 - 2 * witness.threshold, count_of(misses));
  }
  const auto end = misses.begin() + std::min(turns_, count_of(misses));
  std::partial_sort(misses.begin(), end, misses.end());
  // A turn this way keeps a circle's curvature, so one that is nearly a line stays so.
  const Vector tilt = cross(spread_.to_infinity(pencil.p), pencil.side);
  const bool is_taken = std::any_of(misses.begin(), end, [&](const auto& miss) {
    const Vector normal = recent_[miss.second].normal;
    const Vector turned = normalized(normal - tilt * (dot(normal, pencil.along) / dot(tilt, pencil.along)));
    return sum_norm(turned) < kInfinity && keep_if_it_holds(inflate_within(turned, bar, tuning_.doubt), pair);
  });
  turns_ = std::clamp(is_taken ? turns_ + 1 : turns_ / 2, 1, tuning_.most_turns);
  return is_taken ? std::optional(recent_.back()) : std::nullopt;
}

bool WitnessFinder::keep_if_it_holds(const Witness& witness, Pair pair) {
  if (!holds(witness, pair)) return false;
  if (count_of(recent_) == tuning_.recent_witnesses) recent_.pop_front();
  recent_.push_back(witness);
  return true;
}

Witness WitnessFinder::inflate(Vector normal, int bar, Pair pair) {
  const Witness quick = inflate_within(normal, bar, tuning_.doubt);
  return keep_if_it_holds(quick, pair) ? quick : inflate_within(normal, bar, spread_.cloud().size());
}

// Just the segment's own points, with the pair, are in its disk (Lemma 1). The other side of its rim has the
// rest and the pair (Lemma 2), but a point with copies must be left out there, since those are in the disk.
Witness WitnessFinder::list(const Profile& profile, int segment, bool is_outside) {
  const auto is_held = [&](int x) {
    return x == profile.pair.p || x == profile.pair.q ? !is_outside || copies_.at(x) == 1
                                                      : profile.stays[x].includes(segment) != is_outside;
  };
  Listing& listing = listings_.emplace_back(tree().height());
  for (int level = 0; level < tree().height(); ++level) {
    listing[level].resize(tree()[level + 1].boxes.size());
    for (int i = 0; i < 4 * count_of(listing[level]); ++i) {
      const bool is_absent = i >= count_of(tree()[level].boxes);
      const bool all =
          is_absent || (level > 0 ? listing[level - 1][i].held == 15 : is_held(tree().point_at(i)));
      const bool some = !is_absent && (level > 0 ? listing[level - 1][i].touched != 0 : all);
      listing[level][i / 4].held |= static_cast<unsigned>(all) << (i % 4);
      listing[level][i / 4].touched |= static_cast<unsigned>(some) << (i % 4);
    }
  }
  return {.listing = &listing};
}

bool WitnessFinder::holds(const Witness& witness, Pair pair) {
  const auto holds_point = [&](int point) {
    if (witness.listing == nullptr) return spread_.box(point).most(witness.normal) < witness.threshold;
    const int leaf = tree().leaf_of(point);
    return ((*witness.listing)[0][leaf / 4].held >> (leaf % 4) & 1U) != 0;
  };
  return holds_point(pair.p) && holds_point(pair.q);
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
    const SpaceTree::Level& nodes = tree()[level];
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
      for (int i = 4 * node, end = std::min(i + 4, count_of(nodes.boxes)); i < end; ++i) {
        const auto [low, high] = nodes.range(i, normal);
        if (level > 0) children[size++] = {low, high, i};
        tally(level > 0 ? dot(normal, nodes.sample[i]) : low);
      }
    }
    const int span = 1 << (2 * level);
    assert(lowest <= highest);  // Else a dropped node could be on either side of the threshold.
    const int place = rank / span - under;
    const auto value_at = [&](double at) {
      return at < 0         ? lowest
             : at < between ? select_({values, values + between}, static_cast<int>(at))
                            : highest;
    };
    if (level == 0) return place < 0 ? Witness{} : Witness{normal, value_at(place)};
    const double error = doubt * (std::sqrt(size) + 1);
    std::tie(lowest, highest) = std::pair{value_at(place - error), value_at(place + error)};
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
