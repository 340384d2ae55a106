#include "app/generators.hpp"
#include "support/diagram_check.hpp"

namespace diskdepth::test {
namespace {

TEST(Voronoi, EdgesAreTheSegmentsOfWeightKMinusOneOnTheCases) {
  for (const Case& listed : load_cases("plane")) {
    SCOPED_TRACE(listed.name);
    expect_edges_are_segments(listed.scene, all_orders(listed.scene));
  }
}

TEST(Voronoi, EdgesAreTheSegmentsOfWeightKMinusOneOnSeededSets) {
  for (int seed = 0; seed < 75; ++seed) {
    SCOPED_TRACE(seed);
    const Scene scene{seeded_points(seed, seed % 15 == 11 ? 8 : 3 + seed % 19)};
    expect_edges_are_segments(scene, all_orders(scene));
  }
}

TEST(Voronoi, EdgesAreRightWhereTheSubdivisionIsDeep) {
  for (int seed = 0; seed < 15; ++seed) {
    SCOPED_TRACE(seed);
    expect_edges_are_segments({seeded_points(seed, 64)}, {1, 2, 13, 32, 63});
  }
}

TEST(Voronoi, CellCountsObeyTheIdentityInGeneralPosition) {
  for (int seed = 0; seed < 6; ++seed) {
    const int n = 20 + 3 * seed;
    const Scene scene{generate_points(seed % 2 == 0 ? "uniform" : "clusters", n, seed)};
    const auto cells = [&](int k) { return k == n ? 1 : count_of(voronoi(scene, k).cells); };
    for (int k = 1; k <= n / 2 + 1; ++k) ASSERT_EQ(cells(k) + cells(n - k + 1), 2 * k * (n - k + 1) + 1 - n);
  }
}

TEST(Voronoi, AnEdgeRunsFromLeftToRightOnItsBisector) {
  const Scene scene{generate_points("uniform", 40, 2)};
  for (const int k : {1, 7}) {
    const Diagram diagram = voronoi(scene, k);
    for (const Diagram::Edge& edge : diagram.edges) {
      if (edge.from < 0 || edge.to < 0) continue;
      const Point p = scene.points[edge.pair.p];
      const Point q = scene.points[edge.pair.q];
      const Point from = diagram.vertices[edge.from];
      ASSERT_NEAR(distance(from, p), distance(from, q), 1e-6);
      ASSERT_LT(cross(q - p, diagram.vertices[edge.to] - from), 0);
    }
  }
}

}  // namespace
}  // namespace diskdepth::test
