#include "geometry/twofold.hpp"

namespace diskdepth {

double power_to(const Disk& circle, Point p) {
  const Twofold dx = exact_sum(p.x, -circle.center.x);
  const Twofold dy = exact_sum(p.y, -circle.center.y);
  return (dx * dx + dy * dy + Twofold{-circle.radius * circle.radius}).rounded();
}

}  // namespace diskdepth
