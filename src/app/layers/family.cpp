#include "app/layers/layers.hpp"

namespace diskdepth {

/// The claim is about every disk through the pair, so a few more of them show faintly.
void paint_family(const Figure& figure, Brush& brush) {
  if (!figure.shows_disk() || figure.is_geodesic() || !figure.rules().extras || figure.choices().matching)
    return;
  if (figure.question().measure == Measure::diametral || figure.wanted_order() > 0 ||
      figure.playback().is_open())
    return;
  for (const double position : {-2.4, -1.0, -0.3, 0.3, 1.0, 2.4})
    brush.rim(figure.shown()->disk_at(position), brush.palette.disk.faded(0.24));
}

}  // namespace diskdepth
