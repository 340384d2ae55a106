#include "polygon/bisector/wall_sweep.hpp"

#include <cassert>

#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

// When a piece of wall is short enough. A piece that is too long only keeps more points.
constexpr double kPointsPerRank = 1.25;
constexpr int kSparePoints = 10;
constexpr double kMostPieces = 2048;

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

  void run() {
    WallPiece all{on_wall(0, 0), on_wall(0, 0), all_indices(room_.size()), 0};
    all.before = all.after = room_.distances_from(all.from, all.points);
    along_walls(0, count_of(ring_), std::move(all));
  }

 private:
  Site on_wall(int wall, double share) const {
    const Point to = ring_[(wall + 1) % ring_.size()];
    return room_.polygon().settle(share == 1 ? to : lerp(ring_[wall], to, share),
                                  room_.polygon().triangle_on_wall(wall));
  }

  bool are_few(const std::vector<int>& points) const {
    // No shorter piece would part copies.
    const auto positions =
        std::count_if(points.begin(), points.end(), [&](int x) { return !room_.is_later_copy(x); });
    return static_cast<double>(positions) <= kPointsPerRank * (last_rank_ - first_rank_) + kSparePoints;
  }

  /// Keeps the points whose range of values may meet that of the ranks.
  template <class Range>
  static void keep(WallPiece& piece, double lowest, double highest, const Range& range_of) {
    int kept = 0;
    for (int i = 0; i < count_of(piece.points); ++i) {
      const auto [low, high] = range_of(i);
      piece.points[kept] = piece.points[i];
      piece.before[kept] = piece.before[i];
      piece.after[kept] = piece.after[i];
      piece.nearer += static_cast<int>(high < lowest);
      kept += static_cast<int>(high >= lowest && low <= highest);
    }
    piece.points.resize(kept);
    piece.before.resize(kept);
    piece.after.resize(kept);
  }

  /// No distance changes faster than the position does, and every position is within half the length of an
  /// end.
  void narrow_run(WallPiece& run, double length) {
    const auto rank = [&](const std::vector<double>& distances, int at) {
      return select_(distances, at - run.nearer);
    };
    const double low_before = rank(run.before, first_rank_);
    const double low_after = rank(run.after, first_rank_);
    const double high_before = rank(run.before, last_rank_);
    const double high_after = rank(run.after, last_rank_);
    const double reach = length + 4 * room_.margin(high_before + walked_.back());
    keep(run, -reach, reach, [&](int i) {
      return std::pair{std::min(run.before[i] - high_before, run.after[i] - high_after),
                       std::max(run.before[i] - low_before, run.after[i] - low_after)};
    });
  }

  /// `run` has the distances from the corners `begin` and `end`.
  void along_walls(int begin, int end, WallPiece run) {
    if (end - begin == 1) {
      run.from = on_wall(begin, 0);
      run.to = on_wall(begin, 1);
      return along_one(begin, 0, 1, std::move(run));
    }
    heartbeat_.tick(8 * count_of(run.points));
    if (!are_few(run.points)) narrow_run(run, walked_[end] - walked_[begin]);
    const int middle = (begin + end) / 2;
    WallPiece first = split(run, on_wall(middle, 0));
    along_walls(begin, middle, std::move(first));
    along_walls(middle, end, std::move(run));
  }

  /// Gives the part before a site, and leaves the rest.
  WallPiece split(WallPiece& piece, const Site& site) const {
    WallPiece first = piece;
    first.to = piece.from = site;
    first.after = piece.before = room_.distances_from(site, piece.points);
    return first;
  }

  void along_one(int wall, double from, double to, WallPiece piece) {
    heartbeat_.tick(8 * count_of(piece.points));
    if (!are_few(piece.points)) narrow(piece);
    assert(piece.nearer <= first_rank_ && last_rank_ < piece.nearer + count_of(piece.points));
    const double length = (walked_[wall + 1] - walked_[wall]) * (to - from);
    if (are_few(piece.points) || length < walked_.back() / kMostPieces) return visit_(piece);
    const double middle = (from + to) / 2;
    WallPiece first = split(piece, on_wall(wall, middle));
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
    const double lowest = select_(lows, first_rank_ - piece.nearer) - margin;
    const double highest = select_(highs, last_rank_ - piece.nearer) + margin;
    keep(piece, lowest, highest, [&](int i) { return std::pair{lows[i], highs[i]}; });
  }

  Room& room_;
  const std::vector<Point>& ring_;
  int first_rank_;
  int last_rank_;
  Heartbeat& heartbeat_;
  const Visit& visit_;
  std::vector<double> walked_;  ///< The length of the walls before each corner.
  Selector select_;
};

}  // namespace

void for_each_wall_piece(Room& room, int first_rank, int last_rank, Heartbeat& heartbeat,
                         const std::function<void(const WallPiece&)>& visit) {
  WallSweep(room, first_rank, last_rank, heartbeat, visit).run();
}

}  // namespace diskdepth
