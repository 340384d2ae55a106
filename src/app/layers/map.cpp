#include "app/layers/layers.hpp"
#include "app/wording.hpp"

namespace diskdepth {
namespace {

void paint_scale_bar(const Figure& figure, Brush& brush) {
  constexpr double kEarthDiameter = 2 * 6371.0088;
  // The stereographic projection magnifies away from its centre. The bar is true in the middle of the view.
  const double away = length(figure.camera().center) / kEarthDiameter;
  const double pixels_per_km = brush.to_screen.scale * (1 + away * away);
  const double room = std::min(90.0, brush.viewport().half_size().x / 2) / pixels_per_km;
  if (!(room > 1e-3 && room < 1e4)) return;
  double km = 1e-3;
  while (10 * km <= room) km *= 10;
  km *= 5 * km <= room ? 5 : 2 * km <= room ? 2 : 1;
  const Point right = brush.viewport().high - Point{14, 12};
  const Point left = right - Point{km * pixels_per_km, 0};
  const Rgba color = brush.palette.tone(0.65);
  brush.screen_line(left, right, 1.25, color);
  for (const Point end : {left, right}) brush.screen_line(end, end - Point{0, 5}, 1.25, color);
  brush.note(right - Point{0, 9}, Picture::Align::right,
             km < 1 ? say("map.metres", {{"count", std::round(1000 * km)}})
                    : say("map.kilometres", {{"count", km}}));
}

}  // namespace

void paint_map(const Figure& figure, Brush& brush) {
  if (!figure.projection()) return;
  const Atlas& atlas = figure.presentation().atlas;
  if (figure.wanted_map() > 0 && atlas.projection == *figure.projection()) {
    for (int i = 0; i < atlas.land.size(); ++i) {
      if (brush.may_show(atlas.land[i])) brush.area(atlas.land[i], brush.palette.ink.faded(0.05), true);
    }
    for (int i = 0; i < atlas.lines.size(); ++i) {
      if (brush.may_show(atlas.lines[i])) brush.polyline(atlas.lines[i], false, 0.8, brush.palette.tone(0.3));
    }
  }
  paint_scale_bar(figure, brush);
}

}  // namespace diskdepth
