#pragma once

#include "plane/plane.hpp"
#include "polygon/room.hpp"

namespace diskdepth {

/// One pair, prepared for showing. The slider runs from 0 to the number of segments, one unit for each,
/// so that every disk can be reached however short its segment is.
class PairView {
 public:
  /// A disk through the pair, and who is in it.
  struct Moment {
    double slide = 0;
    int segment = 0;
    int count = 0;
    bool stands_in = false;  ///< For a disk that attains the measure and is too large to look like one.
    Disk disk;
    std::vector<bool> inside;
    std::vector<OutlinePiece> outline;  ///< In a polygon.
  };

  /// In a polygon, a vertex of the bisector's polyline and the slide there.
  struct Waypoint {
    Point at;
    double slide;
  };

  PairView(Plane& plane, Pair pair) : PairView(plane, nullptr, pair) {}
  PairView(Room& room, Pair pair) : PairView(room, &room, pair) {}

  const Profile& profile() const { return profile_; }
  Pair pair() const { return profile_.pair; }
  bool is_geodesic() const { return room_ != nullptr; }
  int least_weight() const { return least_; }
  int greatest_weight() const { return greatest_; }
  int value(Measure measure) const;
  /// The shortest path between the two.
  const std::vector<Point>& path() const { return path_; }
  const std::vector<Waypoint>& course() const { return course_; }
  const std::vector<Pair>& matching() const;

  /// The disk at `slide`, or without one a disk that attains the measure. If that is larger than `largest`
  /// and much larger than the pair, the nearest to attaining it among those that are not stands in.
  const Moment& moment(std::optional<double> slide, Measure measure, double largest = kInfinity) const;
  double attaining_slide(Measure measure) const;
  bool hides_attaining_disk(Measure measure, double largest) const;
  /// Whether the disk that would stand in attains the measure too.
  bool attains_in_sight(Measure measure) const;
  Disk disk_at(double position) const { return setting_.disk_at(pair(), position); }
  /// The slide whose centre is nearest to `x`.
  double slide_near(Point x) const;
  /// The slide that is this share of the way, for a disk that moves evenly.
  double slide_between(double from, double to, double share) const;
  Point center_at(double slide) const;
  /// Whether the sweep goes from right to left on the screen, so that a plot of it must too.
  bool runs_leftward() const {
    return is_geodesic() ? !course_.empty() && course_.back().at.x < course_.front().at.x
                         : setting_.points()[pair().q].y < setting_.points()[pair().p].y;
  }

 private:
  PairView(Setting& setting, Room* room, Pair pair);
  double even(double position) const;
  double position_at(double slide) const;
  double slide_at(double position) const;
  double position_in_sight(Measure measure) const;
  void trace_course();

  Setting& setting_;
  Room* room_;
  Profile profile_;
  int least_;
  int greatest_;
  std::array<double, 3> attaining_positions_{};  ///< For each measure.
  std::vector<Point> path_;
  std::vector<Waypoint> course_;
  // Memos.
  mutable std::optional<std::vector<Pair>> matching_;
  mutable std::optional<std::tuple<std::optional<double>, Measure, double>> asked_;
  mutable Moment moment_;
};

}  // namespace diskdepth
