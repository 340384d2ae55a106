#include "polygon/bisector.hpp"

#include "geometry/error.hpp"

namespace diskdepth {
namespace {

bool same_curve(const Hyperbola& s, const Hyperbola& t) { return s.a.at == t.a.at && s.b.at == t.b.at; }

/// Adds the parts of the curve that lie in all the half-planes, which must bound a region.
void clip(const Hyperbola& curve, const std::array<HalfPlane, 7>& halves, int triangle, std::vector<Bisector::Arc>& arcs) {
  std::array<Hyperbola::Form, 7> heights{};
  std::array<double, 14> zeros{};
  double* end = zeros.data();
  const double tolerance = tie_tolerance(curve.a, curve.b);
  // The slack keeps a bisector that runs along a diagonal from falling between its two triangles.
  const auto is_outside = [&](int i, double w) {
    return heights[i](w) < -max_norm(halves[i].direction) * (tolerance + 0x1p-50 * curve.radius(w));
  };
  for (int i = 0; i < 7; ++i) {
    heights[i] = curve.height_in(halves[i]);
    const double* const before = end;
    end = heights[i].write_zeros(end);
    if (end == before && is_outside(i, 0)) return;
  }
  for (double* next = zeros.data(); next < end; ++next) std::rotate(std::upper_bound(zeros.data(), next, *next), next, next + 1);
  for (const double* from = zeros.data(); from + 1 < end; ++from) {
    const double to = from[1];
    bool inside = true;
    for (int i = 0; i < 7 && inside; ++i) inside = !is_outside(i, *from / 2 + to / 2);
    if (inside && distance(curve.at(*from), curve.at(to)) > 16 * tolerance) arcs.push_back({curve, *from, to, triangle});
  }
}

/// The triangles whose corners are not all on one side.
std::vector<int> straddling_triangles(const Triangulation& polygon, const PathMap& p, const PathMap& q) {
  std::vector<int> sides(polygon.ring().size());
  for (int v = 0; v < count_of(sides); ++v) {
    const Anchor from_p{polygon.ring()[v], p.corner_distance(v)};
    const Anchor from_q{polygon.ring()[v], q.corner_distance(v)};
    const double lead = from_p.weight - from_q.weight;
    sides[v] = std::abs(lead) <= tie_tolerance(from_p, from_q) ? 0 : lead > 0 ? 1 : -1;
  }
  std::vector<int> triangles;
  for (int t = 0; t < count_of(polygon.triangles()); ++t) {
    const auto [a, b, c] = polygon.triangles()[t].corners;
    if (sides[a] != sides[b] || sides[a] != sides[c]) triangles.push_back(t);
  }
  return triangles;
}

}  // namespace

Bisector::Bisector(const Triangulation& polygon, const PathMap& p, const PathMap& q) : polygon_(polygon) {
  // In a triangle each wedge of p meets each wedge of q in a convex cell, where the bisector is one hyperbola.
  // A hyperbola can dip into a triangle between two corners, so the search spreads from those it has crossed.
  std::vector<int> pending = straddling_triangles(polygon, p, q);
  pending.insert(pending.end(), {p.source().triangle, q.source().triangle});
  std::vector<bool> visited(polygon.triangles().size());
  std::vector<Wedge> of_p;
  std::vector<Wedge> of_q;
  while (!pending.empty()) {
    const int t = pending.back();
    pending.pop_back();
    if (t < 0 || visited[t]) continue;
    visited[t] = true;
    std::array<HalfPlane, 7> halves{};
    for (int i = 0; i < 3; ++i) halves[i] = {polygon.corner(t, i), polygon.corner(t, i + 1) - polygon.corner(t, i)};
    p.list_wedges(t, of_p);
    q.list_wedges(t, of_q);
    const std::size_t before = arcs_.size();
    for (const Wedge& a : of_p) {
      for (const Wedge& b : of_q) {
        std::copy(a.sides.begin(), a.sides.end(), halves.begin() + 3);
        std::copy(b.sides.begin(), b.sides.end(), halves.begin() + 5);
        if (const auto curve = Hyperbola::between(a.anchor, b.anchor)) clip(*curve, halves, t, arcs_);
      }
    }
    const auto& neighbours = polygon.triangles()[t].neighbours;
    if (arcs_.size() > before) pending.insert(pending.end(), neighbours.begin(), neighbours.end());
  }
  if (arcs_.empty()) {
    throw Error("too-thin", "The polygon is too thin, or two points too close, for the size of the coordinates. Move the scene nearer to the origin.");
  }
  order_arcs();
}

void Bisector::order_arcs() {
  // The radius falls to the midpoint of the path and rises after it. One curve's arcs are consecutive,
  // so the curves are ordered by radius, and the arcs of each by their parameter.
  const auto name = [](const Arc& arc) { return std::pair{arc.curve.a.at, arc.curve.b.at}; };
  std::stable_sort(arcs_.begin(), arcs_.end(), [&](const Arc& s, const Arc& t) {
    return name(s) == name(t) ? s.from < t.from : name(s) < name(t);
  });
  std::vector<Arc> ordered;
  for (int begin = 0, end = 1; begin < size(); begin = end++) {
    while (end < size() && same_curve(arcs_[begin].curve, arcs_[end].curve)) ++end;
    const double w = arcs_[begin].from / 2 + arcs_[end - 1].to / 2;
    double covered = -kInfinity;
    for (int i = begin; i < end; ++i) {
      if (arcs_[i].to <= covered) continue;
      Arc& arc = ordered.emplace_back(arcs_[i]);
      arc.from = std::max(arc.from, covered);
      arc.start = std::copysign(arc.curve.radius(w), w);
      covered = arc.to;
    }
  }
  std::stable_sort(ordered.begin(), ordered.end(), [](const Arc& s, const Arc& t) { return s.start < t.start; });
  arcs_ = std::move(ordered);

  while (middle_.arc + 1 < size() && arcs_[middle_.arc].to < 0) ++middle_.arc;
  middle_.w = std::clamp(0.0, arcs_[middle_.arc].from, arcs_[middle_.arc].to);
  const double unit = disk(middle_).radius;
  double reached = 0;
  for (Arc& arc : arcs_) {
    arc.start = reached;
    arc.end = reached += distance(arc.curve.at(arc.from), arc.curve.at(arc.to)) / unit;
  }
}

double Bisector::position(Place place) const {
  const Arc& arc = arcs_[place.arc];
  return arc.start + (arc.end - arc.start) * (place.w - arc.from) / (arc.to - arc.from);
}

Bisector::Place Bisector::place_at(double position) const {
  const auto arc = std::partition_point(arcs_.begin(), arcs_.end() - 1, [&](const Arc& a) { return a.end < position; });
  const double share = arc->end > arc->start ? (position - arc->start) / (arc->end - arc->start) : 0;
  return {static_cast<int>(arc - arcs_.begin()), arc->from + (arc->to - arc->from) * std::clamp(share, 0.0, 1.0)};
}

std::vector<BisectorPiece> Bisector::pieces(double from, double to) const {
  const Place first = place_at(from);
  const Place last = place_at(to);
  std::vector<BisectorPiece> pieces;
  for (int i = first.arc; i <= last.arc; ++i) {
    const Hyperbola& curve = arcs_[i].curve;
    if (i == first.arc || !same_curve(curve, arcs_[i - 1].curve)) {
      const Point start = pieces.empty() ? curve.at(first.w) : pieces.back().to;
      pieces.push_back({start, start, curve.a.at, curve.b.at, curve.a.weight, curve.b.weight});
    }
    pieces.back().to = curve.at(i == last.arc ? last.w : arcs_[i].to);
  }
  return pieces;
}

void append_polyline(const BisectorPiece& piece, std::vector<Point>& polyline) {
  const auto curve = Hyperbola::between({piece.a, piece.weight_a}, {piece.b, piece.weight_b});
  if (curve && !curve->is_straight()) {
    const double from = std::asinh(curve->parameter_of(piece.from));
    const double to = std::asinh(curve->parameter_of(piece.to));
    const int steps = std::min(64, static_cast<int>(std::abs(to - from) * 16));
    for (int i = 1; i < steps; ++i) polyline.push_back(curve->at(std::sinh(from + (to - from) * i / steps)));
  }
  polyline.push_back(piece.to);
}

}  // namespace diskdepth
