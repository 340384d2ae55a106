#include "app/layers/layers.hpp"

namespace diskdepth {

/// Beside a disk the cells are grey, so that its tint is the only one.
void paint_cells(const Figure& figure, Brush& brush) {
  if (figure.wanted_order() == 0) return;
  constexpr int kShades = 12;
  constexpr int kMostInView = 8000;
  const DrawnDiagram& diagram = figure.inquiry().diagram();
  std::vector<int> in_view;
  for (int cell = 0; cell < diagram.cells.size(); ++cell) {
    if (brush.may_show(diagram.cells[cell])) in_view.push_back(cell);
    if (count_of(in_view) > kMostInView) return;
  }
  const Palette& palette = brush.palette;
  const std::array hues{palette.pair, palette.disk, palette.blue, palette.highlight};
  const bool is_grey = figure.shown() != nullptr && figure.shows(Layer::disk);
  for (int shade = 0; shade < kShades; ++shade) {
    const int strength = 1 + shade / 4;
    const Rgba color =
        is_grey ? palette.ink.faded(0.011 * shade) : hues[shade % 4].faded(0.02 + 0.07 * strength);
    for (const int cell : in_view) {
      if (diagram.shades[cell] % kShades == shade) brush.area(diagram.cells[cell], color, true);
    }
  }
}

}  // namespace diskdepth
