// Brute force from the definitions, in unbounded integers. It shares no code with the solvers.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include "diskdepth/problem.hpp"

namespace diskdepth::test {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

class Definitions {
 public:
  explicit Definitions(const std::vector<Point>& points) {
    int lowest = 0;
    for (const Point p : points) lowest = std::min({lowest, exponent(p.x), exponent(p.y)});
    const auto whole = [&](double v) {
      return Integer(static_cast<std::int64_t>(std::ldexp(v, -exponent(v)))) *
             (Integer(1) << (exponent(v) - lowest));
    };
    for (const Point p : points) at_.push_back({whole(p.x), whole(p.y)});
  }

  Integer side(int p, int q, int x) const {
    return (at_[q][0] - at_[p][0]) * (at_[x][1] - at_[p][1]) -
           (at_[q][1] - at_[p][1]) * (at_[x][0] - at_[p][0]);
  }
  Integer power(int p, int q, int x) const {
    return (at_[x][0] - at_[p][0]) * (at_[x][0] - at_[q][0]) +
           (at_[x][1] - at_[p][1]) * (at_[x][1] - at_[q][1]);
  }

  /// The other points in the disks of each open segment, from left to right, by testing one disk of each.
  std::vector<std::vector<int>> disks(Pair pair) const {
    using Fraction = std::array<Integer, 2>;
    std::vector<Fraction> terms;
    std::vector<Fraction> cuts;
    for (int x = 0; x < count_of(at_); ++x) {
      terms.push_back({power(pair.p, pair.q, x), side(pair.p, pair.q, x)});
      if (terms[x][1] != 0) cuts.push_back({terms[x][0] * terms[x][1].sign(), abs(terms[x][1])});
    }
    std::sort(cuts.begin(), cuts.end(),
              [](const auto& a, const auto& b) { return a[0] * b[1] > b[0] * a[1]; });
    std::vector<Fraction> probes{cuts.empty() ? Fraction{0, 1} : Fraction{cuts[0][0] + 1, cuts[0][1]}};
    for (int i = 0; i < count_of(cuts); ++i) {
      if (i + 1 == count_of(cuts)) {
        probes.push_back({cuts[i][0] - 1, cuts[i][1]});
      } else if (cuts[i][0] * cuts[i + 1][1] != cuts[i + 1][0] * cuts[i][1]) {
        probes.push_back({cuts[i][0] + cuts[i + 1][0], cuts[i][1] + cuts[i + 1][1]});
      }
    }
    std::vector<std::vector<int>> disks;
    for (const Fraction& t : probes) {
      disks.emplace_back();
      for (int x = 0; x < count_of(at_); ++x) {
        if (x != pair.p && x != pair.q && terms[x][0] * t[1] <= t[0] * terms[x][1]) disks.back().push_back(x);
      }
    }
    return disks;
  }

 private:
  static int exponent(double v) { return v == 0 ? 0 : std::ilogb(v) - 52; }

  std::vector<std::array<Integer, 2>> at_;
};

}  // namespace diskdepth::test
