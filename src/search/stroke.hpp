#pragma once

#include <string>

#include "diskdepth/problem.hpp"

namespace diskdepth {

/// A straight bit of a diagram's edge, for drawing.
struct Stroke {
  Pair pair;
  Point from;
  Point to;
};

/// Many rings or polylines in one list.
struct Paths {
  std::vector<Point> corners;
  std::vector<int> ends;

  int size() const { return count_of(ends); }
  Points operator[](int i) const {
    const int begin = i > 0 ? ends[i - 1] : 0;
    return Points(corners).subspan(begin, ends[i] - begin);
  }
};

/// A diagram as it is drawn. Unbounded edges and cells reach far beyond the points.
struct DrawnDiagram {
  int order = 0;
  std::vector<Stroke> strokes;
  Paths cells;
  std::vector<std::uint8_t> shades;  ///< For each cell. It depends on its sites alone, so a drag keeps it.
  std::string refusal;
};

}  // namespace diskdepth
