#include "app/mark.hpp"

namespace diskdepth {

std::vector<Mark> without_point(std::vector<Mark> marks, int point) {
  for (Mark& mark : marks) {
    const bool is_hit = std::erase(mark.of, Mark::Anchor{.point = point}) > 0;
    if (is_hit && mark.type != Mark::Type::point) mark.of.clear();
    for (Mark::Anchor& anchor : mark.of) anchor.point -= static_cast<int>(anchor.point > point);
  }
  std::erase_if(marks, [](const Mark& mark) { return mark.of.empty(); });
  return marks;
}

}  // namespace diskdepth
