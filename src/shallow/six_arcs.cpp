#include "shallow/six_arcs.hpp"

#include "shallow/annealer.hpp"

namespace diskdepth {
namespace {

void append(const CubicArc& arc, int count, std::vector<Point>& points) {
  std::vector<double> way(count);
  for (int i = 1; i < count; ++i) {
    const double v = (2.0 * i - 1) / (count - 1) - 1;
    way[i] = way[i - 1] + std::exp(arc.growth * v + arc.swell * v * v);
  }
  for (const double along : way) {
    const double u = along / way.back();
    const double aside = u * (1 - u) * (arc.bulge + arc.skew * (2 * u - 1));
    points.push_back(lerp(arc.from, arc.to, u) + left_normal(arc.to - arc.from) * aside);
  }
}

}  // namespace

std::vector<Point> SixArcs::points() const {
  std::vector<Point> all;
  append(major, 2 * k + 1, all);
  append(minor, k + 1, all);
  for (int i = 0; count_of(all) < size(); ++i) all.push_back(third_turn(all[i]));
  return all;
}

}  // namespace diskdepth
