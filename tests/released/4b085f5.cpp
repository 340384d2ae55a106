// What the header of release 4b085f5 offered beyond 5fc64b8.cpp. It must keep compiling, and is never edited.
#include <diskdepth.hpp>

int main() {
  using namespace diskdepth;
  const std::vector<Point> points{{0, 0}, {4, 0}, {2, 3}};
  const Points view = points;
  const Point a = view[0];
  const Point b = midpoint(view[1], lerp(a, view[2], 0.5)) * 2 / 3 + left_normal(view[1]) - a;
  Box box;
  box.add(b);
  const Disk disk{box.half_size(), kInfinity};
  const double sum =
      dot(a, b) + max_norm(b) + length(box.low + box.high) + nearest_on_segment(a, b, disk.center);
  const bool holds = is_finite(b) && box.contains(b) && (a < b || a == b) && (Pair{0, 1} < Pair{0, 2});
  return static_cast<int>(holds && sum > 0 && Pair{1, 0}.sorted() == Pair{0, 1});
}
