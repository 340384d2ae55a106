// One measurement: PROGRAM WORK FAMILY N [PARAMETER] prints its seconds, peak memory and answer as JSON.
#pragma once

#include <chrono>
#include <cstdio>
#include <map>
#include <string>

#ifdef __EMSCRIPTEN__
#include <unistd.h>
#endif

#include "app/generators.hpp"

namespace diskdepth::bench {

/// Returns a number that any right solver must agree on.
using Work = std::function<double(const Scene&, int parameter)>;

/// FAMILY is a generator, a room with PARAMETER vertices, or a file of N pairs of doubles.
inline Scene scene_of(const std::string& family, int n, int parameter) {
  if (std::find(kRoomNames.begin(), kRoomNames.end(), family) != kRoomNames.end()) {
    const std::vector<Point> polygon = generate_room(family, parameter, 1);
    return {scatter_inside(polygon, n, 1), {}, polygon};
  }
  std::FILE* const file = family.find('/') == std::string::npos ? nullptr : std::fopen(family.c_str(), "rb");
  if (file == nullptr) return {generate_points(family, n, 1)};
  Scene scene{std::vector<Point>(n)};
  scene.points.resize(std::fread(scene.points.data(), sizeof(Point), n, file));
  std::fclose(file);
  return scene;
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
  const Scene scene = scene_of(words.at(2), std::stoi(words.at(3)), parameter);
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
