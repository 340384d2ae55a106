#include "polygon/wall_sweep.hpp"

#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

class WallSweep {
 public:
  using Visit = std::function<void(const WallPiece&)>;

  WallSweep(Room& room, int first_rank, int last_rank, Heartbeat& heartbeat, const Visit& visit)
      : room_(room),
        ring_(room.polygon().ring()),
        first_rank_(first_rank),
        last_rank_(last_rank),
        heartbeat_(heartbeat),
        visit_(visit),
        walked_(1) {
    for (int wall = 0; wall < count_of(ring_); ++wall)
      walked_.push_back(walked_.back() + distance(ring_[wall], ring_[(wall + 1) % ring_.size()]));
  }

  void run() { along_walls(0, count_of(ring_), {all_indices(room_.size()), 0}); }

 private:
  struct Contenders {
    std::vector<int> points;
    int nearer;
  };

  Site on_wall(int wall, double share) const {
    const Point to = ring_[(wall + 1) % ring_.size()];
    return room_.polygon().settle(share == 1 ? to : lerp(ring_[wall], to, share),
                                  room_.polygon().triangle_on_wall(wall));
  }

  bool are_few(const Contenders& contenders) const {
    return count_of(contenders.points) <= 1.25 * (last_rank_ - first_rank_) + 10;
  }

  /// No distance changes faster than the position does.
  Contenders within(const Contenders& all, const Site& center, double reach) {
    if (are_few(all)) return all;
    heartbeat_.tick(8 * count_of(all.points));
    distances_ = room_.distances_from(center, all.points);
    const double high = select_(distances_, last_rank_ - all.nearer);
    const double low = select_(distances_, first_rank_ - all.nearer);
    const double room = 2 * reach + 4 * room_.margin(high + walked_.back());
    Contenders kept{{}, all.nearer};
    for (int i = 0; i < count_of(distances_); ++i) {
      if (distances_[i] < low - room) {
        ++kept.nearer;
      } else if (distances_[i] <= high + room) {
        kept.points.push_back(all.points[i]);
      }
    }
    return kept;
  }

  void along_walls(int begin, int end, const Contenders& all) {
    if (end - begin == 1) return along_one(begin, 0, 1, all);
    const int middle = (begin + end) / 2;
    const Contenders kept = within(
        all, on_wall(middle, 0), std::max(walked_[middle] - walked_[begin], walked_[end] - walked_[middle]));
    along_walls(begin, middle, kept);
    along_walls(middle, end, kept);
  }

  void along_one(int wall, double from, double to, const Contenders& all) {
    const double length = (walked_[wall + 1] - walked_[wall]) * (to - from);
    const double middle = (from + to) / 2;
    const Contenders kept = within(all, on_wall(wall, middle), length / 2);
    if (are_few(kept) || length < walked_.back() / 2048)
      return visit_({on_wall(wall, from), on_wall(wall, to), kept.points, kept.nearer});
    along_one(wall, from, middle, kept);
    along_one(wall, middle, to, kept);
  }

  Room& room_;
  const std::vector<Point>& ring_;
  int first_rank_;
  int last_rank_;
  Heartbeat& heartbeat_;
  const Visit& visit_;
  std::vector<double> walked_;  ///< The length of the walls before each corner.
  std::vector<double> distances_;
  Selector select_;
};

}  // namespace

void for_each_wall_piece(Room& room, int first_rank, int last_rank, Heartbeat& heartbeat,
                         const std::function<void(const WallPiece&)>& visit) {
  WallSweep(room, first_rank, last_rank, heartbeat, visit).run();
}

}  // namespace diskdepth
