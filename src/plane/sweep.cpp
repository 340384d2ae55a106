#include "plane/sweep.hpp"

#include <cstring>

#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

constexpr double kFarthestCut = 1e300;

/// A centre on the bisector, known to lie between `low` and `high` on some scale that grows to the right.
struct Event {
  double low;
  double high;
  int point;
  bool leaves;
};

/// Encloses -top / side, given a bound on the error of `top`.
Event enclose(double top, double top_error, Term side, int point, bool leaves) {
  const double least = std::abs(side.value) - side.error();
  const double key = -top / side.value;
  const double error =
      (top_error + std::abs(key) * side.error()) / least * 1.001 + 4 * kRoundoff * std::abs(key) + kUnderflow;
  if (least > 0 && error < kFarthestCut) return {key - error, key + error, point, leaves};
  // The point is so near the line pq that its centre is somewhere far out, at one known end.
  const double reach = (std::abs(top) - top_error) / (std::abs(side.value) + side.error()) * 0.999;
  if (!(reach > 0 && reach < kInfinity)) return {-kInfinity, kInfinity, point, leaves};
  return (top < 0) == leaves ? Event{reach, kInfinity, point, leaves} : Event{-kInfinity, -reach, point, leaves};
}

/// The height of x over the sheared lift's chord pq. Over `side` it is an increasing affine image of power / side.
std::pair<double, double> sheared_height(Points points, const Lift& lift, Pair pair, int x) {
  const Point along = points[pair.q] - points[pair.p];
  const Point offset = points[x] - points[pair.p];
  const double squared = dot(along, along);
  const double size = std::abs(along.x * offset.x) + std::abs(along.y * offset.y);
  const double height =
      (lift.z[x] - lift.z[pair.p]) * squared - (lift.z[pair.q] - lift.z[pair.p]) * dot(along, offset);
  return {height, lift.slack[x] * (squared + size + kUnderflow)};
}

/// Orders like the double, apart from ties made by rounding to 32 bits.
std::uint64_t ordered_bits(double value) {
  const auto single = static_cast<float>(std::clamp(value + 0.0, -1e38, 1e38));
  std::uint32_t bits = 0;
  std::memcpy(&bits, &single, sizeof bits);
  return (bits >> 31U) != 0 ? ~bits : bits | 0x80000000U;
}

std::vector<Event> sorted_by_low_end(const std::vector<Event>& events) {
  std::vector<std::uint64_t> words(events.size());
  std::vector<std::uint64_t> scratch;
  for (std::size_t i = 0; i < events.size(); ++i) words[i] = ordered_bits(events[i].low) << 32U | i;
  sort_by_upper_half(words, scratch);
  std::vector<Event> sorted(events.size());
  for (std::size_t i = 0; i < events.size(); ++i) sorted[i] = events[words[i] & 0xffffffffU];
  for (int begin = 0, end = 1; begin < count_of(sorted); begin = end++) {
    while (end < count_of(sorted) && words[end] >> 32U == words[begin] >> 32U) ++end;
    if (end - begin == 1) continue;
    std::sort(sorted.begin() + begin, sorted.begin() + end, [](const Event& a, const Event& b) { return a.low < b.low; });
  }
  return sorted;
}

/// The position of the centre of p, q and x, rounded.
double cut_position(Point p, Point q, Point x, bool is_left) {
  const double size = std::max(max_norm(x - p), max_norm(q - p));
  const double power = dot((x - p) / size, (x - q) / size);
  const double side = std::max(std::abs(cross((q - p) / size, (x - p) / size)), 1 / kFarthestCut);
  const double position = (is_left ? -power : power) / side;
  return std::isfinite(position) ? position : 0;
}

/// Gives each distinct centre its cut, and each point its stay. `events` are sorted by their low ends.
void cut_at_centers(Points points, std::vector<Event>& events, bool keys_are_positions, Profile& profile) {
  const Point p = points[profile.pair.p];
  const Point q = points[profile.pair.q];
  const auto precedes = [&](const Event& a, const Event& b) {
    if (a.high < b.low || b.high < a.low) return a.high < b.low;
    return in_circle(p, q, points[a.point], points[b.point]) * (a.leaves == b.leaves ? 1 : -1) > 0;
  };
  const auto position_of = [&](const Event& event) {
    return keys_are_positions && event.high - event.low < 1e-9 * std::abs(event.low / 2 + event.high / 2)
               ? event.low / 2 + event.high / 2
               : cut_position(p, q, points[event.point], event.leaves);
  };
  profile.cuts.reserve(events.size() + 2);
  profile.cuts.push_back(-kInfinity);
  for (int begin = 0, end = 1; begin < count_of(events); begin = end++) {
    // Only centres whose enclosures overlap need the exact predicate.
    for (double reach = events[begin].high; end < count_of(events) && events[end].low <= reach; ++end) {
      reach = std::max(reach, events[end].high);
    }
    if (end - begin > 1) {
      std::sort(events.begin() + begin, events.begin() + end, precedes);
    }
    for (int first = begin, last = begin + 1; first < end; first = last++) {
      while (last < end && !precedes(events[first], events[last])) ++last;
      // The least index stands for a shared centre, whatever order the sort left its points in.
      const Event& lead = *std::min_element(events.begin() + first, events.begin() + last,
                                            [](const Event& a, const Event& b) { return a.point < b.point; });
      profile.cuts.push_back(std::max(profile.cuts.back(), position_of(lead)));
      const int next = count_of(profile.cuts) - 1;
      for (int i = first; i < last; ++i) {
        profile.stays[events[i].point] = events[i].leaves ? Stay{0, next - 1} : Stay{next, count_of(points)};
      }
    }
  }
  profile.cuts.push_back(kInfinity);
}

}  // namespace

Profile sweep_bisector(Points points, Pair pair, const Lift* sheared) {
  const Point p = points[pair.p];
  const Point q = points[pair.q];
  const int n = count_of(points);
  Profile profile;
  profile.pair = pair;
  profile.stays.resize(n);

  std::vector<Event> events;
  events.reserve(n);
  for (int i = 0; i < n; ++i) {
    if (i == pair.p || i == pair.q) continue;
    const int side = orientation(p, q, points[i]);
    const bool in_diametral = diametral(p, q, points[i]) >= 0;
    profile.diametral += static_cast<int>(in_diametral);
    if (side == 0) {
      if (in_diametral) profile.stays[i] = {0, n};
      continue;
    }
    const Term power = power_term(p, q, points[i]);
    const auto [top, error] =
        sheared != nullptr ? sheared_height(points, *sheared, pair, i) : std::pair{power.value, power.error()};
    events.push_back(enclose(top, error, side_term(p, q, points[i]), i, side > 0));
  }
  events = sorted_by_low_end(events);
  cut_at_centers(points, events, sheared == nullptr, profile);
  for (Stay& stay : profile.stays) stay.last = std::min(stay.last, count_of(profile.cuts) - 2);
  profile.count_weights();
  return profile;
}

}  // namespace diskdepth
