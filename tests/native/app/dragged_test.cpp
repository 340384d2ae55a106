#include "api/dragged.hpp"

#include <gtest/gtest.h>

#include <map>

#include "api/studies.hpp"
#include "support/families.hpp"
#include "support/rooms.hpp"

namespace diskdepth::test {
namespace {

/// Each edge as its pair, the degrees of its ends, and their places.
auto edges_of(const Diagram& diagram) {
  std::map<int, int> degrees;
  for (const Diagram::Edge& edge : diagram.edges) {
    for (const int vertex : {edge.from, edge.to}) degrees[vertex] += static_cast<int>(vertex >= 0);
  }
  const auto place = [&](int vertex) { return vertex < 0 ? Point{} : diagram.vertices[vertex]; };
  std::vector<std::tuple<Pair, Point, Point, std::pair<int, int>>> edges;
  for (const auto& [pair, from, to, cells] : diagram.edges)
    edges.emplace_back(pair, place(from), place(to), std::pair{degrees[from], degrees[to]});
  std::sort(edges.begin(), edges.end());
  return edges;
}

/// Drags one point towards others, by small steps and large, and holds each repair to the diagram built
/// afresh. Returns how many of the twelve steps were repairs.
int drag(Scene scene, int k, int seed) {
  Random random(seed);
  const int moved = random.below(count_of(scene.points));
  DraggedDiagram dragged;
  dragged.follow(scene, k);
  int repairs = 0;
  for (int step = 0; step < 12 && !testing::Test::HasFailure(); ++step) {
    const Point from = scene.points[moved];
    const Point to = lerp(from, scene.points[random.below(count_of(scene.points))],
                          std::array{0.01, 0.1, 0.5, 1.0}[step % 11 == 10 ? 3 : step % 3]);
    if (to == from || (!scene.polygon.empty() && !Triangulation(scene.polygon).locate(to))) continue;
    scene.points[moved] = to;
    const Diagram& diagram = dragged.follow(scene, k);
    const Diagram fresh = build_diagram(scene, k, false, {});
    repairs += static_cast<int>(dragged.was_repaired());
    const auto ours = edges_of(diagram);
    const auto theirs = edges_of(fresh);
    EXPECT_EQ(ours.size(), theirs.size()) << "seed " << seed << " step " << step;
    for (int e = 0; e < count_of(ours) && !testing::Test::HasFailure(); ++e) {
      const auto is_near = [](Point a, Point b) { return distance(a, b) <= 1e-6 * (100 + max_norm(a)); };
      const auto matches = [&](const auto& other) {
        const auto& [pair, start, end, degrees] = ours[e];
        return pair == std::get<0>(other) && is_near(start, std::get<1>(other)) &&
               is_near(end, std::get<2>(other)) && degrees == std::get<3>(other);
      };
      EXPECT_TRUE(matches(theirs[e]) || std::any_of(theirs.begin(), theirs.end(), matches))
          << "seed " << seed << " step " << step;
    }
  }
  return repairs;
}

TEST(DraggedDiagram, GivesTheDiagramBuiltAfreshInThePlane) {
  int repairs = 0;
  for (int seed = 0; seed < 120; ++seed) {
    const int n = 8 + seed % 37;
    const char* const family =
        std::array{"uniform", "clusters", "convex", "arms", "grid", "triples", "heavy-tails"}[seed % 7];
    repairs += drag({family_of(family, n, seed)}, 1 + seed * 5 % (n - 1), seed);
  }
  EXPECT_GT(repairs, 400);
}

TEST(DraggedDiagram, RepairsALargeDiagram) { EXPECT_GE(drag({family_of("uniform", 120, 1)}, 60, 1), 6); }

TEST(DraggedDiagram, GivesTheDiagramBuiltAfreshInAPolygon) {
  int repairs = 0;
  for (int seed = 0; seed < 70; ++seed) {
    const int n = 8 + seed % 9 * 2;
    repairs +=
        drag(seed % 7 == 6 ? lattice_room(seed, n) : seeded_room(seed, n), 1 + seed * 5 % (n - 1), seed);
  }
  EXPECT_GT(repairs, 150);
}

}  // namespace
}  // namespace diskdepth::test
