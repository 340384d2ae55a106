// Fits six arcs so that 9k + 6 points on them have no pair deeper than 2k, by annealing the arcs' sixteen
// numbers. It prints a row for src/shallow/six_arcs.hpp.
//
//   fit_arcs SEED K...   starts from random arcs at the first K, and from each fit at the next: 6 9 14 22 33
//   44
#include <iomanip>
#include <iostream>

#include "geometry/random.hpp"
#include "plane/plane.hpp"
#include "shallow/six_arcs.hpp"

namespace diskdepth::bench {
namespace {

/// By how much the pairs exceed 2k in all. It keeps a disk for each pair, and sweeps only if that is too
/// full.
class Cost {
 public:
  /// Of each three pairs that the symmetry exchanges, one is enough.
  explicit Cost(int n) {
    for (int p = 0; p < n / 3; ++p) {
      for (int q = p + 1; q < 2 * n / 3; ++q) disks_.push_back({{p, q}});
    }
  }

  /// Stops once the sum passes `limit`. Pairs that exceed move to the front, so that it stops early.
  double operator()(const SixArcs& arcs, double limit) {
    const std::vector<Point> points = arcs.points();
    Plane plane(points);
    double sum = 0;
    for (int i = 0, front = 0; i < count_of(disks_) && sum <= limit; ++i) {
      auto& [pair, position] = disks_[i];
      const Point p = points[pair.p];
      const Point q = points[pair.q];
      int inside = 0;
      for (const Point x : points)
        inside += static_cast<int>(dot(x - p, x - q) < position * cross(x - p, q - p));
      if (inside <= 2 * arcs.k) continue;
      const Profile profile = plane.profile(pair);
      position = profile.attaining_position(Measure::depth);
      const int excess = profile.value(Measure::depth) - 2 * arcs.k;
      sum += std::max(0, excess);
      if (excess > 0) std::swap(disks_[i], disks_[front++]);
    }
    return sum;
  }

 private:
  struct KeptDisk {
    Pair pair;
    double position = 0;
  };
  std::vector<KeptDisk> disks_;
};

/// The product of complex numbers, which turns and scales.
Point times(Point a, Point b) { return b * a.x + left_normal(b) * a.y; }

void perturb(CubicArc& arc, Random& random) {
  const double size = std::exp(-5 * random.unit());
  const auto any = [&] { return 3 * size * (random.unit() - 0.5); };
  const Point chord = arc.to - arc.from;
  const Point step{any(), any() * std::exp(-3 * random.unit())};
  const auto about = [&](Point pivot, Point factor) {
    for (Point* const end : {&arc.from, &arc.to}) *end = pivot + times(factor, *end - pivot);
  };
  switch (random.below(7)) {
    case 0:
      arc.from = arc.from + times(step, chord) / 2;
      break;
    case 1:
      arc.to = arc.to + times(step, chord) / 2;
      break;
    case 2:
      return about({}, {1 + any() / 3, any() / 3});
    case 3:
      return about(lerp(arc.from, arc.to, random.unit()), {1 + any() / 2, any()});
    case 4: {
      const Point shift = random.below(2) == 0 ? chord * any() : Point{any(), any()} * (length(arc.from) / 3);
      std::tie(arc.from, arc.to) = std::pair{arc.from + shift, arc.to + shift};
      break;
    }
    case 5:
      (random.below(2) == 0 ? arc.bulge : arc.skew) += any() * length(chord) / length(arc.from);
      break;
    default:
      (random.below(2) == 0 ? arc.growth : arc.swell) += any() / std::sqrt(size);
  }
}

/// Arcs that are too short or too uneven would need more digits than a row has.
bool is_tame(const CubicArc& arc) {
  return distance(arc.from, arc.to) > 0.015 * length(arc.from) &&
         std::abs(arc.growth) + std::abs(arc.swell) < 6;
}

/// Returns the cost that is left.
double anneal(SixArcs& arcs, int moves, Random& random) {
  Cost cost(arcs.size());
  double present = cost(arcs, kInfinity);
  for (int move = 0; move < moves && present > 0; ++move) {
    SixArcs next = arcs;
    do perturb(random.below(2) == 0 ? next.major : next.minor, random);
    while (random.below(3) == 0);
    const double temperature = 0.03 * (present + 3) * (1.02 - 1.0 * move / moves);
    const double limit = present - temperature * std::log(1 - random.unit());
    const double found = is_tame(next.major) && is_tame(next.minor) ? cost(next, limit) : kInfinity;
    if (found <= limit) std::tie(arcs, present) = std::pair{next, found};
  }
  return present;
}

CubicArc random_arc(Random& random) {
  const auto any = [&] { return Point{random.unit() - 0.5, random.unit() - 0.5}; };
  const Point from = any();
  return {from, from + times(any(), from) / 2};
}

void print(const CubicArc& arc) {
  std::cout << "{{" << arc.from.x << ", " << arc.from.y << "}, {" << arc.to.x << ", " << arc.to.y << "}, "
            << arc.bulge << ", " << arc.skew << ", " << arc.growth << ", " << arc.swell << "}";
}

void fit(const std::vector<std::string>& arguments) {
  Random random(std::stoi(arguments.at(1)));
  std::optional<SixArcs> last;
  for (const std::string& k : std::span(arguments).subspan(2)) {
    for (SixArcs arcs;;) {
      arcs = last.value_or(SixArcs{0, random_arc(random), random_arc(random)});
      arcs.k = std::stoi(k);
      const double left = anneal(arcs, 6000, random);
      if (left > 0 && (left > 15 || anneal(arcs, 24'000, random) > 0)) continue;
      last = arcs;
      break;
    }
    std::cout << std::setprecision(9) << "{" << k << ", ";
    print(last->major);
    std::cout << ", ";
    print(last->minor);
    std::cout << "},\n" << std::flush;
  }
}

}  // namespace
}  // namespace diskdepth::bench

int main(int argc, char** argv) { diskdepth::bench::fit({argv, argv + argc}); }
