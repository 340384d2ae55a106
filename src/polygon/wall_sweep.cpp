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

  bool are_few(const std::vector<int>& points) const {
    return count_of(points) <= 1.25 * (last_rank_ - first_rank_) + 10;
  }

  /// No distance changes faster than the position does.
  Contenders within(const Contenders& all, const Site& center, double reach) {
    if (are_few(all.points)) return all;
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
    if (end - begin == 1) {
      WallPiece whole{on_wall(begin, 0), on_wall(begin, 1), all.points, all.nearer};
      whole.before = room_.distances_from(whole.from, whole.points);
      whole.after = room_.distances_from(whole.to, whole.points);
      return along_one(begin, 0, 1, std::move(whole));
    }
    const int middle = (begin + end) / 2;
    const Contenders kept = within(
        all, on_wall(middle, 0), std::max(walked_[middle] - walked_[begin], walked_[end] - walked_[middle]));
    along_walls(begin, middle, kept);
    along_walls(middle, end, kept);
  }

  void along_one(int wall, double from, double to, WallPiece piece) {
    heartbeat_.tick(8 * count_of(piece.points));
    if (!are_few(piece.points)) narrow(piece);
    const double length = (walked_[wall + 1] - walked_[wall]) * (to - from);
    if (are_few(piece.points) || length < walked_.back() / 2048) return visit_(piece);
    const double middle = (from + to) / 2;
    WallPiece first = piece;
    first.to = piece.from = on_wall(wall, middle);
    first.after = piece.before = room_.distances_from(piece.from, piece.points);
    along_one(wall, from, middle, std::move(first));
    along_one(wall, middle, to, std::move(piece));
  }

  /// A point that is nearer than another at both ends is so all along. This is tight even in a deep pocket,
  /// where distances change fast but all together.
  void narrow(WallPiece& piece) {
    const int size = count_of(piece.points);
    const int rank = (first_rank_ + last_rank_) / 2 - piece.nearer;
    const double rise = select_(piece.after, rank) - select_(piece.before, rank);
    std::vector<double> lows(size);
    std::vector<double> highs(size);
    for (int i = 0; i < size; ++i) {
      lows[i] = std::min(piece.before[i], piece.after[i] - rise);
      highs[i] = std::max(piece.before[i], piece.after[i] - rise);
    }
    const double margin = 4 * room_.margin(walked_.back());
    const double floor = select_(lows, first_rank_ - piece.nearer) - margin;
    const double ceiling = select_(highs, last_rank_ - piece.nearer) + margin;
    int kept = 0;
    for (int i = 0; i < size; ++i) {
      piece.points[kept] = piece.points[i];
      piece.before[kept] = piece.before[i];
      piece.after[kept] = piece.after[i];
      piece.nearer += static_cast<int>(highs[i] < floor);
      kept += static_cast<int>(highs[i] >= floor && lows[i] <= ceiling);
    }
    piece.points.resize(kept);
    piece.before.resize(kept);
    piece.after.resize(kept);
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
