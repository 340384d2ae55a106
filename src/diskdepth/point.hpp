#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace diskdepth {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

struct Point {
  double x = 0;
  double y = 0;

  friend bool operator==(Point a, Point b) { return a.x == b.x && a.y == b.y; }
  /// By x, then by y. Along any line this is the order of the points on it.
  friend bool operator<(Point a, Point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }
  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(Point a, double s) { return {a.x * s, a.y * s}; }
  friend Point operator/(Point a, double s) { return {a.x / s, a.y / s}; }
};

using Points = std::span<const Point>;

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline Point left_normal(Point a) { return {-a.y, a.x}; }
inline Point midpoint(Point a, Point b) { return a * 0.5 + b * 0.5; }
inline Point lerp(Point a, Point b, double t) { return a + (b - a) * t; }
inline double max_norm(Point a) { return std::max(std::abs(a.x), std::abs(a.y)); }
inline bool is_finite(Point a) { return std::isfinite(a.x) && std::isfinite(a.y); }

/// Free of overflow and underflow. Unlike std::hypot it rounds the same way on every platform.
inline double length(Point a) {
  const double squared = dot(a, a);
  if (squared > 1e-280 && squared < 1e280) return std::sqrt(squared);
  const double size = max_norm(a);
  return size == 0 || size == kInfinity ? size : size * std::sqrt(dot(a / size, a / size));
}

inline double distance(Point a, Point b) { return length(a - b); }

/// The parameter in [0, 1] of the point of segment ab that is nearest to x.
inline double nearest_on_segment(Point a, Point b, Point x) {
  const double size = distance(a, b);
  return size > 0 ? std::clamp(dot(x - a, (b - a) / size) / size, 0.0, 1.0) : 0;
}

struct Box {
  Point low{kInfinity, kInfinity};
  Point high{-kInfinity, -kInfinity};

  void add(Point p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
  bool contains(Point p) const { return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y; }
  Point center() const { return midpoint(low, high); }
  Point half_size() const { return high * 0.5 - low * 0.5; }
};

inline Box bounds(Points points) {
  Box box;
  for (const Point p : points) box.add(p);
  return box;
}

struct Disk {
  Point center;
  double radius = 0;
};

/// The centre of three points that are not collinear, rounded: for drawing, not for deciding.
inline Point circumcenter(Point a, Point b, Point c) {
  const double largest = std::max(max_norm(b - a), max_norm(c - a));
  const double size = largest > 1e-50 && largest < 1e50 ? 1 : largest;
  const Point u = size == 1 ? b - a : (b - a) / size;
  const Point v = size == 1 ? c - a : (c - a) / size;
  const double area = cross(u, v);
  return a + left_normal(u * dot(v, v) - v * dot(u, u)) / (area == 0 ? 0x1p-60 * dot(u, u) : 2 * area) * size;
}

inline Disk circumdisk(Point a, Point b, Point c) {
  const Point center = circumcenter(a, b, c);
  return {center, distance(center, a)};
}

/// The number of elements, as the signed index type used throughout.
template <class Container>
int count_of(const Container& container) {
  return static_cast<int>(container.size());
}

}  // namespace diskdepth
