#include "app/layers/layers.hpp"

namespace diskdepth {

void paint(const Figure& figure, const Palette& palette, Picture& picture) {
  Brush brush(figure.camera(), palette, picture);
  paint_polygon(figure, brush);
  paint_diagram(figure, brush);
  paint_trace(figure, brush);
  paint_pair(figure, brush);
  paint_points(figure, brush);
  paint_edits(figure, brush);
}

}  // namespace diskdepth
