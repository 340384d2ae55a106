#include "app/layers/layers.hpp"
#include "app/layers/tags.hpp"

namespace diskdepth {
namespace {

using Type = Mark::Type;

constexpr double kUsualWidth = 1.5;

Rgba stroke_of(const Mark& mark, const Palette& palette) {
  const Rgba usual =
      mark.type == Type::point && !mark.fill && mark.label_size.x == 0 ? palette.highlight : palette.ink;
  return (mark.color ? mark.color->in(palette) : usual).faded(mark.opacity);
}

/// A colour of the palette fills with its tint.
Rgba fill_of(const Mark& mark, const Palette& palette) {
  if (!mark.fill) return {};
  const bool is_tint = mark.fill->hue && *mark.fill->hue != Hue::background;
  return mark.fill->in(palette).faded(mark.opacity * (is_tint ? 0.15 : 1));
}

/// In pixels: the part of the endless line through two points that can be in view.
std::vector<Point> stretch_in_view(Points two, const Brush& brush) {
  const Point unit = (two[1] - two[0]) / distance(two[0], two[1]);
  const Point heading{unit.x, -unit.y};
  const Point from = brush.to_screen(two[0]);
  const Point middle = from + heading * dot(brush.viewport().center() - from, heading);
  const Point half = brush.viewport().half_size();
  std::array reach{kInfinity, kInfinity};
  for (const int end : {0, 1}) {
    for (const auto axis : {&Point::x, &Point::y}) {
      const double way = (end == 0 ? -1 : 1) * heading.*axis;
      const double edge = brush.viewport().center().*axis + std::copysign(half.*axis, way);
      if (way != 0) reach[end] = std::min(reach[end], (edge - middle.*axis) / way);
    }
  }
  if (!(reach[0] + reach[1] > 0)) return {};
  return {middle - heading * reach[0], middle + heading * reach[1]};
}

void draw_points(const Figure& figure, const Mark& mark, const MarkShape& shape, Brush& brush) {
  const Rgba color = stroke_of(mark, brush.palette);
  const double radius = std::max(3.5, point_radius(figure, brush));
  for (int i = 0; i < count_of(shape.course); ++i) {
    const int point = shape.points[i];
    if (mark.fill) {
      brush.dot(shape.course[i], radius + 4.4, fill_of(mark, brush.palette), color,
                mark.width.value_or(1.75));
    } else {
      brush.dot(shape.course[i], radius + 0.3, color, color, mark.width.value_or(0),
                point < 0 ? Picture::Shape::circle : shape_of(figure.scene(), point));
    }
  }
}

void draw_edges(const Figure& figure, const Mark& mark, const MarkShape& shape, Brush& brush) {
  if (figure.wanted_order() == 0) return;
  for (const Stroke& stroke : figure.inquiry().diagram().strokes) {
    if (stroke.pair == Pair{shape.points[0], shape.points[1]}.sorted())
      brush.line(stroke.from, stroke.to, mark.width.value_or(4), stroke_of(mark, brush.palette));
  }
}

/// Draws the mark. Returns its course in pixels, beside which its label goes.
std::vector<Point> draw(const Figure& figure, const Mark& mark, const MarkShape& shape, Brush& brush) {
  const Rgba color = stroke_of(mark, brush.palette);
  const Rgba fill = fill_of(mark, brush.palette);
  const double width = mark.width.value_or(kUsualWidth);
  if (mark.type == Type::point) draw_points(figure, mark, shape, brush);
  if (mark.slide) brush.dot(shape.disk.center, 2.75, color);
  if (mark.type == Type::edges) draw_edges(figure, mark, shape, brush);
  if (mark.type == Type::point || mark.type == Type::text) return {brush.to_screen(shape.course[0])};
  if (mark.type == Type::edges) return {brush.to_screen(midpoint(shape.course[0], shape.course[1]))};
  if (mark.type == Type::disk && shape.outline.empty()) {
    brush.round(shape.disk, width, fill, color);
    return mark.label_size.x > 0 ? rim_in_view(shape.disk, brush) : std::vector<Point>{};
  }
  std::vector<Point> course = mark.type == Type::disk ? brush.boundary_of(shape.outline) : shape.course;
  if (mark.type == Type::disk || mark.type == Type::polygon) {
    if (fill.a > 0) brush.area(course, fill);
    course.push_back(course[0]);
  }
  if (shape.length == kInfinity) {
    course = stretch_in_view(course, brush);
  } else {
    for (Point& vertex : course) vertex = brush.to_screen(vertex);
  }
  if (course.size() < 2) return {};
  // An arrow stops short of the point that it aims at.
  Point& tip = course.back();
  const Point before = course[course.size() - 2];
  if (const double leg = distance(before, tip); mark.arrow && shape.points.back() >= 0 && leg > 16)
    tip = lerp(tip, before, 8 / leg);
  for (int i = 1; i < count_of(course); ++i) brush.screen_line(course[i - 1], course[i], width, color);
  brush.set_dashed(false);
  if (mark.arrow) brush.arrowhead(before, tip, width, color);
  return course;
}

}  // namespace

void draw_marks(const Figure& figure, std::span<const Mark> marks,
                std::span<const std::optional<MarkShape>> shapes, Brush& brush) {
  for (int i = 0; i < count_of(marks); ++i) {
    const Mark& mark = marks[i];
    const std::optional<MarkShape>& shape = shapes[i];
    if (!shape) continue;
    brush.set_dashed(mark.dash);
    std::vector<Point> course = draw(figure, mark, *shape, brush);
    if (mark.label_size.x == 0 || course.empty()) continue;
    // A mark with no disk of its own quotes the figure's.
    const bool quotes_figure = mark.type != Type::disk && figure.shows_disk() && figure.rules().values;
    const Rgba color = mark.color ? mark.color->in(brush.palette) : brush.palette.ink;
    const bool is_bare = mark.type == Type::text && shape->points[0] < 0;
    const std::optional<Pair> pair = figure.shows(Layer::pair) ? figure.shown_pair() : std::nullopt;
    const bool is_ringed = (mark.fill && mark.type == Type::point) ||
                           (pair && (shape->points[0] == pair->p || shape->points[0] == pair->q));
    const double gap = is_bare ? 0 : course.size() > 1 ? 4 : (is_ringed ? 14 : 8) * brush.size;
    brush.tag_requests.push_back({mark,
                                  std::move(course),
                                  gap,
                                  {.id = mark.id,
                                   .count = quotes_figure ? figure.moment().count : shape->count,
                                   .length = shape->length,
                                   .color = color}});
  }
  brush.set_dashed(false);
}

void paint_marks(const Figure& figure, Brush& brush) {
  draw_marks(figure, figure.editor().named()->marks, figure.mark_shapes(), brush);
}

}  // namespace diskdepth
