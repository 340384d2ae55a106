// Chooses a scene's setting: the plane, or its polygon. The scene must outlive the setting.
#pragma once

#include <memory>

#include "api/validation.hpp"
#include "plane/plane.hpp"
#include "polygon/room.hpp"

namespace diskdepth {

/// The smaller of the solvers' WebAssembly modules is never given a polygon. Telling the compiler so leaves
/// the polygons' code out of it, and that is fetched only when it is used.
[[gnu::always_inline]] inline bool has_polygon([[maybe_unused]] const Scene& scene) {
#ifdef DISKDEPTH_PLANE_ONLY
  return false;
#else
  return !scene.polygon.empty();
#endif
}

/// For what every setting can do. Checks the scene.
inline std::unique_ptr<Setting> make_setting(const Scene& scene) {
  check_scene(scene);
  if (!has_polygon(scene)) return std::make_unique<Plane>(scene.points);
  return std::make_unique<Room>(scene.points, scene.polygon);
}

/// Calls `work` with the setting as its own type, so that it reaches that setting's own methods. They are
/// overloads and not virtual functions, so that the app, which only shows pairs, links none of them.
/// Requires a checked scene.
template <class Work>
auto in_setting_of(const Scene& scene, const Work& work) {
  if (!has_polygon(scene)) {
    Plane plane(scene.points);
    return work(plane);
  }
  Room room(scene.points, scene.polygon);
  return work(room);
}

}  // namespace diskdepth
