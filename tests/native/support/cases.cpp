#include "support/cases.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>

#include "app/generators.hpp"
#include "geometry/random.hpp"

namespace diskdepth::test {
namespace {

std::vector<Point> points_of(const nlohmann::json& list) {
  std::vector<Point> points;
  for (const auto& p : list) points.push_back({p[0], p[1]});
  return points;
}

template <class T>
std::vector<std::vector<T>> table_of(const nlohmann::json& rows) {
  std::vector<std::vector<T>> table;
  for (const auto& row : rows) {
    table.emplace_back();
    for (const auto& cell : row) table.back().push_back(cell.is_null() ? T{-1} : cell.get<T>());
  }
  return table;
}

}  // namespace

std::vector<Case> load_cases(const std::string& setting) {
  const char* const folder = std::getenv("DISKDEPTH_CASES");
  std::vector<Case> cases;
  for (const auto& file : std::filesystem::directory_iterator(
           std::filesystem::path(folder != nullptr ? folder : DISKDEPTH_OWN_CASES) / setting)) {
    nlohmann::json json = nlohmann::json::parse(std::ifstream(file.path()));
    cases.push_back({file.path().stem(),
                     {points_of(json["points"]), {}, points_of(json["polygon"])},
                     table_of<int>(json["depth"]),
                     table_of<int>(json["balanced"]),
                     table_of<int>(json["diametral"]),
                     table_of<double>(json["distance"]),
                     {json["sample"]["pair"][0], json["sample"]["pair"][1]},
                     json["sample"]["weights"]});
  }
  EXPECT_FALSE(cases.empty());
  return cases;
}

void expect_listed_values(const Case& listed) {
  SCOPED_TRACE(listed.name);
  for (const auto [p, q] : all_pairs(listed.scene)) {
    const Inspection seen = inspect(listed.scene, {p, q});
    ASSERT_EQ((std::array{seen.depth, seen.balanced, seen.diametral}),
              (std::array{listed.depth[p][q], listed.balanced[p][q], listed.diametral[p][q]}))
        << p << "," << q;
  }
  EXPECT_EQ(inspect(listed.scene, listed.sample_pair).weights, listed.sample_weights);
}

std::vector<Point> seeded_points(int seed, int n) {
  constexpr std::array kFamilies{"uniform", "gaussian", "clusters", "circle", "grid", "arms", "convex"};
  const int kind = seed % 15;
  if (kind < count_of(kFamilies)) return generate_points(kFamilies[kind], n, seed);
  Random random(seed);
  const auto small = [&](int range) { return 1.0 * random.below(range); };
  const auto wild = [&] { return std::ldexp(random.unit() - 0.5, 490 * (random.below(5) - 2)); };
  const std::array<Point, 7> on_circle{{{25, 0}, {24, 7}, {20, 15}, {15, 20}, {7, 24}, {0, 25}, {0, 0}}};
  std::vector<Point> points(n);
  for (Point& p : points) {
    const double t = small(12);
    switch (kind) {
      case 7:
        p = {small(4), small(4)};
        break;
      case 8:
        p = Point{small(9), small(9)} * 0.1;
        break;
      case 9:
        p = {t, 3 * t + (seed % 2 == 0 && random.below(6) == 0 ? 1 : 0)};
        break;
      case 10:
        p = on_circle[random.below(7)], p = {p.x * (2 * small(2) - 1), p.y * (2 * small(2) - 1)};
        break;
      case 11:
        p = n > 40 ? Point{small(30), small(30)} * 1e300 : Point{wild(), wild()};
        break;
      case 12:
        p = {1 + small(8) * 0x1p-52, 1 + small(8) * 0x1p-52};
        break;
      case 13:
        p = Point{random.unit(), random.unit()} * 1e-9 + Point{small(2), 0};
        break;
      default:
        p = {small(20), small(20)};
    }
  }
  if (kind == 14 && seed % 2 == 1) points = generate_points(seed % 4 == 1 ? "quarter" : "third", n, seed);
  if (points[0] == points[1]) points[0] = points[0] + Point{1, 3};
  return points;
}

std::string refusal_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return std::string(error.code()) + ": " + error.what();
  }
  return "none";
}

}  // namespace diskdepth::test
