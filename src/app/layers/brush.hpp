#pragma once

#include "app/picture.hpp"

namespace diskdepth {

/// A mark's label, which is placed when all else has been drawn.
struct TagRequest {
  const Mark& mark;
  std::vector<Point> course;  ///< In pixels: one point, or a path. A closed one ends where it starts.
  double gap;                 ///< Between the course and the label.
  Picture::Tag tag;           ///< All but its place.
};

/// Adds items to a picture: takes positions in the scene, sizes in pixels, and clips in double precision.
class Brush {
 public:
  /// Starts the picture afresh.
  Brush(const Camera& camera, const Palette& palette, Picture& picture);

  void line(Point a, Point b, double width, Rgba color) {
    screen_line(to_screen(a), to_screen(b), width, color);
  }
  void screen_line(Point a, Point b, double width, Rgba color);
  /// The head of an arrow that comes from `tail`, in pixels.
  void arrowhead(Point tail, Point tip, double width, Rgba color);
  /// Lines and rims are dashed until this is turned off.
  void set_dashed(bool is_dashed) { dash_ = is_dashed ? 0 : -1; }
  /// Leaves out vertices that are less than a pixel apart.
  void polyline(Points points, bool closed, double width, Rgba color);
  void disk(const Disk& disk, Rgba color);
  void geodesic_disk(const std::vector<OutlinePiece>& outline, Rgba color);
  /// A geodesic disk's boundary, as finely as this view needs.
  std::vector<Point> boundary_of(const std::vector<OutlinePiece>& outline) const;
  void rim(const Disk& disk, Rgba color);
  void round(const Disk& disk, double width, Rgba fill, Rgba stroke);
  void area(Points outline, Rgba color, bool is_tile = false);
  /// Whether its box meets the viewport.
  bool may_show(Points points) const;
  void dot(Point at, double radius, Rgba fill, Rgba stroke = {}, double width = 0,
           Picture::Shape shape = Picture::Shape::circle) {
    const Point pixel = to_screen(at);
    if (!bounds_.contains(pixel)) return;
    picture_.dots.push_back({static_cast<float>(pixel.x), static_cast<float>(pixel.y),
                             static_cast<float>(radius * size), static_cast<float>(width * (1 + size) / 2),
                             static_cast<float>(shape), fill, width > 0 ? stroke : fill});
  }
  void specks(const Figure& figure, Specks::Look look, double radius) {
    picture_.specks.show(figure.scene(), std::move(look), figure.camera(), radius);
  }
  void ring(Point at, double radius, Rgba color) { dot(at, radius, color.faded(0), color, 1.75); }
  void label(Point at, int point, bool strong, int end = -1);
  void note(Point pixel, Picture::Align align, std::string text, bool is_anchored = false);
  void tag(const Picture::Tag& tag) { picture_.tags.push_back(tag); }
  void end_coat(Coat coat);

  const Picture& picture() const { return picture_; }
  const Box& viewport() const { return picture_.viewport; }

  const Camera::Mapping to_screen;
  const Palette& palette;
  std::vector<TagRequest> tag_requests;
  const double size;  ///< Of dots and lines: 1, or less in a small figure.

 private:
  Picture& picture_;
  Box bounds_;
  double dash_ = -1;  ///< Of the next line.
};

}  // namespace diskdepth
