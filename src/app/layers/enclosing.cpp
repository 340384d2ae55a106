#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_enclosing(const Figure& figure, Brush& brush) {
  const std::optional<Disk> disk = figure.editor().enclosing_disk(figure.is_geodesic());
  if (!disk) return;
  const Rgba color = brush.palette.tone(0.6);
  if (!figure.is_geodesic()) return brush.round(*disk, 1.5, {}, color);
  brush.polyline(brush.boundary_of(figure.editor().room()->outline_of(*disk)), true, 1.5, color);
}

}  // namespace diskdepth
