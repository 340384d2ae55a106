#pragma once

#include <gtest/gtest.h>

#include "api/settings.hpp"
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

}  // namespace diskdepth::test
