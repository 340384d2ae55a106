#include "app/editor.hpp"

#include "app/framing.hpp"
#include "diskdepth/error.hpp"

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
  room_ = std::move(room);
  named_ = std::move(next);
  const std::vector<Point>& points = named_->scene.points;
  has_pairs_ = std::any_of(points.begin(), points.end(), [&](Point p) { return p != points[0]; });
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
    if (!plane_) plane_ = std::make_unique<Plane>(points);
    return &pair_view_.emplace(*plane_, pair);
  } catch (const Error&) {
    return nullptr;  // The solver meets the same refusal, and reports it.
  }
}

}  // namespace diskdepth
