#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "diskdepth/problem.hpp"

namespace diskdepth {

inline constexpr std::array<const char*, 10> kFamilyNames{
    "uniform", "gaussian", "clusters", "circle", "grid", "arms", "convex", "quarter", "third", "blowup"};
inline constexpr std::array<const char*, 5> kRoomNames{"ell", "comb", "spiral", "floor-plan", "star"};

/// n points of a family, about the square from 0 to 100. Refuses an unknown name.
std::vector<Point> generate_points(std::string_view family, int n, std::uint64_t seed);

/// A simple polygon. The comb, the spiral and the star have about `vertices` vertices, and the star is
/// random.
std::vector<Point> generate_room(std::string_view name, int vertices, std::uint64_t seed);

/// n points spread evenly inside a simple polygon.
std::vector<Point> scatter_inside(Points polygon, int n, std::uint64_t seed);

/// n of the candidates, the earliest that keep a distance from each other. It takes quadratic time.
std::vector<Point> spaced_out(Points candidates, int n);

/// Half red and half blue, at random.
std::vector<Color> generate_colors(int n, std::uint64_t seed);

}  // namespace diskdepth
