// One measurement: PROGRAM WORK FAMILY N [ORDER [VERTICES]] prints its seconds, peak memory and answer as
// JSON.
#pragma once

#include <chrono>
#include <cstdio>
#include <map>
#include <string>

#ifdef __EMSCRIPTEN__
#include <unistd.h>
#endif

#include "../native/support/families.hpp"
#include "shallow/blowup.hpp"

namespace diskdepth::bench {

/// Returns a number that any right solver must agree on.
using Work = std::function<double(const Scene&, int parameter)>;

inline std::vector<Point> points_in(const std::string& path) {
  std::vector<Point> points;
  std::FILE* const file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) return points;
  for (Point p; std::fread(&p, sizeof p, 1, file) == 1;) points.push_back(p);
  std::fclose(file);
  return points;
}

/// n points in geodesically convex position: on an oval about the polygon's roomiest place.
inline std::vector<Point> oval_inside(const std::vector<Point>& polygon, int n) {
  Disk widest;
  for (const Point center : scatter_inside(polygon, 200, 1)) {
    double radius = kInfinity;
    for (int i = 0; i < count_of(polygon); ++i) {
      const Point to = polygon[(i + 1) % polygon.size()];
      radius = std::min(radius,
                        distance(center, lerp(polygon[i], to, nearest_on_segment(polygon[i], to, center))));
    }
    if (radius > widest.radius) widest = {center, radius};
  }
  std::vector<Point> points = generate_points("convex", n, 1);
  for (Point& p : points) p = widest.center + (p - Point{50, 50}) * (widest.radius / 62);
  return points;
}

/// FAMILY is a generator, shallowest, mixture-SEED, a room with VERTICES vertices, a file of pairs of
/// doubles, or such a file as an outline.
inline Scene scene_of(const std::string& work, const std::string& family, int n, int vertices) {
  const bool is_room = std::find(kRoomNames.begin(), kRoomNames.end(), family) != kRoomNames.end();
  if (is_room || family.ends_with(".outline")) {
    const std::vector<Point> polygon = is_room ? generate_room(family, vertices, 1) : points_in(family);
    return {work == "convex" ? oval_inside(polygon, n) : scatter_inside(polygon, n, 1), {}, polygon};
  }
  if (family == "shallowest") return {blow_up(best_arcs_for(n).points(), n, kArcsRadius, 1)};
  std::vector<Point> points = family.starts_with("mixture-")
                                  ? test::mixture_of(n, std::stoi(family.substr(8)))
                              : family.find('/') == std::string::npos ? test::family_of(family, n, 1)
                                                                      : points_in(family);
  points.resize(n);
  return {points, work == "red-blue" ? generate_colors(n, 1) : std::vector<Color>{}};
}

inline double peak_megabytes() {
#ifdef __EMSCRIPTEN__
  return static_cast<double>(reinterpret_cast<std::uintptr_t>(sbrk(0))) / 1e6;
#else
  double kilobytes = 0;
  if (std::FILE* const status = std::fopen("/proc/self/status", "r")) {
    std::array<char, 256> line{};
    while (std::fgets(line.data(), line.size(), status) != nullptr) {
      if (std::string_view(line.data()).starts_with("VmHWM:"))
        kilobytes = std::strtod(line.data() + 6, nullptr);
    }
    std::fclose(status);
  }
  return kilobytes / 1e3;
#endif
}

/// Times the fastest of up to 25 runs that fit in half a second.
inline int run(const std::map<std::string, Work>& works, const std::vector<std::string>& words) {
  const int parameter = words.size() > 4 ? std::stoi(words[4]) : 0;
  const Scene scene = scene_of(words.at(1), words.at(2), std::stoi(words.at(3)),
                               words.size() > 5 ? std::stoi(words[5]) : 450);
  double fastest = kInfinity;
  double total = 0;
  double answer = 0;
  for (int round = 0; round < 25 && total < 0.5; ++round) {
    const auto start = std::chrono::steady_clock::now();
    answer = works.at(words.at(1))(scene, parameter);
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    fastest = std::min(fastest, seconds);
    total += seconds;
  }
  std::printf("{\"seconds\": %.6g, \"megabytes\": %.1f, \"answer\": %.10g}\n", fastest, peak_megabytes(),
              answer);
  return 0;
}

}  // namespace diskdepth::bench
