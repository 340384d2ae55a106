#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_delaunay(const Figure& figure, Brush& brush) {
  const std::vector<Pair> pairs = figure.delaunay_pairs();
  const Rgba color = brush.palette.blue.faded(0.6);
  const double width = pairs.size() > 6000 ? 0.7 : 1.25;
  const std::vector<Point>& points = figure.scene().points;
  for (const Pair pair : pairs) {
    figure.is_geodesic() ? brush.polyline(figure.editor().path(pair), false, width, color)
                         : brush.line(points[pair.p], points[pair.q], width, color);
  }
}

}  // namespace diskdepth
