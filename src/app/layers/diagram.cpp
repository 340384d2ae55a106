#include "app/layers/layers.hpp"

namespace diskdepth {
namespace {

bool holds(Points ring, Point x) {
  bool is_inside = false;
  Point a = ring.back();
  for (const Point b : ring) {
    if ((a.y > x.y) != (b.y > x.y) && (cross(b - a, x - a) > 0) == (b.y > a.y)) is_inside = !is_inside;
    a = b;
  }
  return is_inside;
}

/// Beside a disk the cells are grey, so that its tint is the only one.
void paint_cells(const Figure& figure, Brush& brush) {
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
  const bool is_grey = figure.shown() != nullptr && figure.layers().disk;
  for (int shade = 0; shade < kShades; ++shade) {
    const int strength = 1 + shade / 4;
    const Rgba color =
        is_grey ? palette.ink.faded(0.011 * shade) : hues[shade % 4].faded(0.02 + 0.07 * strength);
    for (const int cell : in_view) {
      if (diagram.shades[cell] % kShades == shade) brush.area(diagram.cells[cell], color);
    }
  }
}

void paint_probe(const Figure& figure, const Probe& probe, Brush& brush) {
  const Rgba color = brush.palette.highlight;
  if (probe.pair)
    return figure.is_geodesic() ? brush.geodesic_disk(probe.outline, color) : brush.disk(probe.disk, color);
  const Paths& cells = figure.inquiry().diagram().cells;
  for (int cell = 0; cell < cells.size(); ++cell) {
    if (!holds(cells[cell], probe.disk.center)) continue;
    brush.area(cells[cell], color.faded(0.45));
    return brush.polyline(cells[cell], true, 2, color);
  }
}

}  // namespace

void paint_diagram(const Figure& figure, Brush& brush) {
  if (figure.wanted_order() == 0) return;
  const Palette& palette = brush.palette;
  const std::vector<Stroke>& strokes = figure.inquiry().diagram().strokes;
  if (figure.layers().cells) paint_cells(figure, brush);
  const bool is_dense = strokes.size() > 6000;
  const Rgba color = palette.ink.faded(!figure.has_current_diagram() ? 0.1 : is_dense ? 0.28 : 0.4);
  for (int i = 0; i < count_of(strokes) && figure.layers().diagram; ++i)
    brush.line(strokes[i].from, strokes[i].to, is_dense ? 0.7 : 1, color);
  if (!figure.has_current_diagram()) return;

  // The shown pair's own edges glow under its bisector: they are its segments of weight k - 1.
  const std::optional<Pair> probed = figure.hand().probe() ? figure.hand().probe()->pair : std::nullopt;
  if (probed || (figure.shown() != nullptr && figure.rules().values && figure.layers().bisector)) {
    const Pair owner = probed ? *probed : figure.shown()->pair().sorted();
    for (const Stroke& stroke : strokes) {
      if (stroke.pair == owner)
        brush.line(stroke.from, stroke.to, probed ? 3.5 : 8, probed ? palette.highlight : palette.tone(0.8));
    }
  }
  if (const std::optional<Probe>& probe = figure.hand().probe()) paint_probe(figure, *probe, brush);
}

}  // namespace diskdepth
