#include "polygon/bisector/bisector.hpp"

#include <set>

#include "diskdepth/error.hpp"

namespace diskdepth {
namespace {

// These choose which cells are looked at, and decide no count. Each is a share of some length at hand.
constexpr double kNearByAngle = 0x1p-24;  ///< A lead this near a side is followed to both sides of it,
constexpr double kNearByPlace = 0x1p-36;  ///< and so is one this near for the size of its coordinates.
constexpr double kSameJoint = 0x1p-42;    ///< An end this near the last lead is where the search came in.
constexpr double kWidestGap = 0x1p-30;    ///< Of the radius. A stretch ends where its arcs are farther apart.

bool same_curve(const Hyperbola& s, const Hyperbola& t) { return s.a.at == t.a.at && s.b.at == t.b.at; }

/// Adds the parts of the curve that lie in all the half-planes, which must bound a region. They are
/// the three sides of a triangle, and the two of each wedge.
void clip(const Hyperbola& curve, const std::array<HalfPlane, 7>& halves, int triangle,
          std::vector<Bisector::Arc>& arcs) {
  std::array<Hyperbola::Form, 7> heights{};
  std::array<double, 14> zeros{};
  double* end = zeros.data();
  const double tolerance = tie_tolerance(curve.a, curve.b);
  // The slack keeps a bisector that runs along a diagonal from falling between its two triangles, and
  // an arc that is hardly longer is a touch at a corner (bound 18 of docs/rounding.md).
  const auto is_outside = [&](int i, double w) {
    const double size = curve.radius(w) + max_norm(curve.a.at - halves[i].origin);
    return heights[i](w) < -max_norm(halves[i].direction) * (tolerance + 32 * kRoundoff * size);
  };
  for (int i = 0; i < 7; ++i) {
    heights[i] = curve.height_in(halves[i]);
    const double* const before = end;
    end = heights[i].write_zeros(end);
    if (end == before && is_outside(i, 0)) return;
  }
  std::sort(zeros.data(), end);
  for (const double* from = zeros.data(); from + 1 < end; ++from) {
    const double to = from[1];
    bool inside = true;
    for (int i = 0; i < 7 && inside; ++i) inside = !is_outside(i, *from / 2 + to / 2);
    if (inside && distance(curve.at(*from), curve.at(to)) > 16 * tolerance)
      arcs.push_back({curve, *from, to, triangle});
  }
}

/// Collects the bisector's arcs. In a triangle each wedge of p meets each wedge of q in a convex cell, where
/// the bisector is one hyperbola. Cells are clipped independently, so an error in one does not spread to the
/// next.
class ArcFinder {
 public:
  ArcFinder(const Triangulation& polygon, const PathMap& p, const PathMap& q)
      : polygon_(polygon), p_(p), q_(q), is_crossed_(polygon.triangles().size()) {}

  std::vector<Bisector::Arc> run() {
    const std::vector<int> sides = corner_sides(p_, q_, polygon_);
    for (int t = 0; t < count_of(polygon_.triangles()); ++t) {
      const std::array<int, 3> corners = polygon_.triangles()[t].corners;
      if (is_crossed_[t]) continue;
      for (int i = 0; i < 3; ++i) {
        const int side = sides[corners[i]];
        if (side == 0) try_cells_near({polygon_.corner(t, i), t});
        if (side * sides[corners[(i + 1) % 3]] < 0) try_cells_near(crossing_on_side(polygon_, p_, q_, t, i));
      }
      follow_leads([](const Site& /*any*/) { return true; });
    }
    return std::move(arcs_);
  }

  std::vector<Bisector::Arc> run_from(const Site& start, const Bisector::GoOn& go_on) {
    try_cells_near(start);
    follow_leads(go_on);
    return std::move(arcs_);
  }

 private:
  /// Where an arc of triangle `from` ends, and the bisector may go on.
  struct Lead {
    Site site;
    int from = -1;
  };

  /// This also finds where a hyperbola dips into a triangle between two corners.
  void follow_leads(const Bisector::GoOn& go_on) {
    while (!leads_.empty()) {
      lead_ = leads_.back();
      leads_.pop_back();
      if (go_on(lead_.site)) try_cells_near(lead_.site);
    }
  }

  void try_cells_near(const Site& lead) {
    const int t = lead.triangle;
    const auto touching = [&, site = polygon_.settle(lead.at, t)](const PathMap& map) {
      const auto touches = [&](int number) {
        const std::optional<Wedge> wedge = map.wedge(t, number);
        return !wedge || (is_near(wedge->sides[0], lead.at) && is_near(wedge->sides[1], lead.at));
      };
      const std::pair<int, int> all = map.wedge_range(t);
      int first = map.wedge_holding(site);
      int last = first;
      while (first > all.first && touches(first - 1)) --first;
      while (last < all.second && touches(last + 1)) ++last;
      return std::pair{first, last};
    };
    const std::pair<int, int> of_p = touching(p_);
    const std::pair<int, int> of_q = touching(q_);
    for (int a = of_p.first; a <= of_p.second; ++a) {
      for (int b = of_q.first; b <= of_q.second; ++b) {
        if (tried_.insert({t, a, b}).second) try_cell(t, a, b);
      }
    }
  }

  static bool is_near(const HalfPlane& half, Point x) {
    return half.height(x) >= -max_norm(half.direction) *
                                 (kNearByAngle * max_norm(x - half.origin) + kNearByPlace * max_norm(x));
  }

  void try_cell(int t, int wedge_of_p, int wedge_of_q) {
    const std::optional<Wedge> a = p_.wedge(t, wedge_of_p);
    const std::optional<Wedge> b = q_.wedge(t, wedge_of_q);
    if (!a || !b) return;
    const std::optional<Hyperbola> curve = Hyperbola::between(a->anchor, b->anchor);
    if (!curve) return;
    std::array<HalfPlane, 7> halves{{{}, {}, {}, a->sides[0], a->sides[1], b->sides[0], b->sides[1]}};
    for (int i = 0; i < 3; ++i)
      halves[i] = {polygon_.corner(t, i), polygon_.corner(t, i + 1) - polygon_.corner(t, i)};
    const int before = count_of(arcs_);
    clip(*curve, halves, t, arcs_);
    if (count_of(arcs_) > before) is_crossed_[t] = true;
    for (int arc = before; arc < count_of(arcs_); ++arc) {
      for (const Point end : {curve->at(arcs_[arc].from), curve->at(arcs_[arc].to)}) {
        const bool is_way_back = lead_.from >= 0 && lead_.site.triangle == t &&
                                 max_norm(end - lead_.site.at) <= kSameJoint * max_norm(end);
        for (int i = 0; i < 7; ++i) {
          const int next = i < 3 ? polygon_.triangles()[t].neighbours[i] : t;
          if (next < 0 || halves[i].direction == Point{} ||
              (is_way_back && (next == t || next == lead_.from)))
            continue;
          if (is_near({halves[i].origin, halves[i].direction * -1}, end)) leads_.push_back({{end, next}, t});
        }
      }
    }
  }

  const Triangulation& polygon_;
  const PathMap& p_;
  const PathMap& q_;
  std::vector<bool> is_crossed_;  ///< For each triangle, whether an arc has been found in it.
  std::set<std::array<int, 3>> tried_;
  std::vector<Lead> leads_;
  Lead lead_;  ///< The one last followed.
  std::vector<Bisector::Arc> arcs_;
};

}  // namespace

std::vector<int> corner_sides(const PathMap& p, const PathMap& q, const Triangulation& polygon) {
  std::vector<int> sides(polygon.ring().size());
  for (int v = 0; v < count_of(sides); ++v) {
    const Anchor from_p{polygon.ring()[v], p.corner_distance(v)};
    const Anchor from_q{polygon.ring()[v], q.corner_distance(v)};
    const double lead = from_p.weight - from_q.weight;
    const double tolerance = tie_tolerance(from_p, from_q);
    sides[v] = static_cast<int>(lead > tolerance) - static_cast<int>(lead < -tolerance);
  }
  return sides;
}

Site crossing_on_side(const Triangulation& polygon, const PathMap& p, const PathMap& q, int triangle,
                      int side) {
  const int first = polygon.triangles()[triangle].corners[side];
  const bool starts_near_p = p.corner_distance(first) < q.corner_distance(first);
  return polygon.turning_point(
      {polygon.corner(triangle, side), triangle}, polygon.corner(triangle, side + 1),
      [&](const Site& x) { return (excess(p.reach(x), q.reach(x), x.at) < 0) == starts_near_p; });
}

Bisector::Bisector(const Triangulation& polygon, const PathMap& p, const PathMap& q)
    : polygon_(polygon), arcs_(ArcFinder(polygon, p, q).run()) {
  if (arcs_.empty()) return;
  order_arcs();
  measure_arcs();
}

Bisector::Bisector(const Triangulation& polygon, const PathMap& p, const PathMap& q, const Site& start,
                   const GoOn& go_on)
    : polygon_(polygon), arcs_(ArcFinder(polygon, p, q).run_from(start, go_on)) {
  if (arcs_.empty()) return;
  order_arcs();
  // A curve can come back to a cell, after a stretch that was not followed.
  const auto is_joined = [&](int i) {
    return max_norm(point({i - 1, arcs_[i - 1].to}) - point(joint(i))) < kWidestGap * disk(joint(i)).radius;
  };
  int first = place_near(start.at).arc;
  int end = first + 1;
  while (first > 0 && is_joined(first)) --first;
  while (end < size() && is_joined(end)) ++end;
  arcs_ = std::vector<Arc>(arcs_.begin() + first, arcs_.begin() + end);
  measure_arcs();
}

void Bisector::order_arcs() {
  // The radius falls to the midpoint of the path and rises after it. One curve's arcs are consecutive,
  // so the curves are ordered by radius, and the arcs of each by their parameter.
  std::stable_sort(arcs_.begin(), arcs_.end(), [](const Arc& s, const Arc& t) {
    return std::tie(s.curve.a.at, s.curve.b.at, s.from) < std::tie(t.curve.a.at, t.curve.b.at, t.from);
  });
  std::vector<Arc> kept;
  for (int begin = 0, end = 1; begin < size(); begin = end++) {
    while (end < size() && same_curve(arcs_[begin].curve, arcs_[end].curve)) ++end;
    const double w = arcs_[begin].from / 2 + arcs_[end - 1].to / 2;
    double covered = -kInfinity;
    for (int i = begin; i < end; ++i) {
      if (arcs_[i].to <= covered) continue;
      Arc& arc = kept.emplace_back(arcs_[i]);
      arc.from = std::max(arc.from, covered);
      arc.start = std::copysign(arc.curve.radius(w), w);
      covered = arc.to;
    }
  }
  std::stable_sort(kept.begin(), kept.end(), [](const Arc& s, const Arc& t) {
    return std::tie(s.start, s.from) < std::tie(t.start, t.from);
  });
  arcs_ = std::move(kept);
}

void Bisector::measure_arcs() {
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
  const auto arc =
      std::partition_point(arcs_.begin(), arcs_.end() - 1, [&](const Arc& a) { return a.end < position; });
  const double share = arc->end > arc->start ? (position - arc->start) / (arc->end - arc->start) : 0;
  return {static_cast<int>(arc - arcs_.begin()),
          arc->from + (arc->to - arc->from) * std::clamp(share, 0.0, 1.0)};
}

Bisector::Place Bisector::place_near(Point x) const {
  Place nearest;
  double least = kInfinity;
  for (int i = 0; i < size(); ++i) {
    const Place place{i, std::clamp(arcs_[i].curve.parameter_of(x), arcs_[i].from, arcs_[i].to)};
    if (const double miss = max_norm(point(place) - x); miss < least)
      std::tie(least, nearest) = std::pair{miss, place};
  }
  return nearest;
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
