#include "plane/paper/sweep.hpp"

#include <cassert>

#include "geometry/centers.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

/// A side this small beside its terms is worth twice the precision. It does not change the order of centres.
constexpr double kCancelled = 0x1p-16;

/// So many events with one rounded centre are worth measuring again.
constexpr int kCrowd = 12;

constexpr double kFarthestCut = 1e300;

/// A centre on the bisector, known to lie between `low` and `high` on some scale that grows to the right.
struct Event {
  double low;
  double high;
  int point;
  bool leaves;
};

/// The height of x over the sheared lift's chord pq. Over `side` it is an increasing affine image of power /
/// side.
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
  const auto bits = __builtin_bit_cast(std::uint32_t, single);
  return bits ^ ((0U - (bits >> 31U)) | 0x80000000U);
}

class Sweep {
 public:
  Sweep(Points points, Pair pair, const Lift* sheared)
      : points_(points), p_(points[pair.p]), q_(points[pair.q]), sheared_(sheared) {
    profile_.pair = pair;
    profile_.stays.resize(points.size());
  }

  Profile run() {
    std::vector<Event> events = events_by_low_end();
    profile_.cuts.reserve(events.size() + 2);
    profile_.cuts.push_back(-kInfinity);
    // A run of enclosures that overlap lies wholly before the next run.
    for (int begin = 0, end = 0; begin < count_of(events); begin = end) {
      for (double reach = events[begin].high; end < count_of(events) && events[end].low <= reach; ++end)
        reach = std::max(reach, events[end].high);
      settle(std::span(events).subspan(begin, end - begin));
    }
    profile_.close_at(kInfinity);
    assert(std::is_sorted(profile_.cuts.begin(), profile_.cuts.end()));
    return std::move(profile_);
  }

 private:
  [[gnu::always_inline]] Event event_of(int point, bool leaves) const {
    const Point x = points_[point];
    const Term power = power_term(p_, q_, x);
    const auto [top, error] = sheared_ != nullptr ? sheared_height(points_, *sheared_, profile_.pair, point)
                                                  : std::pair{power.value, power.error()};
    const Term side = side_term(p_, q_, x);
    const bool cancels = std::abs(side.value) < kCancelled * side.size;
    const auto [low, high] = enclose_center(top, error, cancels ? fine_side_term(p_, q_, x) : side, leaves);
    return {low, high, point, leaves};
  }

  /// For each point off the pair's line: its event's low end, then its index, then whether it leaves.
  std::vector<std::uint64_t> keys() {
    std::vector<std::uint64_t> words;
    words.reserve(points_.size());
    for (int i = 0; i < count_of(points_); ++i) {
      if (i == profile_.pair.p || i == profile_.pair.q) continue;
      const int side = orientation(p_, q_, points_[i]);
      const bool in_diametral = diametral(p_, q_, points_[i]) >= 0;
      profile_.diametral += static_cast<int>(in_diametral);
      if (side != 0) {
        words.push_back(ordered_bits(event_of(i, side > 0).low) << 32U |
                        (2U * i + static_cast<unsigned>(side > 0)));
      } else if (in_diametral) {
        profile_.stays[i] = {0, count_of(points_)};
      }
    }
    return words;
  }

  /// Only the keys are moved about. An event is quicker to make again.
  std::vector<Event> events_by_low_end() {
    std::vector<std::uint64_t> words = keys();
    sort_by_upper_half(words);
    std::vector<Event> events(words.size());
    for (int i = 0; i < count_of(words); ++i)
      events[i] = event_of(static_cast<int>((words[i] & 0xffffffffU) >> 1U), (words[i] & 1U) != 0);
    const auto is_lower = [](const Event& a, const Event& b) { return a.low < b.low; };
    for (int begin = 0, end = 1; begin < count_of(words); begin = end++) {
      while (end < count_of(words) && words[end] >> 32U == words[begin] >> 32U) ++end;
      if (end - begin > 1) std::sort(events.begin() + begin, events.begin() + end, is_lower);
    }
    return events;
  }

  /// Measures the events from the centre of one of them, in twice the precision. That parts the points of a
  /// circle, which differ only by their rounding.
  void recentre(std::span<Event> events, Event origin) const {
    for (Event& event : events) {
      const Point y = points_[event.point];
      const auto [circle, exponent] = fine_circle_term(p_, q_, points_[origin.point], y);
      const double top = std::ldexp(origin.leaves ? -circle.value : circle.value, exponent);
      const double error = std::ldexp(circle.error(), exponent) + kUnderflow;
      const auto [low, high] = enclose_center(top, error, side_term(p_, q_, y), event.leaves);
      std::tie(event.low, event.high) = std::pair{low, high};
    }
  }

  /// Orders events whose enclosures overlap by the exact predicate, and cuts at each distinct centre.
  void settle(std::span<Event> events) {
    const auto precedes = [&](const Event& a, const Event& b) {
      if (a.high < b.low || b.high < a.low) return a.high < b.low;
      return in_circle(p_, q_, points_[a.point], points_[b.point]) * (a.leaves == b.leaves ? 1 : -1) > 0;
    };
    const int middle = count_of(events) / 2;
    const bool is_crowded =
        count_of(events) >= kCrowd && events[middle + kCrowd / 4].low <= events[middle].high;
    if (is_crowded) recentre(events, events[middle]);
    if (events.size() > 1) std::stable_sort(events.begin(), events.end(), precedes);
    for (int first = 0, last = 1; first < count_of(events); first = last++) {
      while (last < count_of(events) && !precedes(events[first], events[last])) ++last;
      cut_at(events.subspan(first, last - first), sheared_ == nullptr && !is_crowded);
    }
  }

  void cut_at(std::span<const Event> together, bool are_positions) {
    // The least index stands for a shared centre, whatever order the sort left its points in.
    const Event& lead = *std::min_element(together.begin(), together.end(),
                                          [](const Event& a, const Event& b) { return a.point < b.point; });
    const double key = lead.low / 2 + lead.high / 2;
    const bool key_is_position = are_positions && lead.high - lead.low < 1e-10 * std::abs(key);
    const int next = count_of(profile_.cuts);
    profile_.cuts.push_back(std::max(
        profile_.cuts.back(), key_is_position ? key
                                              : std::clamp(center_position(p_, q_, points_[lead.point]),
                                                           -kFarthestCut, kFarthestCut)));
    // By index, since whether a point leaves is as good as random.
    const std::array stays{Stay{next, count_of(points_)}, Stay{0, next - 1}};
    for (const Event& event : together) profile_.stays[event.point] = stays[static_cast<int>(event.leaves)];
  }

  Points points_;
  Point p_;
  Point q_;
  const Lift* sheared_;
  Profile profile_;
};

}  // namespace

Interval enclose_center(double top, double top_error, Term side, bool is_left) {
  const double least = std::abs(side.value) - side.error();
  const double key = -top / side.value;
  const double error =
      (top_error + std::abs(key) * side.error()) / least * 1.001 + 4 * kRoundoff * std::abs(key) + kUnderflow;
  if (least > 0 && error < kFarthestCut) return {key - error, key + error};
  // The point is so near the line pq that its centre is somewhere far out, at one known end.
  const double reach = (std::abs(top) - top_error) / (std::abs(side.value) + side.error()) * 0.999;
  if (!(reach > 0 && reach < kInfinity)) return {-kInfinity, kInfinity};
  return (top < 0) == is_left ? Interval{reach, kInfinity} : Interval{-kInfinity, -reach};
}

Profile sweep_bisector(Points points, Pair pair, const Lift* sheared) {
  return Sweep(points, pair, sheared).run();
}

}  // namespace diskdepth
