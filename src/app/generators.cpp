#include "app/generators.hpp"

#include <numbers>

#include "diskdepth/error.hpp"
#include "geometry/random.hpp"
#include "polygon/mesh/triangulation.hpp"
#include "shallow/blowup.hpp"
#include "shallow/constructions.hpp"

namespace diskdepth {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr Point kCenter{50, 50};

Point direction(double angle) { return {std::cos(angle), std::sin(angle)}; }

Point gaussian(Random& random) {
  const double radius = std::sqrt(-2 * std::log(1 - random.unit()));
  return direction(kTurn * random.unit()) * radius;
}

/// Three bent arms with their points crowding towards the middle: no pair is much deeper than n/3.
Point on_an_arm(int i, int n, Random& random) {
  const int along = i / 3;
  const double t = (along + 0.2 + 0.6 * random.unit()) / (n / 3.0 + 1);
  return kCenter +
         direction(kTurn * (i % 3) / 3 + kTurn / 4 + 0.12 * t * t + 0.002 * random.unit()) * (6 + 46 * t);
}

std::vector<Point> comb(int vertices) {
  const int teeth = std::max(2, vertices / 4);
  const double pitch = 100 / (teeth - 0.35);
  std::vector<Point> ring{{0, 0}, {100, 0}};
  for (int tooth = teeth - 1; tooth >= 0; --tooth) {
    const double left = tooth * pitch;
    ring.insert(ring.end(), {{tooth == teeth - 1 ? 100 : left + 0.65 * pitch, 70}, {left, 70}});
    if (tooth > 0) ring.insert(ring.end(), {{left, 16}, {(tooth - 1) * pitch + 0.65 * pitch, 16}});
  }
  return ring;
}

std::vector<Point> spiral(int vertices) {
  const int steps = std::max(20, vertices / 2);
  std::vector<Point> ring(2 * static_cast<std::size_t>(steps));
  for (int i = 0; i < steps; ++i) {
    const double turns = 2.25 * i / (steps - 1);
    ring[i] = kCenter + direction(kTurn * turns) * (16 + 17 * turns);
    ring[2 * steps - 1 - i] = kCenter + direction(kTurn * turns) * (3 + 17 * turns);
  }
  return ring;
}

std::vector<Point> star(int vertices, Random& random) {
  const int m = std::max(5, vertices);
  std::vector<Point> ring(m);
  for (int i = 0; i < m; ++i) {
    const double angle = kTurn * (i + 0.8 * random.unit()) / m;
    ring[i] = kCenter + direction(angle) * (12 + 38 * random.unit());
  }
  return ring;
}

}  // namespace

std::vector<Point> generate_points(std::string_view family, int n, std::uint64_t seed) {
  Random random(seed);
  std::vector<Point> points(n);
  const auto fill = [&](const auto& make) {
    for (int i = 0; i < n; ++i) points[i] = make(i);
    return std::move(points);
  };
  if (family == "uniform") return fill([&](int) { return Point{100 * random.unit(), 100 * random.unit()}; });
  if (family == "gaussian") return fill([&](int) { return kCenter + gaussian(random) * 17; });
  if (family == "circle") return fill([&](int) { return kCenter + direction(kTurn * random.unit()) * 50; });
  if (family == "arms") return fill([&](int i) { return on_an_arm(i, n, random); });
  if (family == "quarter" || family == "third") {
    const std::vector<Point> unit = family == "third" ? third_construction(n) : quarter_construction(n);
    return fill([&](int i) { return Point{50, 7} + unit[i] * 100; });
  }
  if (family == "blowup") {
    const std::vector<Point> unit = blow_up(best_arcs_for(n).points(), n, kArcsRadius, seed);
    return fill([&](int i) { return Point{50, 37} + unit[i] * 55; });
  }
  if (family == "clusters") {
    const std::vector<Point> centers = generate_points("uniform", 5, random.next());
    return fill([&](int i) { return centers[i % 5] + gaussian(random) * (3 + i % 5); });
  }
  if (family == "grid") {
    const int side = static_cast<int>(std::ceil(std::sqrt(n)));
    const double step = std::ldexp(1.0, std::ilogb(128.0 / std::max(side, 1)));
    return fill([&](int i) {
      const int row = i / side;
      return Point{(i % side) * step, row * step};
    });
  }
  if (family == "convex") {
    return fill([&](int i) {
      const double angle = kTurn * (i + 0.1 + 0.8 * random.unit()) / n;
      const Point unit = direction(angle);
      return kCenter + Point{55 * unit.x, 40 * unit.y} + direction(2 * angle) * 5;
    });
  }
  if (family == "oval") {
    // Convex too, but turned and renumbered, so that no pair of numbers or places is deep in every scene.
    points = generate_points("convex", n, random.next());
    random.shuffle(points);
    const Point axis = direction(kTurn * random.unit());
    return fill([&](int i) {
      const Point from = points[i] - kCenter;
      return kCenter + axis * from.x + left_normal(axis) * from.y;
    });
  }
  throw Error("bad-option", "There is no family of points called " + std::string(family) + ".");
}

std::vector<Point> generate_room(std::string_view name, int vertices, std::uint64_t seed) {
  Random random(seed);
  if (name == "ell") return {{0, 0}, {100, 0}, {100, 36}, {36, 36}, {36, 100}, {0, 100}};
  if (name == "comb") return comb(vertices);
  if (name == "spiral") return spiral(vertices);
  if (name == "star") return star(vertices, random);
  if (name == "floor-plan") {
    return {{0, 0},    {38, 0},  {38, 24},  {40, 24}, {40, 0},  {78, 0},  {78, 14}, {80, 14},
            {80, 6},   {120, 6}, {120, 36}, {80, 36}, {80, 26}, {78, 26}, {78, 38}, {110, 38},
            {110, 76}, {66, 76}, {66, 50},  {64, 50}, {64, 76}, {30, 76}, {30, 58}, {28, 58},
            {28, 70},  {0, 70},  {0, 44},   {44, 44}, {44, 42}, {0, 42}};
  }
  throw Error("bad-option", "There is no polygon called " + std::string(name) + ".");
}

std::vector<Point> scatter_inside(Points polygon, int n, std::uint64_t seed) {
  const Triangulation room(polygon, Triangulation::Shape::as_swept);  // Stored seeds depend on its triangles.
  const double size = max_norm(bounds(polygon).half_size());
  std::vector<double> areas;
  double total = 0;
  for (int t = 0; t < count_of(room.triangles()); ++t) {
    total +=
        cross((room.corner(t, 1) - room.corner(t, 0)) / size, (room.corner(t, 2) - room.corner(t, 0)) / size);
    areas.push_back(total);
  }
  Random random(seed);
  std::vector<Point> points;
  for (int attempt = 0; count_of(points) < n && attempt < 100 + 2 * n; ++attempt) {
    const int t = static_cast<int>(std::lower_bound(areas.begin(), areas.end() - 1, total * random.unit()) -
                                   areas.begin());
    const Point on_side = lerp(room.corner(t, 1), room.corner(t, 2), random.unit());
    const Point p = lerp(room.corner(t, 0), on_side, std::sqrt(random.unit()));
    if (room.locate(p)) points.push_back(p);
  }
  return points;
}

std::vector<Point> spaced_out(Points candidates, int n) {
  std::vector<Point> kept;
  double gap = 0.8 * max_norm(bounds(candidates).half_size()) / std::sqrt(n);
  for (int round = 0; round < 200 && count_of(kept) < n; ++round, gap *= 0.8) {
    for (const Point p : candidates) {
      if (count_of(kept) < n &&
          std::all_of(kept.begin(), kept.end(), [&](Point q) { return distance(p, q) > gap; }))
        kept.push_back(p);
    }
  }
  return kept;
}

std::vector<Color> generate_colors(int n, std::uint64_t seed) {
  std::vector<Color> colors(n, Color::red);
  std::fill_n(colors.begin(), n / 2, Color::blue);
  Random(seed).shuffle(colors);
  return colors;
}

}  // namespace diskdepth
