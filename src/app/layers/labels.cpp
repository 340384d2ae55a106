#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_labels(const Figure& figure, Brush& brush) {
  constexpr int kMostLabels = 60;
  if (figure.size() > kMostLabels || !figure.shows(Layer::points)) return;
  for (int i = 0; i < figure.size(); ++i) brush.label(figure.scene().points[i], i, false);
}

}  // namespace diskdepth
