// The points that stand out: the pair, and those that the reader or the words point at.
#include "app/layers/layers.hpp"
#include "app/step_state.hpp"

namespace diskdepth {

void paint_emphasis(const Figure& figure, Brush& brush) {
  const Palette& palette = brush.palette;
  const Scene& scene = figure.scene();
  const Interaction& interaction = figure.interaction();
  const auto name = [&](int i) {
    if (figure.shows(Layer::labels)) brush.label(scene.points[i], i, true, figure.lettered_end(i));
  };
  const auto emphasise = [&](int i, Rgba color) {
    brush.dot(scene.points[i], 10.5, color.mixed(palette.background, 0.82), color, 1.5);
    brush.dot(scene.points[i], 5.5, color_of(scene, i, palette, color), {}, 0, shape_of(scene, i));
    name(i);
  };
  if (const PairView* const shown = figure.shown(); shown != nullptr && figure.shows(Layer::pair)) {
    emphasise(shown->pair().p, palette.pair);
    emphasise(shown->pair().q, palette.pair);
  }
  if (const std::optional<Probe>& probe = interaction.probe()) {
    const double radius = point_radius(figure, brush);
    for (const int i : probe->sites)
      brush.dot(scene.points[i], radius + 1.5, palette.highlight, palette.ink, radius > 2 ? 1 : 0,
                shape_of(scene, i));
    if (probe->pair) emphasise(probe->pair->p, palette.highlight);
    if (probe->pair) emphasise(probe->pair->q, palette.highlight);
  }
  for (const int i : interaction.selected()) emphasise(i, palette.highlight);
  if (interaction.first_pick() >= 0) emphasise(interaction.first_pick(), palette.highlight);
  for (const int i : {interaction.hovered(), interaction.chosen()}) {
    if (i < 0) continue;
    brush.ring(scene.points[i], 13.5, palette.tone(i == interaction.chosen() ? 0.85 : 0.35));
    name(i);
  }
  if (figure.playback().subject() != Playback::Subject::sweep) return;
  if (const std::optional<StepState> state = step_state_of(figure); state && state->step.third >= 0)
    name(state->step.third);
}

}  // namespace diskdepth
