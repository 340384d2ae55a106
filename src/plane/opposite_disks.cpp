#include "plane/opposite_disks.hpp"

#include <array>

#include "geometry/predicates.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

/// Over a range of slopes s: bend + (y - s x), which orders the points for one disk, and bend - (y - s x).
std::array<Interval, 2> values_of(const Image& image, double from, double to) {
  const auto& [at, bend, point] = image;
  const double middle = at.y - (from + to) / 2 * at.x;
  const double error = 64 * kRoundoff * (std::abs(at.x) + std::abs(at.y) + bend) + kUnderflow;
  const double reach = std::abs(at.x) * (to - from) / 2 + error;
  return {{{bend + middle - reach, bend + middle + reach}, {bend - middle - reach, bend - middle + reach}}};
}

class Turn {
 public:
  Turn(Search& search, Prospects& prospects) : search_(search), prospects_(prospects) {
    for (std::vector<double>& ends : ends_) ends.resize(search.size());
  }

  /// Each disk has room for `rooms` more than the points that were dropped for being inside it. Gives up, and
  /// says so, far beyond the usual cost.
  bool descend(std::span<const Image> images, double from, double to, std::array<int, 2> rooms, int depth) {
    const int size = count_of(images);
    search_.heartbeat.tick(size);
    if ((spent_ += size) > 1000.0 * search_.size()) return false;
    for (int i = 0; i < size; ++i) {
      const auto [one, other] = values_of(images[i], from, to);
      std::tie(ends_[0][i], ends_[1][i]) = std::pair{one.low, one.high};
      std::tie(ends_[2][i], ends_[3][i]) = std::pair{other.low, other.high};
    }
    const auto end_at = [&](int end) {
      return rooms[end / 2] < size ? select_(std::span(ends_[end]).first(size), rooms[end / 2]) : kInfinity;
    };
    const std::array<Interval, 2> rims{{{end_at(0), end_at(1)}, {end_at(2), end_at(3)}}};
    std::vector<Image>& kept = levels_[depth];
    kept.clear();
    bool is_open = false;
    for (const Image& image : images) {
      const std::array<Interval, 2> values = values_of(image, from, to);
      const auto is_inside = [&](int disk) { return values[disk].high < rims[disk].low; };
      const auto is_known = [&](int disk) { return is_inside(disk) || values[disk].low > rims[disk].high; };
      const bool stays = depth < kDeepest && !(is_known(0) && is_known(1));
      if (!is_inside(0) && !is_inside(1)) {
        bool& is_odd = prospects_[image.point].is_odd;
        is_odd = is_odd || !stays;
        is_open = is_open || !is_odd;
      }
      if (stays) kept.push_back(image);
      for (const int disk : {0, 1}) rooms[disk] -= static_cast<int>(!stays && is_inside(disk));
    }
    const double cut = from / 2 + to / 2;
    return !is_open ||
           (descend(kept, from, cut, rooms, depth + 1) && descend(kept, cut, to, rooms, depth + 1));
  }

 private:
  static constexpr int kDeepest = 48;

  Search& search_;
  Prospects& prospects_;
  std::array<std::vector<double>, 4> ends_;  ///< The lows and highs for one disk, then for the other.
  std::array<std::vector<Image>, kDeepest + 1> levels_;
  Selector select_;
  double spent_ = 0;
};

}  // namespace

[[gnu::cold]] Prospects turn_opposite_disks(Search& search, std::vector<Image> images) {
  Prospects prospects(search.size(), {false, -1, -1});
  for (const auto& [at, bend, point] : images) {
    if (!(std::abs(at.x) + std::abs(at.y) + bend < 1e300)) return Prospects(search.size());
    prospects[point] = {.with_plain = search.bar()};
  }
  Turn turn(search, prospects);
  const int room = search.bar() + 2;
  for (int quarter = 0; quarter < 2; ++quarter) {
    if (!turn.descend(images, -1, 1, {room, room}, 0)) return Prospects(search.size());
    for (Image& image : images) image.at = left_normal(image.at);
  }
  return prospects;
}

}  // namespace diskdepth
