// The painter of each row of layer_list.hpp, and what several of them share.
#pragma once

#include "app/layers/brush.hpp"

namespace diskdepth {

#define DISKDEPTH_PAINTER(name) void paint_##name(const Figure& figure, Brush& brush);
DISKDEPTH_LAYERS(DISKDEPTH_PAINTER, DISKDEPTH_PAINTER, DISKDEPTH_PAINTER, DISKDEPTH_OMIT, DISKDEPTH_OMIT)

double point_radius(const Figure& figure, const Brush& brush);

void draw_marks(const Figure& figure, std::span<const Mark> marks,
                std::span<const std::optional<MarkShape>> shapes, Brush& brush);

/// Of the diagram in this place of the list, when several orders are drawn.
inline Rgba color_of_order(int place, const Palette& palette) {
  constexpr std::array kHues{Hue::blue, Hue::red, Hue::highlight, Hue::disk, Hue::pair, Hue::ink};
  return palette.color(kHues[place % kHues.size()]);
}

inline Picture::Shape shape_of(const Scene& scene, int point) {
  if (scene.colors.empty()) return Picture::Shape::circle;
  return scene.colors[point] == Color::red ? Picture::Shape::triangle : Picture::Shape::square;
}

inline Rgba color_of(const Scene& scene, int point, const Palette& palette, Rgba plain) {
  return scene.colors.empty() ? plain : scene.colors[point] == Color::red ? palette.red : palette.blue;
}

/// The bisector thickens with its weight, so that its colours are not the only sign.
inline double ramp_width(double share) { return 2 + 2.5 * share; }

}  // namespace diskdepth
