#pragma once

#include "diskdepth/point.hpp"

namespace diskdepth {

/// Maps the scene (y up) to a viewport (y down). It keeps a region in view, whatever the viewport's shape.
class Camera {
 public:
  Point center{50, 50};
  Point half_size{50, 50};
  Box viewport{{0, 0}, {640, 480}};
  bool moved = false;  ///< By a pan or a zoom.

  /// Pixels for one unit of the scene.
  double scale() const {
    const Point room = viewport.half_size();
    const double margin =
        std::min({30.0, 5 + 0.12 * std::min(room.x, room.y), 0.5 * std::min(room.x, room.y)});
    return std::max(1e-308, std::min((room.x - margin) / half_size.x, (room.y - margin) / half_size.y));
  }

  /// The mapping of one frame, with its scale worked out.
  struct Mapping {
    Point center;
    Point origin;
    double scale;

    Point operator()(Point p) const {
      return {origin.x + (p.x * 0.5 - center.x * 0.5) * scale * 2,
              origin.y - (p.y * 0.5 - center.y * 0.5) * scale * 2};
    }
  };
  Mapping mapping() const { return {center, viewport.center(), scale()}; }

  Point to_screen(Point p) const { return mapping()(p); }
  Point to_scene(Point pixel) const {
    const Point offset = (pixel - viewport.center()) / scale();
    return {center.x + offset.x, center.y - offset.y};
  }

  void fit(const Box& box) {
    if (box.low.x > box.high.x) return;
    center = box.center();
    const double size = max_norm(box.half_size());
    const double least = std::max(size > 0 ? size / 8 : std::max(1.0, max_norm(center) / 8), 1e-304);
    half_size = {std::max(box.half_size().x, least), std::max(box.half_size().y, least)};
  }

  /// Takes in a box as well, unless that is in the viewport already.
  void widen_to(Box box) {
    if (box.low.x > box.high.x ||
        (viewport.contains(to_screen(box.low)) && viewport.contains(to_screen(box.high))))
      return;
    box.add(center - half_size);
    box.add(center + half_size);
    fit(box);
  }

  void pan(Point pixels) {
    center = to_scene(viewport.center() - pixels);
    moved = true;
  }

  /// Magnifies about a pixel, within what doubles can show.
  void zoom(double factor, Point pixel) {
    const double size = max_norm(half_size) / factor;
    if (factor > 1 ? size < std::max(1e-304, max_norm(center) * 1e-15) : size > 1e307) return;
    center = lerp(to_scene(pixel), center, 1 / factor);
    half_size = half_size / factor;
    moved = true;
  }
};

}  // namespace diskdepth
