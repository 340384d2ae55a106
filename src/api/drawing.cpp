#include "api/faces.hpp"
#include "api/settings.hpp"
#include "api/studies.hpp"
#include "polygon/bisector/bisector.hpp"

namespace diskdepth {

DrawnDiagram drawing_of(const Diagram& diagram, const Scene& scene, int k, bool is_hurried) {
  DrawnDiagram drawn{k};
  std::vector<Stroke>& strokes = drawn.strokes;
  std::vector<int> firsts;
  strokes.reserve(diagram.edges.size());
  const double extent = max_norm(bounds(scene.points).half_size());
  for (int e = 0; e < count_of(diagram.edges); ++e) {
    const Diagram::Edge& edge = diagram.edges[e];
    firsts.push_back(count_of(strokes));
    if (has_polygon(scene)) {
      std::vector<Point> line{diagram.pieces[e].front().from};
      for (const BisectorPiece& piece : diagram.pieces[e]) append_polyline(piece, line);
      for (int i = 1; i < count_of(line); ++i) strokes.push_back({edge.pair, line[i - 1], line[i]});
      continue;
    }
    if (edge.from >= 0 && edge.to >= 0) {
      strokes.push_back({edge.pair, diagram.vertices[edge.from], diagram.vertices[edge.to]});
      continue;
    }
    const Point p = scene.points[edge.pair.p];
    const Point q = scene.points[edge.pair.q];
    const int known = std::max(edge.from, edge.to);
    const Point base = known >= 0 ? diagram.vertices[known] : midpoint(p, q);
    const Point left =
        left_normal((q - p) / distance(p, q)) * std::min(1e307, 1e4 * extent + distance(base, p));
    strokes.push_back({edge.pair, edge.from >= 0 ? diagram.vertices[edge.from] : base + left,
                       edge.to >= 0 ? diagram.vertices[edge.to] : base - left});
  }
  firsts.push_back(count_of(strokes));
  const int most_edges_shaded = is_hurried ? 24'000 : 400'000;
  if (count_of(diagram.edges) <= most_edges_shaded) trace_cells(scene, diagram, firsts, drawn);
  return drawn;
}

}  // namespace diskdepth
