#include "app/layers/layers.hpp"
#include "app/step_state.hpp"

namespace diskdepth {

double point_radius(const Figure& figure, const Brush& brush) {
  const Box& extent = figure.editor().bulk();
  const double covered = std::min(2 * max_norm(extent.half_size()) * brush.to_screen.scale, 1e6);
  const int n = figure.size();
  return n < 3 ? 4.6
               : std::clamp(0.11 * covered / std::sqrt(1.0 + n), n <= 200 ? 2.6 / brush.size : 0.9, 4.6);
}

/// The points that the words count are solid and the others hollow, which needs no colour to tell.
void paint_points(const Figure& figure, Brush& brush) {
  const Palette& palette = brush.palette;
  const Scene& scene = figure.scene();
  const std::optional<CountedDisk> of_step = counted_disk_of(figure);
  const std::vector<bool>* const counted = of_step               ? &of_step->is_counted
                                           : figure.shows_disk() ? &figure.moment().inside
                                                                 : nullptr;
  const double radius = point_radius(figure, brush);
  const Rgba outside = palette.tone(0.55);
  const Rgba solid = of_step              ? palette.highlight.mixed(palette.ink, 0.25)
                     : counted != nullptr ? palette.disk
                                          : palette.tone(0.7);
  if (radius * brush.size < 2.2) {
    const Rgba plain = outside.faded(figure.size() > 5000 ? 0.55 : 0.8);
    const std::array<Rgba, 6> colors{
        plain, solid, palette.red.faded(0.45), palette.red, palette.blue.faded(0.45), palette.blue};
    return brush.specks(
        figure, {figure.editor().revision(), colors, counted != nullptr ? *counted : std::vector<bool>{}},
        radius);
  }
  for (int i = 0; i < figure.size(); ++i) {
    if (counted == nullptr || (*counted)[i]) {
      brush.dot(scene.points[i], radius, color_of(scene, i, palette, solid), {}, 0, shape_of(scene, i));
    } else {
      brush.dot(scene.points[i], radius - 0.7, palette.background, color_of(scene, i, palette, outside), 1.4,
                shape_of(scene, i));
    }
  }
}

}  // namespace diskdepth
