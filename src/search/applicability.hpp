#pragma once

#include "diskdepth/problem.hpp"

namespace diskdepth {

/// What keeps a method from applying: the measure, the kind of pairs or the setting.
enum class Obstacle : std::uint8_t { depth, balanced, diametral, bichromatic, geodesic };

inline std::optional<Obstacle> obstacle_to(Method method, Measure measure, bool bichromatic, bool geodesic) {
  if (method == Method::best || method == Method::brute) return std::nullopt;
  if (measure == Measure::diametral && method != Method::enclosing) return Obstacle::diametral;
  if (measure == Measure::balanced && method >= Method::convex) return Obstacle::balanced;
  if (measure == Measure::depth && method == Method::enclosing) return Obstacle::depth;
  if (bichromatic && method >= Method::convex) return Obstacle::bichromatic;
  if (geodesic && method == Method::voronoi) return Obstacle::geodesic;
  return std::nullopt;
}

}  // namespace diskdepth
