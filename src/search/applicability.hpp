#pragma once

#include "diskdepth/problem.hpp"

namespace diskdepth {

/// What keeps a method from applying, as the end of "does not apply ..."; null if nothing does.
inline const char* obstacle_to(Method method, Measure measure, bool bichromatic, bool geodesic) {
  if (method == Method::best || method == Method::brute) return nullptr;
  if (measure == Measure::diametral && method != Method::enclosing) return "to the measure diametral";
  if (measure == Measure::balanced && method >= Method::convex) return "to the measure balanced";
  if (measure == Measure::depth && method == Method::enclosing) return "to the measure depth";
  if (bichromatic && method >= Method::convex) return "to bichromatic pairs";
  if (geodesic && method == Method::voronoi) return "in a polygon, where a bisector can skip weights";
  return nullptr;
}

}  // namespace diskdepth
