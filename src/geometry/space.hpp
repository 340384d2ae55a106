// Three dimensions, where the plane's disks become half-spaces.
#pragma once

#include <vector>

#include "diskdepth/point.hpp"

namespace diskdepth {

struct Vector {
  double x = 0;
  double y = 0;
  double z = 0;

  double operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
  friend Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend Vector operator*(Vector a, double s) { return {a.x * s, a.y * s, a.z * s}; }
};

inline double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Vector cross(Vector a, Vector b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline Vector magnitudes(Vector a) { return {std::abs(a.x), std::abs(a.y), std::abs(a.z)}; }
inline double sum_norm(Vector a) { return std::abs(a.x) + std::abs(a.y) + std::abs(a.z); }
inline Vector lesser(Vector a, Vector b) {
  return {std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z)};
}
inline Vector greater(Vector a, Vector b) {
  return {std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)};
}
/// Of sum norm 1, or zero.
inline Vector normalized(Vector a) { return a * (1 / (sum_norm(a) + 1e-300)); }

/// Many vectors, laid out for SIMD.
struct Cloud {
  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> z;

  explicit Cloud(int size = 0) : x(size), y(size), z(size) {}
  int size() const { return count_of(x); }
  Vector operator[](int i) const { return {x[i], y[i], z[i]}; }
  void set(int i, Vector to) {
    x[i] = to.x;
    y[i] = to.y;
    z[i] = to.z;
  }
};

/// A box, whose `half` is widened for the roundings of its product with a direction.
struct Cuboid {
  Vector center;
  Vector half;

  double most(Vector direction) const { return dot(direction, center) + dot(magnitudes(direction), half); }
};

}  // namespace diskdepth
