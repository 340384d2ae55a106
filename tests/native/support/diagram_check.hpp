#pragma once

#include <gtest/gtest.h>

#include "api/settings.hpp"
#include "geometry/random.hpp"
#include "geometry/selection.hpp"
#include "support/cases.hpp"

namespace diskdepth::test {

/// Expects the diagram of each order to have just the bisector segments of weight k - 1, with their cells.
inline void expect_edges_are_segments(const Scene& scene, const std::vector<int>& orders) {
  using Named = std::pair<Pair, std::vector<int>>;
  const auto setting = make_setting(scene);
  std::vector<Profile> profiles;
  for (const Pair pair : all_pairs(scene)) profiles.push_back(setting->profile(pair));
  for (const int k : orders) {
    std::vector<Named> expected;
    for (const Profile& profile : profiles) {
      for (int s = 0; s < profile.segments(); ++s) {
        if (profile.weights[s] == k - 1) expected.emplace_back(profile.pair, profile.inside(s));
      }
    }
    const Diagram diagram = voronoi(scene, k);
    std::vector<Named> found;
    for (const Diagram::Edge& edge : diagram.edges) {
      found.emplace_back(edge.pair, diagram.cells[edge.cells[0]]);
      std::erase(found.back().second, edge.pair.p);
    }
    std::sort(found.begin(), found.end());
    std::sort(expected.begin(), expected.end());
    ASSERT_TRUE(found == expected) << "order " << k << ": " << found.size() << " edges for "
                                   << expected.size();
  }
}

inline std::vector<int> all_orders(const Scene& scene) {
  std::vector<int> orders;
  for (int k = 1; k < count_of(scene.points); ++k) orders.push_back(k);
  return orders;
}

/// Adds so many copies of random points, and shuffles all.
inline Scene with_copies(Scene scene, int copies, int seed) {
  Random random(seed);
  for (int i = 0; i < copies; ++i) scene.points.push_back(scene.points[random.below(count_of(scene.points))]);
  random.shuffle(scene.points);
  scene.colors.clear();
  return scene;
}

/// Each of `distances` has the points' distances from one position. Wherever its k nearest are strictly
/// nearer than the rest, this expects them as a cell of order k.
inline void expect_nearest_are_cells(const Scene& scene, const std::vector<std::vector<double>>& distances) {
  for (const int k : all_orders(scene)) {
    const Diagram diagram = voronoi(scene, k);
    for (const std::vector<double>& away : distances) {
      std::vector<int> nearest = all_indices(count_of(away));
      std::sort(nearest.begin(), nearest.end(), [&](int a, int b) { return away[a] < away[b]; });
      if (away[nearest[k - 1]] == away[nearest[k]]) continue;
      nearest.resize(k);
      std::sort(nearest.begin(), nearest.end());
      ASSERT_EQ(std::count(diagram.cells.begin(), diagram.cells.end(), nearest), 1) << "order " << k;
    }
  }
}

}  // namespace diskdepth::test
