// Chooses a scene's setting: the plane, or its polygon. The scene must outlive the setting.
#pragma once

#include <memory>

#include "api/validation.hpp"
#include "plane/plane.hpp"
#include "polygon/room.hpp"

namespace diskdepth {

/// False in the smaller of the solvers' WebAssembly modules, so that polygons load only when they are used.
/// That module is never given a polygon, or a shallow search.
#ifdef DISKDEPTH_PLANE_ONLY
inline constexpr bool kIsWholeModule = false;
#else
inline constexpr bool kIsWholeModule = true;
#endif

/// For what every setting can do. Checks the scene.
inline std::unique_ptr<Setting> make_setting(const Scene& scene) {
  check_scene(scene);
  if (!kIsWholeModule || scene.polygon.empty()) return std::make_unique<Plane>(scene.points);
  return std::make_unique<Room>(scene.points, scene.polygon);
}

/// Calls `work` with the setting as its own type, so that it reaches that setting's own methods. They are
/// overloads and not virtual functions, so that the app, which only shows pairs, links none of them.
/// Requires a checked scene.
template <class Work>
auto in_setting_of(const Scene& scene, const Work& work) {
  if (!kIsWholeModule || scene.polygon.empty()) {
    Plane plane(scene.points);
    return work(plane);
  }
  Room room(scene.points, scene.polygon);
  return work(room);
}

}  // namespace diskdepth
