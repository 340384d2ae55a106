#pragma once

#include "app/generators.hpp"
#include "geometry/random.hpp"
#include "polygon/mesh/triangulation.hpp"

namespace diskdepth::test {

/// Points in general position in an L, a comb, a spiral, a floor plan or a random star.
inline Scene seeded_room(int seed, int n, int vertices = 20) {
  Scene scene{
      {}, generate_colors(n, seed), generate_room(kRoomNames[seed % kRoomNames.size()], vertices, seed)};
  scene.points = scatter_inside(scene.polygon, n, seed);
  if (seed % 2 == 0) std::reverse(scene.polygon.begin(), scene.polygon.end());
  return scene;
}

/// Lattice points, on walls and corners too, in a rectilinear room that is its own mirror image about x = 6.
/// Point i + n/2 is the mirror image of point i.
inline Scene lattice_room(int seed, int n) {
  const std::vector<std::vector<Point>> halves{
      {{6, 0}, {12, 0}, {12, 10}, {8, 10}, {8, 4}, {6, 4}},
      {{6, 0}, {8, 0}, {8, 4}, {12, 4}, {12, 6}, {8, 6}, {8, 10}, {6, 10}},
      {{6, 0}, {12, 0}, {12, 10}, {10, 10}, {10, 2}, {7, 2}, {7, 10}, {6, 10}},
      {{6, 0}, {12, 0}, {12, 10}, {6, 4}},
  };
  Scene scene{{}, {}, halves[seed % halves.size()]};
  for (int i = count_of(scene.polygon) - 1; i >= 0; --i)
    scene.polygon.push_back({12 - scene.polygon[i].x, scene.polygon[i].y});
  const Triangulation polygon(scene.polygon);
  Random random(seed);
  while (count_of(scene.points) < n / 2) {
    const Point p{1.0 * random.below(scene.points.empty() ? 6 : 13), 1.0 * random.below(11)};
    if (polygon.locate(p)) scene.points.push_back(p);
  }
  for (int i = 0; i < n / 2; ++i) scene.points.push_back({12 - scene.points[i].x, scene.points[i].y});
  return scene;
}

}  // namespace diskdepth::test
