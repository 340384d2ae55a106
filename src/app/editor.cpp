#include "app/editor.hpp"

#include "app/framing.hpp"
#include "diskdepth/error.hpp"
#include "geometry/hull.hpp"
#include "plane/paper/enclosing.hpp"
#include "polygon/hull.hpp"
#include "polygon/methods.hpp"

namespace diskdepth {
namespace {

std::unique_ptr<Room> room_of(const Scene& scene) {
  return scene.polygon.empty() ? nullptr : std::make_unique<Room>(scene.points, scene.polygon);
}

Rejection rejection_of(const Scene& scene, const Scene& current, const Error& error) {
  Rejection rejection{scene.polygon == current.polygon ? std::vector<Point>{} : scene.polygon,
                      {},
                      error.code(),
                      error.what()};
  if (std::string_view(error.code()) == "outside-polygon") {
    const Triangulation polygon(scene.polygon);
    std::copy_if(scene.points.begin(), scene.points.end(), std::back_inserter(rejection.outside),
                 [&](Point p) { return !polygon.place(p); });
  }
  return rejection;
}

}  // namespace

std::optional<Rejection> Editor::replace(std::shared_ptr<const NamedScene> next) {
  std::unique_ptr<Room> room;
  try {
    room = room_of(next->scene);
  } catch (const Error& error) {
    return rejection_of(next->scene, named_->scene, error);
  }
  pair_view_.reset();
  plane_.reset();
  memos_ = {};
  room_ = std::move(room);
  named_ = std::move(next);
  const std::vector<Point>& points = named_->scene.points;
  has_pairs_ = std::any_of(points.begin(), points.end(), [&](Point p) { return p != points[0]; });
  has_marks_on_pair_ = false;
  for (const Mark& mark : named_->marks) {
    for (const Mark::Anchor& anchor : mark.of)
      has_marks_on_pair_ |= anchor.kind == Mark::Anchor::Kind::p || anchor.kind == Mark::Anchor::Kind::q;
  }
  extent_ = bounds(points);
  bulk_ = bulk_box(points);
  ++revision_;
  return std::nullopt;
}

const PairView* Editor::view_of(Pair pair, bool geodesic) const {
  const std::vector<Point>& points = named_->scene.points;
  const bool exists = std::min(pair.p, pair.q) >= 0 && std::max(pair.p, pair.q) < count_of(points);
  if (!exists || points[pair.p] == points[pair.q]) return nullptr;
  if (pair_view_ && pair_view_->pair() == pair && pair_view_->is_geodesic() == geodesic) return &*pair_view_;
  try {
    if (geodesic) return &pair_view_.emplace(*room_, pair);
    return &pair_view_.emplace(plane(), pair);
  } catch (const Error&) {
    return nullptr;  // The solver meets the same refusal, and reports it.
  }
}

Plane& Editor::plane() const {
  if (!plane_) plane_ = std::make_unique<Plane>(named_->scene.points);
  return *plane_;
}

const std::vector<std::optional<MarkShape>>& Editor::mark_shapes(std::optional<Pair> pair,
                                                                 bool geodesic) const {
  const std::pair asked{has_marks_on_pair_ ? pair : std::nullopt, geodesic};
  if (std::exchange(memos_.marks_asked, asked) != asked)
    memos_.mark_shapes = shapes_of(named_->marks, named_->scene, pair, geodesic);
  return memos_.mark_shapes;
}

const std::vector<Point>& Editor::hull(bool geodesic) const {
  std::optional<std::vector<Point>>& hull = memos_.hulls[static_cast<int>(geodesic)];
  if (hull) return *hull;
  if (geodesic) return hull.emplace(geodesic_hull(*room_));
  const std::vector<Point>& points = named_->scene.points;
  hull.emplace();
  if (points.empty()) return *hull;
  for (const int corner : convex_hull(points, sorted_by_position(points))) hull->push_back(points[corner]);
  return *hull;
}

std::optional<Disk> Editor::enclosing_disk(bool geodesic) const {
  std::optional<Disk>& disk = memos_.enclosing_disks[static_cast<int>(geodesic)];
  if (disk || !has_pairs_) return disk;
  const Options options;
  try {
    Search search(geodesic ? static_cast<Setting&>(*room_) : plane(), named_->scene, options);
    disk =
        (geodesic ? smallest_enclosing_disk(*room_, search) : smallest_enclosing_disk(plane(), search)).disk;
  } catch (const Error&) {
    return std::nullopt;  // As for a pair.
  }
  return disk;
}

std::vector<Point> Editor::path(Pair pair) const {
  room_->keep_maps();
  return room_->path(pair);
}

}  // namespace diskdepth
