#include "app/specks.hpp"

namespace diskdepth {
namespace {

/// A layout serves views up to this many times wider or narrower, where floats still place it well within a
/// pixel.
constexpr double kRange = 16;

}  // namespace

void Specks::show(const Scene& scene, Look look, const Camera& camera, double radius) {
  if (look != look_ || !covers(camera)) {
    look_ = std::move(look);
    lay_out(scene, camera);
  }
  placement_ = {camera.to_screen(mapping_.center), camera.scale() / mapping_.scale, radius};
  is_shown_ = true;
}

bool Specks::covers(const Camera& camera) const {
  const double zoom = camera.scale() / mapping_.scale;
  return zoom < kRange &&
         max_norm(mapping_(camera.center)) + (max_norm(camera.viewport.half_size()) + 4) / zoom < reach_;
}

void Specks::lay_out(const Scene& scene, const Camera& camera) {
  static int last_serial = 0;
  serial_ = ++last_serial;
  mapping_ = {camera.center, {0, 0}, camera.scale()};
  reach_ = kRange * (max_norm(camera.viewport.half_size()) + 4);
  items_.clear();
  items_.reserve(scene.points.size());
  for (int i = 0; i < count_of(scene.points); ++i) {
    const Point at = mapping_(scene.points[i]);
    if (!(max_norm(at) < reach_)) continue;
    const int kind = scene.colors.empty() ? 0 : 1 + static_cast<int>(scene.colors[i]);
    items_.push_back({static_cast<float>(at.x), static_cast<float>(at.y),
                      look_.colors[2 * kind + static_cast<int>(look_.solid.empty() || look_.solid[i])]});
  }
}

}  // namespace diskdepth
