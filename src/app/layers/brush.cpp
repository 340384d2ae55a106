#include "app/layers/brush.hpp"

namespace diskdepth {
namespace {

constexpr double kFillOpacity = 0.13;
constexpr double kRimWidth = 1.75;

float narrow(double value) { return static_cast<float>(std::clamp(value, -1e9, 1e9)); }

using Axis = double Point::*;

/// The part of a ring on the inner side of one edge of a box.
void clip(std::vector<Point>& ring, Axis axis, double edge, double inward) {
  std::vector<Point> part;
  Point a = ring.empty() ? Point{} : ring.back();
  for (const Point b : ring) {
    const double from = (a.*axis - edge) * inward;
    const double to = (b.*axis - edge) * inward;
    // Measured from the nearer end, which is known better.
    if ((from < 0) != (to < 0))
      part.push_back(std::abs(from) < std::abs(to) ? lerp(a, b, from / (from - to))
                                                   : lerp(b, a, to / (to - from)));
    if (to >= 0) part.push_back(b);
    a = b;
  }
  ring = std::move(part);
}

}  // namespace

Brush::Brush(const Camera& camera, const Palette& palette, Picture& picture)
    : to_screen(camera.mapping()),
      palette(palette),
      size(
          std::clamp(std::min(camera.viewport.half_size().x, camera.viewport.half_size().y) / 190, 0.6, 1.0)),
      picture_(picture),
      bounds_{camera.viewport.low - Point{16, 16}, camera.viewport.high + Point{16, 16}} {
  picture.viewport = camera.viewport;
  picture.areas.clear();
  picture.rounds.clear();
  picture.lines.clear();
  picture.specks.hide();
  picture.dots.clear();
  picture.labels.clear();
  picture.notes.clear();
  picture.tags.clear();
  picture.coats.clear();
}

void Brush::end_coat(Coat coat) {
  picture_.coats.push_back({coat, count_of(picture_.areas), count_of(picture_.rounds),
                            count_of(picture_.lines), count_of(picture_.dots)});
}

void Brush::screen_line(Point a, Point b, double width, Rgba color) {
  if (!bounds_.contains(a) || !bounds_.contains(b)) {
    const bool is_turned = max_norm(a) > max_norm(b);
    if (is_turned) std::swap(a, b);  // Measure from the nearer end, which is known better.
    const Point along = b - a;
    double enter = 0;
    double leave = 1;
    for (const auto axis : {&Point::x, &Point::y}) {
      const double low = (bounds_.low.*axis - a.*axis) / along.*axis;
      const double high = (bounds_.high.*axis - a.*axis) / along.*axis;
      enter = std::max(enter, std::min(low, high));
      leave = std::min(leave, std::max(low, high));
    }
    if (!(enter < leave) || !is_finite(along)) return;
    b = a + along * leave;
    a = a + along * enter;
    if (is_turned) std::swap(a, b);
  }
  picture_.lines.push_back({narrow(a.x), narrow(a.y), narrow(b.x), narrow(b.y),
                            narrow(width > 1.5 ? std::max(1.5, width * size) : width), narrow(dash_), color});
  if (dash_ >= 0) dash_ = std::fmod(dash_ + distance(a, b), Picture::kDashPeriod);
}

void Brush::arrowhead(Point tail, Point tip, double width, Rgba color) {
  if (!(distance(tail, tip) > 0)) return;
  const Point back = (tail - tip) * ((6 + 1.2 * width) / distance(tail, tip));
  screen_line(tip + back + left_normal(back) / 2, tip, width, color);
  screen_line(tip, tip + back - left_normal(back) / 2, width, color);
}

void Brush::polyline(Points points, bool closed, double width, Rgba color) {
  if (points.empty()) return;
  const int last = count_of(points) - (closed ? 0 : 1);
  Point from = to_screen(points[0]);
  for (int i = 1; i <= last; ++i) {
    const Point to = to_screen(points[i % points.size()]);
    if (i < last && max_norm(to - from) < 0.75) continue;
    screen_line(from, to, width, color);
    from = to;
  }
}

void Brush::disk(const Disk& disk, Rgba color) { round(disk, kRimWidth, color.faded(kFillOpacity), color); }

void Brush::rim(const Disk& disk, Rgba color) { round(disk, 1, {}, color); }

void Brush::round(const Disk& disk, double width, Rgba fill, Rgba stroke) {
  const Point offset = to_screen(disk.center) - viewport().center();
  const double radius = disk.radius * to_screen.scale;
  const double far = length(offset);
  if (!std::isfinite(far + radius) || radius < 0.01) return;
  const Point inward = far > 0 ? offset / far : Point{1, 0};
  const Point rim = viewport().center() + inward * (far - radius);
  picture_.rounds.push_back({narrow(rim.x), narrow(rim.y), narrow(inward.x), narrow(inward.y),
                             narrow(1 / radius), narrow(width), dash_ < 0 ? 0.0F : 1.0F, fill, stroke});
}

std::vector<Point> Brush::boundary_of(const std::vector<OutlinePiece>& outline) const {
  std::vector<Point> boundary;
  for (const OutlinePiece& piece : outline) {
    const Point from = piece.from - piece.center;
    const Point to = (piece.to - piece.center) / length(from);
    const double angle =
        piece.radius > 0 ? std::atan2(std::abs(cross(from, to)), diskdepth::dot(from, to)) : 0;
    const int steps =
        1 + static_cast<int>(std::min(400.0, angle * std::sqrt(piece.radius * to_screen.scale)));
    for (int i = 1; i <= steps; ++i) {
      const double turn = angle * i / steps;
      const Point next =
          i == steps ? piece.to : piece.center + from * std::cos(turn) + left_normal(from) * std::sin(turn);
      boundary.push_back(next);
    }
  }
  return boundary;
}

void Brush::geodesic_disk(const std::vector<OutlinePiece>& outline, Rgba color) {
  const std::vector<Point> boundary = boundary_of(outline);
  area(boundary, color.faded(kFillOpacity));
  polyline(boundary, true, kRimWidth, color);
}

void Brush::area(Points outline, Rgba color, bool is_tile) {
  std::vector<Point> ring;
  ring.reserve(outline.size());
  bool is_within = true;
  for (const Point p : outline) {
    const Point pixel = to_screen(p);
    if (!is_finite(pixel) || (outline.size() > 16 && !ring.empty() && max_norm(pixel - ring.back()) < 0.75))
      continue;
    ring.push_back(pixel);
    is_within = is_within && bounds_.contains(pixel);
  }
  for (const auto axis : {&Point::x, &Point::y}) {
    if (is_within) break;
    clip(ring, axis, bounds_.low.*axis, 1);
    clip(ring, axis, bounds_.high.*axis, -1);
  }
  if (ring.size() >= 3) picture_.areas.push_back({std::move(ring), color, is_tile});
}

bool Brush::may_show(Points points) const {
  const Box box = bounds(points);
  const Point top_left = to_screen({box.low.x, box.high.y});
  const Point bottom_right = to_screen({box.high.x, box.low.y});
  return top_left.x < bounds_.high.x && top_left.y < bounds_.high.y && bottom_right.x > bounds_.low.x &&
         bottom_right.y > bounds_.low.y;
}

void Brush::note(Point pixel, Picture::Align align, std::string text, bool is_anchored) {
  picture_.notes.push_back({pixel, align, std::move(text), is_anchored});
}

void Brush::label(Point at, int point, bool strong, int end) {
  if (viewport().contains(to_screen(at))) picture_.labels.push_back({to_screen(at), point, strong, end});
}

}  // namespace diskdepth
