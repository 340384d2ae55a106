#include "app/generators.hpp"
#include "geometry/random.hpp"
#include "plane/voronoi/edge_joiner.hpp"
#include "support/diagram_check.hpp"
#include "support/families.hpp"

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
    expect_edges_are_segments({seeded_points(seed, 80)}, {1, 2, 13, 40, 79});
  }
}

// Bound 9 of docs/rounding.md decides most of these.
TEST(Voronoi, EdgesAreRightWhereCentresNearlyCoincide) {
  for (const char* family : {"regular", "turned-grid", "rounded-line", "distant-clusters", "magnitudes"}) {
    SCOPED_TRACE(family);
    expect_edges_are_segments({family_of(family, 30, 1)}, {2, 7, 15, 29});
  }
}

TEST(Voronoi, TagsThatCollideGiveNoDiagramRatherThanAWrongOne) {
  const auto ends_of = [](const Diagram& diagram) {
    std::vector<std::array<int, 4>> ends;
    for (const Diagram::Edge& edge : diagram.edges)
      ends.push_back({edge.pair.p, edge.pair.q, edge.from, edge.to});
    return ends;
  };
  int refused = 0;
  int joined = 0;
  for (int seed = 0; seed < 600; ++seed) {
    // With n = 2k a bisector has two unbounded edges, whose collision leaves no end taken twice.
    const int k = 2 + seed % 3;
    const Scene scene{generate_points("uniform", 2 * k + seed % 2, seed)};
    Plane plane(scene.points);
    Random random(seed);
    std::vector<std::uint64_t> tags(scene.points.size());
    for (std::uint64_t& tag : tags) tag = random.below(12);
    EdgeJoiner joiner(plane.points(), k, tags, nullptr);
    Heartbeat heartbeat;
    for_each_voronoi_vertex(plane, k, heartbeat, [&](const VoronoiVertex& vertex) { joiner.add(vertex); });
    const std::optional<Diagram> diagram = joiner.finish(plane);
    ++(diagram ? joined : refused);
    if (diagram) {
      ASSERT_EQ(ends_of(*diagram), ends_of(voronoi(scene, k))) << seed;
    }
  }
  EXPECT_GT(refused, 50);
  EXPECT_GT(joined, 50);
}

TEST(Voronoi, CellCountsObeyTheIdentityInGeneralPosition) {
  for (int seed = 0; seed < 6; ++seed) {
    const int n = 20 + 3 * seed;
    const Scene scene{generate_points(seed % 2 == 0 ? "uniform" : "clusters", n, seed)};
    const auto cells = [&](int k) { return k == n ? 1 : count_of(voronoi(scene, k).cells); };
    for (int k = 1; k <= n / 2 + 1; ++k) ASSERT_EQ(cells(k) + cells(n - k + 1), 2 * k * (n - k + 1) + 1 - n);
  }
}

TEST(Voronoi, RepeatedPointsLoseNoCell) {
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Scene scene;
    for (int i = 0; i < 5; ++i) scene.points.push_back({1.0 * i, seed % 4 == 0 ? 0.0 : random.below(4)});
    scene = with_copies(scene, 7, seed);
    std::vector<std::vector<double>> distances(300);
    for (std::vector<double>& away : distances) {
      const Point x{12 * random.unit() - 4, 12 * random.unit() - 4};
      for (const Point p : scene.points) away.push_back(distance(p, x));
    }
    expect_nearest_are_cells(scene, distances);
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
