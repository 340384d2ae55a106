#pragma once

#include <memory>
#include <string>

#include "app/document.hpp"
#include "app/mark_shapes.hpp"
#include "app/pair_view.hpp"

namespace diskdepth {

/// An edit that was not made, shown in its place with the reason.
struct Rejection {
  std::vector<Point> polygon;
  std::vector<Point> outside;
  const char* code = "";
  std::string reason;
};

/// The scene, prepared for showing. It is always valid: its polygon is simple and holds its points.
class Editor {
 public:
  const std::shared_ptr<const NamedScene>& named() const { return named_; }
  /// Changes with the scene.
  int revision() const { return revision_; }
  bool has_pairs() const { return has_pairs_; }
  /// The boxes of all the points, and of most of them.
  const Box& extent() const { return extent_; }
  const Box& bulk() const { return bulk_; }
  /// The polygon, prepared; null in the plane.
  const Room* room() const { return room_.get(); }
  /// The pair, prepared for showing until the next call or edit. Null when the two are not a pair.
  const PairView* view_of(Pair pair, bool geodesic) const;
  /// Whether a mark is anchored to p or q.
  bool has_marks_on_pair() const { return has_marks_on_pair_; }
  /// Valid until the next call or edit.
  const std::vector<std::optional<MarkShape>>& mark_shapes(std::optional<Pair> pair, bool geodesic) const;
  const std::vector<Point>& hull(bool geodesic) const;
  /// Nothing unless there are pairs.
  std::optional<Disk> enclosing_disk(bool geodesic) const;
  /// Requires a room.
  std::vector<Point> path(Pair pair) const;

  /// Replaces the scene, or says why not.
  std::optional<Rejection> replace(std::shared_ptr<const NamedScene> next);

 private:
  Plane& plane() const;

  std::shared_ptr<const NamedScene> named_ = std::make_shared<const NamedScene>();
  int revision_ = 0;
  bool has_pairs_ = false;
  bool has_marks_on_pair_ = false;
  Box extent_;
  Box bulk_;
  std::unique_ptr<Room> room_;
  // Memos of the scene. Those in twos are straight and geodesic.
  struct Memos {
    std::array<std::optional<std::vector<Point>>, 2> hulls;
    std::array<std::optional<Disk>, 2> enclosing_disks;
    std::optional<std::pair<std::optional<Pair>, bool>> marks_asked;
    std::vector<std::optional<MarkShape>> mark_shapes;
  };
  mutable Memos memos_;
  mutable std::unique_ptr<Plane> plane_;
  mutable std::optional<PairView> pair_view_;
};

}  // namespace diskdepth
