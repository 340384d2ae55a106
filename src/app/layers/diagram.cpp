#include "app/layers/layers.hpp"

namespace diskdepth {
namespace {

/// The part of a convex polygon that is nearer to `inside` than to `outside`.
std::vector<Point> nearer_part(const std::vector<Point>& polygon, Point inside, Point outside) {
  const Point direction = (inside - outside) / distance(inside, outside);
  const auto lead = [&](Point x) { return dot(x - midpoint(inside, outside), direction); };
  std::vector<Point> part;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i];
    const Point b = polygon[(i + 1) % polygon.size()];
    if (lead(a) >= 0) part.push_back(a);
    if ((lead(a) >= 0) != (lead(b) >= 0)) part.push_back(lerp(a, b, lead(a) / (lead(a) - lead(b))));
  }
  return part;
}

void paint_probed_cell(const Figure& figure, const Probe& probe, Brush& brush) {
  std::vector<bool> is_site(figure.document().size());
  for (const int site : probe.sites) is_site[site] = true;
  const Point low = figure.camera().to_scene(brush.viewport().low);
  const Point high = figure.camera().to_scene(brush.viewport().high);
  std::vector<Point> cell{low, {high.x, low.y}, high, {low.x, high.y}};
  const std::vector<Point>& points = figure.scene().points;
  for (const Stroke& stroke : figure.inquiry().diagram().strokes) {
    const auto [p, q] = stroke.pair;
    if (is_site[p] != is_site[q])
      cell = nearer_part(cell, points[is_site[p] ? p : q], points[is_site[p] ? q : p]);
  }
  const Rgba color = brush.palette.highlight.faded(0.35);
  for (std::size_t i = 2; i < cell.size(); ++i) brush.triangle(cell[0], cell[i - 1], cell[i], color);
  brush.area(cell, color);
}

}  // namespace

void paint_diagram(const Figure& figure, Brush& brush) {
  if (figure.wanted_order() == 0) return;
  const Palette& palette = brush.palette;
  const std::vector<Stroke>& strokes = figure.inquiry().diagram().strokes;
  const bool is_dense = strokes.size() > 6000;
  const Rgba color = palette.ink.faded(!figure.has_current_diagram() ? 0.1 : is_dense ? 0.28 : 0.4);
  for (const Stroke& stroke : strokes) brush.line(stroke.from, stroke.to, is_dense ? 0.7 : 1, color);
  if (!figure.has_current_diagram()) return;

  // The shown pair's own edges glow under its bisector: they are its segments of weight k - 1.
  const std::optional<Pair> probed = figure.hand().probe() ? figure.hand().probe()->pair : std::nullopt;
  if (probed || (figure.shown() != nullptr && figure.rules().values)) {
    const Pair owner = probed ? *probed : figure.shown()->pair().sorted();
    for (const Stroke& stroke : strokes) {
      if (stroke.pair == owner)
        brush.line(stroke.from, stroke.to, probed ? 3.5 : 8, probed ? palette.highlight : palette.tone(0.8));
    }
  }
  if (!figure.hand().probe()) return;
  if (figure.is_geodesic()) {
    brush.geodesic_disk(figure.hand().probe()->outline, palette.highlight);
  } else if (probed) {
    brush.disk(figure.hand().probe()->disk, palette.highlight);
  } else {
    paint_probed_cell(figure, *figure.hand().probe(), brush);
  }
}

}  // namespace diskdepth
