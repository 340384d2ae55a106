#pragma once

#include <functional>

#include "diskdepth/diagram.hpp"
#include "polygon/bisector/hyperbola.hpp"

namespace diskdepth {

/// The geodesic bisector of two points, from wall to wall, from the left of p->q to its right.
/// It ends at a vertex that is equally far from both, where a whole area behind it is too.
class Bisector {
 public:
  /// The part of one hyperbola inside one triangle.
  struct Arc {
    Hyperbola curve;
    double from;
    double to;
    int triangle;
    double start = 0;  ///< Its position. Positions are lengths along chords, in units of the least radius.
    double end = 0;
  };

  /// A point of the bisector: a parameter of one arc.
  struct Place {
    int arc = 0;
    double w = 0;
  };

  /// It is empty if rounding cannot tell the two apart.
  Bisector(const Triangulation& polygon, const PathMap& p, const PathMap& q);

  using GoOn = std::function<bool(const Site&)>;
  /// Just the stretch through `start`, each way to the first joint where `go_on` is false. Its ends need not
  /// be walls, and its positions are its own. It may be empty.
  Bisector(const Triangulation& polygon, const PathMap& p, const PathMap& q, const Site& start,
           const GoOn& go_on);

  int size() const { return count_of(arcs_); }
  const Arc& arc(int i) const { return arcs_[i]; }
  /// The start of arc i, or for i = size() the right end.
  Place joint(int i) const { return i < size() ? Place{i, arcs_[i].from} : Place{i - 1, arcs_.back().to}; }
  /// The midpoint of the path from p to q.
  Place middle() const { return middle_; }

  Point point(Place place) const { return arcs_[place.arc].curve.at(place.w); }
  Site site(Place place) const { return polygon_.settle(point(place), arcs_[place.arc].triangle); }
  Disk disk(Place place) const { return {point(place), arcs_[place.arc].curve.radius(place.w)}; }
  /// p's anchor there.
  const Anchor& anchor(Place place) const { return arcs_[place.arc].curve.a; }
  double position(Place place) const;
  Place place_at(double position) const;
  /// The place of a point that is on the bisector but for rounding.
  Place place_near(Point x) const;

  /// The course between two positions, with one piece for each line or hyperbola.
  std::vector<BisectorPiece> pieces(double from, double to) const;

 private:
  void order_arcs();
  void measure_arcs();

  const Triangulation& polygon_;
  std::vector<Arc> arcs_;
  Place middle_;
};

/// For each corner of the ring: -1 if it is nearer to p, +1 if nearer to q, 0 on a tie.
std::vector<int> corner_sides(const PathMap& p, const PathMap& q, const Triangulation& polygon);

/// Very near where the bisector crosses a triangle's side whose ends lie on both sides of it. It serves as a
/// lead or a bound, never as an answer.
Site crossing_on_side(const Triangulation& polygon, const PathMap& p, const PathMap& q, int triangle,
                      int side);

/// Points along a piece after its first, close enough together to draw it.
void append_polyline(const BisectorPiece& piece, std::vector<Point>& polyline);

}  // namespace diskdepth
