#include "polygon/mesh/ring.hpp"

#include <set>

#include "diskdepth/error.hpp"
#include "geometry/hull.hpp"

namespace diskdepth {
namespace {

/// Shamos and Hoey's sweep: the first two edges to meet are neighbours on the sweep line before they do.
class SimplicityCheck {
 public:
  SimplicityCheck(Points ring, std::span<const int> numbers, int input_size)
      : ring_(ring), numbers_(numbers), input_size_(input_size), m_(count_of(ring)), order_{ring} {}

  void run() const {
    const std::vector<int> sorted = sorted_by_position(ring_);
    for (int i = 0; i < m_; ++i) {
      if (i > 0 && ring_[sorted[i]] == ring_[sorted[i - 1]]) refuse(sorted[i - 1], sorted[i]);
      const Point before = ring_[(i + m_ - 1) % m_];
      const Point after = ring_[(i + 1) % m_];
      const bool folds =
          orientation(before, ring_[i], after) == 0 && (before < ring_[i]) == (after < ring_[i]);
      if (folds) refuse((i + m_ - 1) % m_, i);
    }
    std::set<int, EdgeOrder> active(order_);
    std::vector<std::set<int, EdgeOrder>::iterator> places(m_);
    for (int i = 0; i < m_; ++i) {
      const int corner = sorted[i];
      const std::array<int, 2> edges{(corner + m_ - 1) % m_, corner};
      for (const int edge : edges) {
        if (order_.end(edge) != ring_[corner]) continue;
        const auto above = active.erase(places[edge]);
        if (above != active.begin() && above != active.end()) check(*std::prev(above), *above);
      }
      for (const int edge : edges) {
        if (order_.start(edge) != ring_[corner]) continue;
        const auto place = places[edge] = active.insert(edge).first;
        if (place != active.begin()) check(*std::prev(place), edge);
        if (std::next(place) != active.end()) check(edge, *std::next(place));
      }
    }
  }

 private:
  void check(int a, int b) const {
    if ((a + 1) % m_ == b || (b + 1) % m_ == a) return;
    if (segments_meet(order_.start(a), order_.end(a), order_.start(b), order_.end(b))) refuse(a, b);
  }

  [[noreturn]] void refuse(int a, int b) const {
    const auto name = [&](int edge) {
      return "edge " + std::to_string(numbers_[edge]) + " (vertex " + std::to_string(numbers_[edge]) +
             " to " + std::to_string((numbers_[edge] + 1) % input_size_) + ")";
    };
    throw Error("not-simple", "The polygon is not simple: " + name(std::min(a, b)) + " meets " +
                                  name(std::max(a, b)) + ".");
  }

  Points ring_;
  std::span<const int> numbers_;
  int input_size_;
  int m_;
  EdgeOrder order_;
};

}  // namespace

std::vector<Point> simple_ring(Points outline) {
  std::vector<Point> ring;
  std::vector<int> numbers;
  for (int i = 0; i < count_of(outline); ++i) {
    if (outline[i] == outline[(i + 1) % outline.size()]) continue;
    ring.push_back(outline[i]);
    numbers.push_back(i);
  }
  if (ring.size() < 3) throw Error("not-simple", "A polygon needs at least three different vertices.");
  SimplicityCheck(ring, numbers, count_of(outline)).run();

  const int m = count_of(ring);
  const auto turn = [&](int i) { return orientation(ring[(i + m - 1) % m], ring[i], ring[(i + 1) % m]); };
  std::vector<Point> corners;
  for (int i = 0; i < m; ++i) {
    if (turn(i) != 0) corners.push_back(ring[i]);
  }
  if (turn(static_cast<int>(std::min_element(ring.begin(), ring.end()) - ring.begin())) < 0) {
    std::reverse(corners.begin(), corners.end());
  }
  return corners;
}

}  // namespace diskdepth
