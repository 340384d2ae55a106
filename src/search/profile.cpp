#include "search/profile.hpp"

#include <cassert>
#include <numeric>

namespace diskdepth {

void Profile::close_at(double last_cut) {
  assert(!cuts.empty());
  cuts.push_back(last_cut);
  const int last_segment = count_of(cuts) - 2;
  weights.assign(cuts.size(), 0);
  int at_start = 0;
  for (Stay& stay : stays) {
    stay.last = std::min(stay.last, last_segment);
    if (stay.first > stay.last) continue;
    // A stay touches an end of the bisector, so one entry records its other end.
    const int from_start = static_cast<int>(stay.first == 0);
    at_start += from_start;
    weights[stay.first + from_start * (stay.last + 1)] += 1 - 2 * from_start;
  }
  weights[0] += at_start;
  weights.pop_back();
  std::partial_sum(weights.begin(), weights.end(), weights.begin());
}

int Profile::value_at(int segment, Measure measure) const {
  const int weight = weights[segment];
  return measure == Measure::balanced ? std::min(weight, count_of(stays) - 2 - weight) : weight;
}

int Profile::value(Measure measure) const {
  if (measure == Measure::diametral) return diametral;
  int least = value_at(0, measure);
  for (int s = 1; s < segments(); ++s) least = std::min(least, value_at(s, measure));
  return least;
}

int Profile::attaining_segment(Measure measure) const {
  const auto offset = [&](int s) { return std::abs(position_in(s) - middle); };
  int best = 0;
  for (int s = 1; s < segments(); ++s) {
    const int gain = value_at(best, measure) - value_at(s, measure);
    if (gain > 0 || (gain == 0 && offset(s) < offset(best))) best = s;
  }
  return best;
}

double Profile::attaining_position(Measure measure) const {
  return measure == Measure::diametral ? middle : position_in(attaining_segment(measure));
}

int Profile::segment_at(double position, int first) const {
  int step = 1;
  for (; first + step < segments() && cuts[first + step] <= position; step *= 2) first += step;
  const auto end = cuts.begin() + std::min(first + step, segments());
  return static_cast<int>(std::upper_bound(cuts.begin() + first + 1, end, position) - cuts.begin()) - 1;
}

double Profile::position_in(int segment) const {
  double from = cuts[segment];
  double to = cuts[segment + 1];
  // Keep to the part near the middle, where the disks are small enough to look at.
  const double nearest = std::clamp(middle, from, to);
  const double reach = 1 + std::abs(nearest - middle);
  from = std::max(from, nearest - reach);
  to = std::min(to, nearest + reach);
  return from / 2 + to / 2;
}

std::vector<int> Profile::inside(int segment) const {
  std::vector<int> points;
  for (int i = 0; i < count_of(stays); ++i) {
    if (stays[i].includes(segment)) points.push_back(i);
  }
  return points;
}

std::vector<Crossers> Profile::crossers() const {
  std::vector<Crossers> all(segments() - 1);
  for (int i = 0; i < count_of(stays); ++i) {
    const int cut = stays[i].first > 0 ? stays[i].first - 1 : stays[i].last;
    if (stays[i].first <= stays[i].last && cut < count_of(all)) all[cut] = {all[cut].count + 1, i};
  }
  return all;
}

std::vector<int> Profile::always_inside() const {
  std::vector<int> inside;
  for (int i = 0; i < count_of(stays); ++i) {
    if (stays[i].first == 0 && stays[i].last == segments() - 1) inside.push_back(i);
  }
  return inside;
}

std::vector<Pair> Profile::matching() const {
  // At each cut the points that enter become available, then each point that leaves takes one of them.
  std::vector<std::array<int, 2>> events;
  for (int i = 0; i < count_of(stays); ++i) {
    const Stay stay = stays[i];
    if (stay.first > stay.last) continue;
    if (stay.first > 0) events.push_back({2 * stay.first, i});
    if (stay.last < segments() - 1) events.push_back({2 * stay.last + 3, i});
  }
  std::sort(events.begin(), events.end());
  std::vector<int> available;
  std::vector<Pair> links;
  for (const auto& [time, point] : events) {
    if (time % 2 == 0) {
      available.push_back(point);
    } else if (!available.empty()) {
      links.push_back({point, available.back()});
      available.pop_back();
    }
  }
  return links;
}

}  // namespace diskdepth
