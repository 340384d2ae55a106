#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_pair(const Figure& figure, Brush& brush) {
  const PairView* const shown = figure.shown();
  if (shown == nullptr) return;
  const std::array chord{figure.scene().points[shown->pair().p], figure.scene().points[shown->pair().q]};
  brush.polyline(shown->is_geodesic() ? Points(shown->path()) : Points(chord), false, 1.75,
                 brush.palette.pair);
}

}  // namespace diskdepth
