// Point sets that have been slow for some search, for the tests and the benchmark.
#pragma once

#include <array>
#include <numbers>
#include <string_view>

#include "app/generators.hpp"
#include "geometry/random.hpp"
#include "geometry/scaling.hpp"

namespace diskdepth::test {

struct Draw {
  Random random;
  int i = 0;
  int n = 0;

  double unit() { return random.unit(); }
  Point square() { return {unit(), unit()}; }
  static Point at_turn(double turn) {
    return {std::cos(2 * std::numbers::pi * turn), std::sin(2 * std::numbers::pi * turn)};
  }
  Point direction() { return at_turn(unit()); }
  Point gaussian() {
    const double radius = std::sqrt(-2 * std::log(1 - unit()));
    return direction() * radius;
  }
  /// Spread evenly over the powers of ten from -most to most.
  double magnitude(double most) { return std::pow(10, most * (2 * unit() - 1)); }
  Point along(double noise) {
    const double t = unit();
    return Point{100 * t, 37 * t + 5} + gaussian() * noise;
  }
};

inline Point rounded(Point p, double per_unit) {
  return Point{std::round(p.x * per_unit), std::round(p.y * per_unit)} / per_unit;
}

struct Family {
  std::string_view name;
  Point (*draw)(Draw&);
};

inline constexpr auto kHardFamilies = std::to_array<Family>({
    {"rounded", [](Draw& d) { return rounded(d.gaussian() * 5, 10); }},
    {"pixels",
     [](Draw& d) {
       const Point on_screen{1920 * d.unit(), 1080 * d.unit()};
       return rounded(on_screen, 1);
     }},
    {"triples", [](Draw& d) { return Draw{Random(Random(d.i / 3).next())}.square(); }},
    {"few-positions", [](Draw& d) { return Draw{Random(Random(d.random.below(200)).next())}.square(); }},
    {"turned-grid",
     [](Draw& d) {
       const Point cell = rounded(d.square() * std::sqrt(d.n), 1);
       return Draw::at_turn(0.1) * cell.x + left_normal(Draw::at_turn(0.1)) * cell.y;
     }},
    {"ring",
     [](Draw& d) {
       const Point on = d.direction();
       return on + d.gaussian() * 1e-3;
     }},
    {"regular", [](Draw& d) { return Draw::at_turn(1.0 * d.i / d.n); }},
    {"two-rings", [](Draw& d) { return d.direction() * (1 + d.i % 2); }},
    {"disk",
     [](Draw& d) {
       const double radius = std::sqrt(d.unit());
       return d.direction() * radius;
     }},
    {"road", [](Draw& d) { return d.along(1e-3); }},
    {"rounded-line", [](Draw& d) { return d.along(0); }},
    {"crossroads",
     [](Draw& d) {
       const Point p = d.along(1e-2);
       return d.i % 2 == 0 ? p : Point{p.y + 20, p.x - 30};
     }},
    {"parabola",
     [](Draw& d) {
       const double t = 2 * d.unit() - 1;
       return Point{t, t * t};
     }},
    {"even-parabola",
     [](Draw& d) {
       const double t = 2.0 * d.i / d.n - 1;
       return Point{t, t * t};
     }},
    {"spiral-arm",
     [](Draw& d) {
       const double t = d.unit();
       return Draw::at_turn(5 * t) * t;
     }},
    {"heavy-tails",
     [](Draw& d) {
       const Point a = d.direction();
       const Point b = d.direction();
       return Point{a.y / a.x, b.y / b.x};
     }},
    {"incomes",
     [](Draw& d) {
       const double pareto = 1 / (1 - d.unit());
       return Point{pareto, std::exp(3 * d.gaussian().x)};
     }},
    {"outliers", [](Draw& d) { return d.i % (d.n / 5 + 1) == 3 ? d.gaussian() * 1e9 : d.square(); }},
    {"distant-clusters",
     [](Draw& d) {
       const Point apart{1e6, 3e5};
       return d.gaussian() + apart * (d.i % 2);
     }},
    {"magnitudes",
     [](Draw& d) {
       const double size = d.magnitude(6);
       return d.direction() * size;
     }},
    {"axis-magnitudes",
     [](Draw& d) {
       const Point p = d.gaussian();
       return Point{p.x * d.magnitude(6), p.y * d.magnitude(6)};
     }},
    {"mostly-zero", [](Draw& d) { return d.i % 3 == 0 ? Point{} : d.gaussian(); }},
    // Longitudes and latitudes, with (0, 0) for the missing ones.
    {"missing-places",
     [](Draw& d) {
       const Point middle{-100, 40};
       return d.i % 10 == 0 ? Point{} : rounded(d.gaussian() * 2 + middle, 1e4);
     }},
    {"counts",
     [](Draw& d) {
       const Point p = d.square();
       return rounded({1 / (1 - p.x), 1 / (1 - p.y)}, 1);
     }},
    // From tests/bench/hunt.cpp: a few positions hold most of the points.
    {"rounded-magnitudes",
     [](Draw& d) {
       const double size = d.magnitude(6);
       const Point p = d.direction() * size;
       return rounded({10 * p.x, p.y / 10}, 10);
     }},
    // From the same hunt: rows of points, and a far group that leaves no precision to part them.
    {"distant-rows",
     [](Draw& d) {
       const Point p = d.i % 5 == 0 ? Point{1e5 + d.unit() / 10, 0} : d.along(1e-3);
       return rounded({p.x, p.y / 100}, 1000);
     }},
});

/// One of those, or one of the app's.
inline std::vector<Point> family_of(std::string_view name, int n, std::uint64_t seed) {
  for (const Family& family : kHardFamilies) {
    if (family.name != name) continue;
    std::vector<Point> points;
    for (Draw draw{Random(seed), 0, n}; draw.i < n; ++draw.i) points.push_back(family.draw(draw));
    return points;
  }
  return generate_points(name, n, seed);
}

/// Equal parts of two or three families. Each part's bulk gets a size and a distance from 0.01 to 100.
inline std::vector<Point> mixture_of(int n, std::uint64_t seed) {
  Draw draw{Random(seed)};
  std::vector<Point> points;
  for (int parts = 2 + draw.random.below(2); parts > 0; --parts) {
    const Family& family = kHardFamilies[draw.random.below(count_of(kHardFamilies))];
    const std::vector<Point> part = family_of(family.name, (n - count_of(points)) / parts, seed + parts);
    const Disk bulk = bulk_of(part);
    const double scale = draw.magnitude(2) / std::max(bulk.radius, 1e-9);
    const double away = draw.magnitude(2);
    const Point center = draw.direction() * away;
    for (const Point p : part) points.push_back((p - bulk.center) * scale + center);
  }
  return points;
}

}  // namespace diskdepth::test
