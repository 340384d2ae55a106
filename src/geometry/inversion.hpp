// The images of points under inversion about one of them, with exact signs for the arrows between images.
#pragma once

#include <vector>

#include "geometry/predicates.hpp"

namespace diskdepth {

/// From one image to another, by the indices of `Inversion`.
struct Arrow {
  int head = -1;
  int tail = -1;
  Point rounded{};
  double error = 0;  ///< Bounds the sum of its coordinates' errors (bound 13 of docs/rounding.md).

  bool exists() const { return head >= 0; }
};

class Inversion {
 public:
  /// `others` are the points to invert. None may be at the pivot. They must outlive it.
  Inversion(Point pivot, Points others) : pivot_(pivot), points_(others) {
    images_.reserve(others.size());
    for (const Point point : others) {
      const Point offset = point - pivot;
      const double square = dot(offset, offset);
      // An image that might overflow or underflow is left unknown, and every filter then fails on it.
      images_.push_back(offset / (square > 1e-140 && square < 1e140 ? square : std::nan("")));
    }
  }

  int size() const { return count_of(images_); }
  /// None if the two are at one position.
  Arrow arrow(int head, int tail) const {
    const Point a = images_[head];
    const Point b = images_[tail];
    if (!(a.x < b.x || a.x > b.x) && points_[head] == points_[tail]) return {};
    return {head, tail, a - b, 16 * kRoundoff * (sum_norm(a) + sum_norm(b))};
  }

  /// +1 if v turns left from u, -1 if right, and 0 if they are parallel.
  int turn(const Arrow& u, const Arrow& v) const {
    const double value = cross(u.rounded, v.rounded);
    if (is_sure(value, u, v)) return sign_of_nonzero(value);
    return same_ends(u, v) != 0 ? 0 : exactly(exact::inverted_cross, u, v);
  }
  /// The sign of their dot product.
  int agreement(const Arrow& u, const Arrow& v) const {
    const double value = dot(u.rounded, v.rounded);
    if (is_sure(value, u, v)) return sign_of_nonzero(value);
    return same_ends(u, v) != 0 ? same_ends(u, v) : exactly(exact::inverted_dot, u, v);
  }

 private:
  static double sum_norm(Point p) { return std::abs(p.x) + std::abs(p.y); }
  static bool is_sure(double value, const Arrow& u, const Arrow& v) {
    return std::abs(value) > u.error * (sum_norm(v.rounded) + v.error) + v.error * sum_norm(u.rounded);
  }
  /// +1 for one arrow twice, -1 for an arrow and its reverse, and otherwise 0.
  static int same_ends(const Arrow& u, const Arrow& v) {
    return static_cast<int>(u.head == v.head && u.tail == v.tail) -
           static_cast<int>(u.head == v.tail && u.tail == v.head);
  }
  int exactly(int (*sign)(Point, Point, Point, Point, Point), const Arrow& u, const Arrow& v) const {
    return sign(pivot_, points_[u.head], points_[u.tail], points_[v.head], points_[v.tail]);
  }

  Point pivot_;
  Points points_;
  std::vector<Point> images_;
};

}  // namespace diskdepth
