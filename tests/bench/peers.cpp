// The same work as main.cpp, done with CGAL.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Min_circle_2.h>
#include <CGAL/Min_circle_2_traits_2.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <set>

#include "harness.hpp"

namespace diskdepth::bench {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

std::vector<Kernel::Point_2> converted(const Scene& scene) {
  std::vector<Kernel::Point_2> points;
  points.reserve(scene.points.size());
  for (const Point p : scene.points) points.emplace_back(p.x, p.y);
  return points;
}

/// The sum of the weights of pair 0, 1, in general position.
double sweep(const Scene& scene, int /*parameter*/) {
  const std::vector<Kernel::Point_2> points = converted(scene);
  std::vector<std::pair<Kernel::Point_2, int>> events;
  int weight = 0;
  for (std::size_t i = 2; i < points.size(); ++i) {
    events.emplace_back(points[i], CGAL::orientation(points[0], points[1], points[i]));
    weight += static_cast<int>(events.back().second > 0);
  }
  std::sort(events.begin(), events.end(), [&](const auto& a, const auto& b) {
    return static_cast<int>(CGAL::side_of_oriented_circle(points[0], points[1], a.first, b.first)) *
               a.second * b.second >
           0;
  });
  double sum = weight;
  for (const auto& event : events) sum += weight -= event.second;
  return std::fmod(sum, 1e9);
}

/// The edges of the order-k diagram. Each order's sites are the unions of the last order's neighbours.
double diagram(const Scene& scene, int k) {
  using Vertex =
      CGAL::Triangulation_vertex_base_with_info_2<const std::vector<int>*, Kernel,
                                                  CGAL::Regular_triangulation_vertex_base_2<Kernel>>;
  using Regular = CGAL::Regular_triangulation_2<
      Kernel, CGAL::Triangulation_data_structure_2<Vertex, CGAL::Regular_triangulation_face_base_2<Kernel>>>;
  std::set<std::vector<int>> subsets;
  for (int i = 0; i < count_of(scene.points); ++i) subsets.insert({i});
  for (int order = 1;; ++order) {
    std::vector<std::pair<Regular::Weighted_point, const std::vector<int>*>> sites;
    for (const std::vector<int>& subset : subsets) {
      Point sum;
      double squares = 0;
      for (const int i : subset) {
        sum = sum + scene.points[i];
        squares += dot(scene.points[i], scene.points[i]);
      }
      sites.push_back({{{sum.x, sum.y}, dot(sum, sum) - order * squares}, &subset});
    }
    const Regular triangulation(sites.begin(), sites.end());
    if (order == k)
      return static_cast<double>(
          std::distance(triangulation.finite_edges_begin(), triangulation.finite_edges_end()));
    std::set<std::vector<int>> unions;
    for (const auto& [face, opposite] : triangulation.finite_edges()) {
      const std::vector<int>& a = *face->vertex(Regular::cw(opposite))->info();
      const std::vector<int>& b = *face->vertex(Regular::ccw(opposite))->info();
      std::vector<int> both;
      std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
      unions.insert(std::move(both));
    }
    subsets = std::move(unions);
  }
}

double disk(const Scene& scene, int /*parameter*/) {
  const std::vector<Kernel::Point_2> points = converted(scene);
  const CGAL::Min_circle_2<CGAL::Min_circle_2_traits_2<Kernel>> circle(points.begin(), points.end(), true);
  return std::sqrt(circle.circle().squared_radius());
}

}  // namespace
}  // namespace diskdepth::bench

int main(int argc, char** argv) {
  using namespace diskdepth::bench;
  return run({{"pair", sweep}, {"diagram", diagram}, {"disk", disk}}, {argv, argv + argc});
}
