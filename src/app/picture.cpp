#include "app/layers/layers.hpp"

namespace diskdepth {

void paint(const Figure& figure, const Palette& palette, Picture& picture) {
  Brush brush(figure.camera(), palette, picture);
  paint_map(figure, brush);
  paint_polygon(figure, brush);
  paint_diagram(figure, brush);
  paint_trace(figure, brush);
  paint_pair(figure, brush);
  paint_callouts(figure, brush);
  paint_points(figure, brush);
  paint_lenses(figure, brush);
  paint_edits(figure, brush);
  paint_margins(figure, brush);
}

}  // namespace diskdepth
