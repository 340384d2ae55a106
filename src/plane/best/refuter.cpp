#include "plane/best/refuter.hpp"

#include <cassert>
#include <utility>

namespace diskdepth {

bool Refuter::may_be_done() const {
  return search_.is_done() || bar() >= search_.bound() ||
         tentative_value_ >= search_.options.at_least.value_or(search_.size());
}

std::optional<Witness> Refuter::settle(Pair pair) {
  if (finder_.copies().at(pair.q) > finder_.copies().at(pair.p)) std::swap(pair.p, pair.q);
  if (!search_.admits(pair) || is_held_by_tangent_disks(pair)) return std::nullopt;
  search_.heartbeat.tick(search_.size() / 8);
  if (const std::optional<Witness> witness = finder_.guess(pair, bar())) return announce(*witness);
  const auto [value, normal] = finder_.estimate(pair);
  if (value > bar() && !is_optimistic_) return sweep(pair, normal);
  if (value > bar()) std::tie(tentative_, tentative_value_) = std::pair{pair, value};
  const Witness witness = finder_.inflate(normal, bar(), pair);
  if (finder_.holds(witness, pair)) return announce(witness);
  add_tangent_disks(pair, normal);
  return is_held_by_tangent_disks(pair) ? announce(witness) : sweep(pair, normal);
}

Witness Refuter::sweep(Pair pair, Vector normal) {
  const Profile profile = search_.setting.profile(pair);
  search_.try_profile(profile);
  const Witness rounded = finder_.inflate(normal, bar(), pair);
  if (finder_.holds(rounded, pair) || search_.size() < search_.tuning.least_for_frames)
    return announce(rounded);
  const auto value_at = [&](int segment) { return profile.value_at(segment, search_.measure()); };
  int fullest = profile.attaining_segment(search_.measure());
  for (int segment = 0; segment < profile.segments(); ++segment) {
    if (value_at(segment) > value_at(fullest) && value_at(segment) <= bar()) fullest = segment;
  }
  assert(value_at(fullest) <= bar());
  return announce(finder_.list(profile, fullest, value_at(fullest) < profile.weights[fullest]));
}

Witness Refuter::announce(const Witness& witness) {
  const auto [disk, is_outside] = finder_.spread().disk_of(witness.normal, witness.threshold);
  const Rule rule = witness.listing != nullptr ? Rule::listed : is_outside ? Rule::outside : Rule::witness;
  const auto is_held = [&](Pair other) { return finder_.holds(witness, other); };
  search_.rule_out(rule, bar(), is_held, disk);
  return witness;
}

bool Refuter::confirm() {
  const int value = std::exchange(tentative_value_, -1);
  if (value > search_.bar()) search_.try_pair(tentative_);
  if (search_.bar() >= value) return true;
  tangents_ = TangentDisks(search_.setting.points());
  is_optimistic_ = false;
  return false;
}

bool Refuter::is_held_by_tangent_disks(Pair pair) {
  if (!tangents_.hold(pair.p, pair.q)) return false;
  search_.rule_out(Rule::tangent, bar(), pair);
  return true;
}

void Refuter::add_tangent_disks(Pair pair, Vector normal) {
  if (search_.measure() != Measure::balanced || finder_.copies().at(pair.p) == 1) return;
  const Spread& spread = finder_.spread();
  const Point p = search_.setting.points()[pair.p];
  tangents_.add(pair.p, pair.q, spread.normal_in_plane(p, spread.cloud()[pair.p], normal), bar());
}

}  // namespace diskdepth
