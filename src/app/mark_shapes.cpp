#include "app/mark_shapes.hpp"

#include <numbers>

#include "app/pair_view.hpp"
#include "diskdepth/error.hpp"
#include "polygon/paper/sweep.hpp"

namespace diskdepth {
namespace {

using Type = Mark::Type;

double length_of(Points course) {
  double sum = 0;
  for (int i = 1; i < count_of(course); ++i) sum += distance(course[i - 1], course[i]);
  return sum;
}

double rim_length_of(const MarkShape& shape) {
  double sum = shape.outline.empty() ? 2 * std::numbers::pi * shape.disk.radius : 0;
  for (const OutlinePiece& piece : shape.outline) {
    const double chord = distance(piece.from, piece.to);
    sum += piece.radius > 0 ? 2 * piece.radius * std::asin(std::min(1.0, chord / (2 * piece.radius))) : chord;
  }
  return sum;
}

/// Measures among the sites, which are the scene's points and then the marks' positions.
class Surveyor {
 public:
  Surveyor(std::span<const Mark> marks, const Scene& scene, bool geodesic)
      : scene_(scene), sites_(scene.points) {
    std::optional<Triangulation> walls;
    for (const Mark& mark : marks) {
      for (const Mark::Anchor& anchor : mark.of) {
        if (anchor.kind != Mark::Anchor::Kind::position) continue;
        if (geodesic && !walls) walls.emplace(scene.polygon);
        const bool is_inside = !walls || walls->locate(anchor.at);
        position_sites_.push_back(is_inside ? count_of(sites_) : -1);
        if (is_inside) sites_.push_back(anchor.at);
      }
    }
    if (geodesic) room_.emplace(sites_, scene.polygon).keep_maps();
  }

  /// Requires the marks in their order.
  std::optional<MarkShape> shape_of(const Mark& mark, std::optional<Pair> pair) {
    MarkShape shape;
    std::vector<int> ends;
    for (const auto& [kind, point, at] : mark.of) {
      using Kind = Mark::Anchor::Kind;
      const int own = kind == Kind::point               ? point
                      : kind == Kind::position || !pair ? -1
                      : kind == Kind::p                 ? pair->p
                                                        : pair->q;
      const bool is_point = own >= 0 && own < count_of(scene_.points);
      ends.push_back(kind == Kind::position ? position_sites_[next_position_++] : is_point ? own : -1);
      if (!is_point && kind != Kind::position) continue;
      shape.points.push_back(own);
      shape.course.push_back(is_point ? scene_.points[own] : at);
    }
    if (shape.course.empty()) return std::nullopt;
    if (mark.type == Type::point || mark.type == Type::text) return shape;
    if (ends.size() < 2 || std::count(ends.begin(), ends.end(), -1) > 0) return std::nullopt;
    if (mark.type != Type::polygon && sites_[ends[0]] == sites_[ends[1]]) return std::nullopt;
    try {
      if (!(mark.type == Type::disk ? find_disk(mark, ends, shape) : find_course(mark, ends, shape)))
        return std::nullopt;
    } catch (const Error&) {
      return std::nullopt;  // The solvers refuse such a pair too.
    }
    return shape;
  }

 private:
  std::vector<Point> path(Pair ends) {
    return room_ ? room_->path(ends) : std::vector{sites_[ends.p], sites_[ends.q]};
  }

  Point wall_beyond(int end, Point before) const {
    const Point heading = (sites_[end] - before) * room_->scale;
    return room_->polygon().shoot(room_->site(end), heading).at / room_->scale;
  }

  bool find_course(const Mark& mark, std::vector<int> ends, MarkShape& shape) {
    std::vector<Point>& course = shape.course;
    const Pair two{ends[0], ends[1]};
    if (mark.type == Type::bisector && room_) {
      const Bisector& bisector = room_->bisector(two);
      const std::vector<BisectorPiece> pieces =
          room_->bisector_pieces(two, 0, bisector.position(bisector.joint(bisector.size())));
      if (pieces.empty()) return false;
      course = {pieces.front().from};
      for (const BisectorPiece& piece : pieces) append_polyline(piece, course);
    } else if (mark.type == Type::bisector) {
      const Point middle = midpoint(course[0], course[1]);
      const Point left = left_normal(course[1] - middle);
      course = {middle + left, middle - left};
    } else {
      if (mark.type == Type::polygon) ends.push_back(ends[0]);
      course.resize(1);
      for (int i = 1; i < count_of(ends); ++i) {
        const std::vector<Point> side = path({ends[i - 1], ends[i]});
        course.insert(course.end(), side.begin() + 1, side.end());
      }
    }
    if (mark.type == Type::line && room_) {
      course.push_back(wall_beyond(two.q, course[course.size() - 2]));
      course.insert(course.begin(), wall_beyond(two.p, course[1]));
    }
    const bool is_endless = !room_ && (mark.type == Type::line || mark.type == Type::bisector);
    shape.length = is_endless ? kInfinity : length_of(course);
    if (mark.type == Type::polygon) course.pop_back();
    return true;
  }

  /// A slide counts segments among the scene's own points.
  const PairView& view_of(Pair pair) {
    if (view_ && view_->pair() == pair) return *view_;
    if (!room_) return view_.emplace(plane_ ? *plane_ : plane_.emplace(scene_.points), pair);
    if (!own_room_) own_room_.emplace(scene_.points, scene_.polygon).keep_maps();
    return view_.emplace(*own_room_, pair);
  }

  bool find_disk(const Mark& mark, const std::vector<int>& ends, MarkShape& shape) {
    const Pair two{ends[0], ends[1]};
    const bool has_third = ends.size() > 2;
    const Point a = sites_[two.p];
    const Point b = sites_[two.q];
    const Point c = sites_[ends.back()];
    if (has_third && (c == a || c == b)) return false;
    const auto count = [&](const auto& holds) {
      shape.count = 0;
      for (int x = 0; mark.quotes_count && x < count_of(scene_.points); ++x)
        shape.count += static_cast<int>(x != two.p && x != two.q && x != ends.back() && holds(x));
    };
    if (mark.slide) {
      if (std::max(two.p, two.q) >= count_of(scene_.points)) return false;
      const PairView::Moment& moment = view_of(two).moment(mark.slide, Measure::depth);
      std::tie(shape.disk, shape.outline, shape.count) = std::tie(moment.disk, moment.outline, moment.count);
    } else if (room_) {
      const std::optional<Bisector::Place> place =
          has_third ? center_of_three(*room_, two, ends[2]) : room_->bisector(two).middle();
      if (!place) return false;
      const Viewpoint center(*room_, room_->bisector(two), *place);
      count([&](int x) { return center.holds(x); });
      shape.disk = room_->to_input(room_->bisector(two).disk(*place));
      shape.outline = room_->outline_at(two, room_->bisector(two).position(*place));
    } else {
      if (has_third && orientation(a, b, c) == 0) return false;
      count(
          [&](int x) { return (has_third ? in_disk(a, b, c, sites_[x]) : diametral(a, b, sites_[x])) >= 0; });
      const Point center = has_third ? center_of(a, b, c) : midpoint(a, b);
      shape.disk = {center, distance(center, a)};
    }
    shape.length = rim_length_of(shape);
    return true;
  }

  const Scene& scene_;
  std::vector<Point> sites_;
  std::vector<int> position_sites_;  ///< In the order of the anchors; -1 for one beyond the walls.
  int next_position_ = 0;
  std::optional<Room> room_;
  std::optional<Room> own_room_;
  std::optional<Plane> plane_;
  std::optional<PairView> view_;
};

}  // namespace

std::vector<std::optional<MarkShape>> shapes_of(std::span<const Mark> marks, const Scene& scene,
                                                std::optional<Pair> pair, bool geodesic) {
  std::vector<std::optional<MarkShape>> shapes;
  if (marks.empty()) return shapes;
  Surveyor surveyor(marks, scene, geodesic);
  for (const Mark& mark : marks) shapes.push_back(surveyor.shape_of(mark, pair));
  return shapes;
}

}  // namespace diskdepth
