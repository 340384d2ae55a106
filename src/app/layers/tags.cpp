#include "app/layers/tags.hpp"

#include <numbers>

#include "app/layers/layers.hpp"

namespace diskdepth {
namespace {

/// A label this far from everything is as good as one farther, so the first such place is taken.
constexpr double kClear = 3;
/// Beyond this many comparisons in a frame, labels take their first place in view.
constexpr double kMostComparisons = 400'000;

struct Place {
  Point at;
  Point side;
};

/// The label's box touches `at` with the corner or the edge that faces away from `side`.
Box box_at(const Place& place, Point size) {
  const auto lean = [](double way) { return way > 0.38 ? 0.5 : way < -0.38 ? -0.5 : 0; };
  const Point center = place.at + Point{lean(place.side.x) * size.x, lean(place.side.y) * size.y};
  return {center - size / 2, center + size / 2};
}

double gap_between(const Box& box, Point x) {
  const Point half = box.half_size();
  return std::max(std::abs(x.x - box.center().x) - half.x, std::abs(x.y - box.center().y) - half.y);
}

double gap_between(const Box& a, const Box& b) {
  return gap_between({a.low - b.half_size(), a.high + b.half_size()}, b.center());
}

/// To the line through `x` with this unit normal.
double gap_across(const Box& box, Point x, Point normal) {
  return std::abs(dot(box.center() - x, normal)) -
         dot(box.half_size(), {std::abs(normal.x), std::abs(normal.y)});
}

std::vector<Place> places_around(Point at, double gap) {
  if (gap == 0) return {{at, {}}};
  constexpr double kSlant = std::numbers::sqrt2 / 2;
  std::vector<Place> places;
  for (const Point side : {Point{1, 0},
                           {-1, 0},
                           {0, -1},
                           {0, 1},
                           {kSlant, -kSlant},
                           {-kSlant, -kSlant},
                           {kSlant, kSlant},
                           {-kSlant, kSlant}})
    places.push_back({at + side * gap, side});
  return places;
}

/// From the middle outwards, on both sides. A closed course is labelled from outside first.
std::vector<Place> places_along(Points course, double gap, bool prefers_ends) {
  double whole = 0;
  double area = 0;
  for (int i = 1; i < count_of(course); ++i) {
    whole += distance(course[i - 1], course[i]);
    area += cross(course[i - 1] - course[0], course[i] - course[0]);
  }
  const bool is_closed = course.front() == course.back();
  std::vector<Place> places;
  for (const double turn : {1, -1}) {
    for (int k = 0; k < 15; ++k) {
      const int rank = prefers_ends ? 14 - k : k;
      const int strides = rank % 2 == 0 ? rank / 2 : -(rank + 1) / 2;
      double left = whole * (0.5 + strides * (is_closed ? 0.066 : 0.06));
      int leg = 1;
      for (; leg + 1 < count_of(course) && left >= distance(course[leg - 1], course[leg]); ++leg)
        left -= distance(course[leg - 1], course[leg]);
      const Point heading = (course[leg] - course[leg - 1]) / distance(course[leg - 1], course[leg]);
      const Point side = left_normal(heading) * (is_closed && area > 0 ? -turn : turn);
      if (is_finite(side)) places.push_back({course[leg - 1] + heading * left + side * gap, side});
    }
  }
  // An open course has no outside, so both sides of its middle come before the rest.
  if (!is_closed && places.size() == 30)
    std::rotate(places.begin() + 1, places.begin() + 15, places.begin() + 16);
  return places;
}

std::vector<Place> places_for(const TagRequest& request, const Box& viewport) {
  const auto& [mark, course, gap, tag] = request;
  const Point side = mark.side;
  if (course.size() == 1)
    return side == Point{} ? places_around(course[0], gap)
                           : std::vector<Place>{{course[0] + side * gap, side}};
  std::vector<Place> places =
      places_along(course, gap, mark.type == Mark::Type::line || mark.type == Mark::Type::bisector);
  std::erase_if(places, [&](const Place& place) {
    const Box box = box_at(place, request.mark.label_size);
    return request.mark.side != Point{} && !(viewport.contains(box.low) && viewport.contains(box.high));
  });
  if (side == Point{} || places.empty()) return places;
  const bool is_closed = course.front() == course.back();
  const auto fit = [&](const Place& place) { return dot(is_closed ? place.at : place.side, side); };
  Place best = places[0];
  for (const Place& place : places) {
    if (fit(place) > fit(best) + 0.01) best = place;
  }
  return {best};
}

}  // namespace

std::vector<Point> rim_in_view(const Disk& disk, const Brush& brush) {
  constexpr int kCorners = 48;
  const Point center = brush.to_screen(disk.center);
  const double radius = disk.radius * brush.to_screen.scale;
  const double half = std::min(std::numbers::pi, 2 * length(brush.viewport().half_size()) / radius);
  const Point toward = half < std::numbers::pi ? brush.viewport().center() - center : Point{1, -1};
  std::vector<Point> rim;
  for (int i = 0; i <= kCorners; ++i) {
    const double angle = std::atan2(toward.y, toward.x) + half * (2.0 * i / kCorners - 1);
    rim.push_back(center + Point{std::cos(angle), std::sin(angle)} * radius);
  }
  if (half == std::numbers::pi) rim.back() = rim.front();
  return rim;
}

double clearance_of(const Box& box, const Picture& picture) {
  double least = kInfinity;
  for (const Picture::Dot& item : picture.dots)
    least = std::min(least, gap_between(box, Point{item.x, item.y}) - 0.7 * item.radius);
  for (const Picture::Line& line : picture.lines) {
    const std::array ends{Point{line.x0, line.y0}, Point{line.x1, line.y1}};
    double gap = gap_between(box, bounds(ends));
    if (gap < least && ends[0] != ends[1])
      gap = std::max(gap,
                     gap_across(box, ends[0], left_normal(ends[1] - ends[0]) / distance(ends[0], ends[1])));
    least = std::min(least, gap);
  }
  for (const Picture::Round& round : picture.rounds) {
    const Point center = Point{round.x, round.y} + Point{round.inward_x, round.inward_y} / round.curvature;
    const Point outward = (box.center() - center) / std::max(distance(box.center(), center), 1e-9);
    least = std::min(least, gap_across(box, center + outward / round.curvature, outward));
  }
  for (const Picture::Note& note : picture.notes)
    least = std::min(least, gap_between(box, note.at - Point{0, 4}) - 7);
  return least;
}

void paint_tags(const Figure& /*figure*/, Brush& brush) {
  // Those that have no choice of place go first, so that the rest can avoid them.
  std::vector<std::reference_wrapper<const TagRequest>> requests;
  for (const bool is_bound : {true, false}) {
    for (const TagRequest& request : brush.tag_requests) {
      if ((request.mark.side != Point{} || request.gap == 0) == is_bound) requests.emplace_back(request);
    }
  }
  const Picture& picture = brush.picture();
  const double items = count_of(picture.dots) + count_of(picture.lines) + count_of(picture.rounds);
  const bool looks_around = 10 * (items + count_of(requests)) * count_of(requests) < kMostComparisons;
  std::vector<Box> taken;
  for (const TagRequest& request : requests) {
    std::optional<Place> best;
    double best_score = -kInfinity;
    for (const Place& place : places_for(request, brush.viewport())) {
      if (!brush.viewport().contains(place.at)) continue;
      const Box box = box_at(place, request.mark.label_size);
      double score = looks_around ? clearance_of(box, picture) : kClear;
      for (const Box& other : taken) score = std::min(score, 4 * gap_between(box, other));
      if (!brush.viewport().contains(box.low) || !brush.viewport().contains(box.high)) score = -1000;
      if (score > best_score) std::tie(best, best_score) = std::pair{place, score};
      if (score >= kClear) break;
    }
    if (!best) continue;
    // A label that would be cut off moves in from the edge.
    const Box box = box_at(*best, request.mark.label_size);
    const Point under = brush.viewport().low - box.low;
    const Point over = box.high - brush.viewport().high;
    best->at = best->at + Point{under.x > 0 ? under.x : -std::max(over.x, 0.0),
                                under.y > 0 ? under.y : -std::max(over.y, 0.0)};
    if (looks_around) taken.push_back(box_at(*best, request.mark.label_size));
    // The page knows the label's true size, so it gets the corner or the edge that faces the mark.
    const Point lean = box_at({{}, best->side}, {2, 2}).center();
    Picture::Tag tag = request.tag;
    std::tie(tag.x, tag.y, tag.side_x, tag.side_y) = std::tuple{best->at.x, best->at.y, lean.x, lean.y};
    brush.tag(tag);
  }
}

}  // namespace diskdepth
