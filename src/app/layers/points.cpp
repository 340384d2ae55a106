#include "app/layers/layers.hpp"

namespace diskdepth {
namespace {

using Shape = Picture::Shape;

double point_radius(const Figure& figure, const Brush& brush) {
  const Box& extent = figure.editor().bulk();
  const double covered = std::min(2 * max_norm(extent.half_size()) * brush.to_screen.scale, 1e6);
  const int n = figure.document().size();
  return std::clamp(0.11 * covered / std::sqrt(1.0 + n), n <= 200 ? 2.6 / brush.size : 0.9, 4.6);
}

}  // namespace

void paint_points(const Figure& figure, Brush& brush) {
  const Palette& palette = brush.palette;
  const Scene& scene = figure.scene();
  const int n = figure.document().size();
  const bool colored = !scene.colors.empty();
  const auto shape_of = [&](int i) {
    return !colored ? Shape::circle : scene.colors[i] == Color::red ? Shape::triangle : Shape::square;
  };
  const auto color_of = [&](int i, Rgba plain) {
    return !colored ? plain : scene.colors[i] == Color::red ? palette.red : palette.blue;
  };

  // Points in the disk are solid and the others hollow, which needs no colour to tell.
  const std::vector<bool>* const inside = figure.shows_disk() ? &figure.moment().inside : nullptr;
  const double radius = n < 3 ? 4.6 : point_radius(figure, brush);
  const Rgba outside = palette.tone(0.55);
  const Rgba solid = inside != nullptr ? palette.disk : palette.tone(0.7);
  const bool are_specks = radius * brush.size < 2.2;
  if (are_specks && figure.layers().points) {
    const Rgba plain = outside.faded(n > 5000 ? 0.55 : 0.8);
    const std::array<Rgba, 6> colors{
        plain, solid, palette.red.faded(0.45), palette.red, palette.blue.faded(0.45), palette.blue};
    brush.specks(figure,
                 {figure.editor().revision(), colors, inside != nullptr ? *inside : std::vector<bool>{}},
                 radius);
  }
  for (int i = 0; i < n && !are_specks && figure.layers().points; ++i) {
    if (inside == nullptr || (*inside)[i]) {
      brush.dot(scene.points[i], radius, color_of(i, solid), {}, 0, shape_of(i));
    } else {
      brush.dot(scene.points[i], radius - 0.7, palette.background, color_of(i, outside), 1.4, shape_of(i));
    }
  }

  const auto emphasise = [&](int i, Rgba color) {
    brush.dot(scene.points[i], 10.5, color.mixed(palette.background, 0.82), color, 1.5);
    brush.dot(scene.points[i], 5.5, color_of(i, color), {}, 0, shape_of(i));
    if (figure.layers().labels) brush.label(scene.points[i], i, true);
  };
  if (const PairView* const shown = figure.shown(); shown != nullptr && figure.layers().pair) {
    emphasise(shown->pair().p, palette.pair);
    emphasise(shown->pair().q, palette.pair);
  }
  if (figure.hand().probe()) {
    for (const int i : figure.hand().probe()->sites)
      brush.dot(scene.points[i], radius + 1.5, palette.highlight, palette.ink, radius > 2 ? 1 : 0,
                shape_of(i));
    if (figure.hand().probe()->pair) emphasise(figure.hand().probe()->pair->p, palette.highlight);
    if (figure.hand().probe()->pair) emphasise(figure.hand().probe()->pair->q, palette.highlight);
  }
  for (const int i : figure.hand().selected()) emphasise(i, palette.highlight);
  if (figure.hand().first_pick() >= 0) emphasise(figure.hand().first_pick(), palette.highlight);
  for (const int i : {figure.hand().hovered(), figure.hand().chosen()}) {
    if (i < 0) continue;
    brush.ring(scene.points[i], 13.5, palette.tone(i == figure.hand().chosen() ? 0.85 : 0.35));
    if (figure.layers().labels) brush.label(scene.points[i], i, true);
  }
  constexpr int kMostLabels = 60;
  for (int i = 0; i < n && n <= kMostLabels && figure.layers().labels && figure.layers().points; ++i)
    brush.label(scene.points[i], i, false);
}

}  // namespace diskdepth
