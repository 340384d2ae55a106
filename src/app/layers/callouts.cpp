// The marks by which the aids beside the figure, or an exercise, point at something.
#include "app/layers/layers.hpp"

namespace diskdepth {

void paint_callouts(const Figure& figure, Brush& brush) {
  const std::vector<Mark>& marks = figure.presentation().callouts;
  draw_marks(figure, marks, shapes_of(marks, figure.scene(), figure.shown_pair(), figure.is_geodesic()),
             brush);
}

}  // namespace diskdepth
