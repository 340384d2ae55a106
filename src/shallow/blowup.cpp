#include "shallow/blowup.hpp"

#include "geometry/random.hpp"
#include "plane/plane.hpp"

namespace diskdepth {

namespace {

/// How far a disk of this segment can grow, and hold no more than `depth` points besides the pair.
double slack(Plane& plane, Points points, const Profile& profile, int segment, int depth) {
  const auto [p, q] = profile.pair;
  const Point center = plane.disk_at(profile.pair, profile.position_in(segment)).center;
  std::vector<double> gaps;
  for (int x = 0; x < count_of(points); ++x) {
    if (x == p || x == q || profile.stays[x].includes(segment)) continue;
    // The difference of the two distances, without its cancellation.
    const double squares = dot(points[x] - points[p], (points[x] - center) + (points[p] - center));
    gaps.push_back(squares / (distance(points[x], center) + distance(points[p], center)));
  }
  const int spare = depth - profile.weights[segment];
  if (spare >= count_of(gaps)) return kInfinity;
  std::nth_element(gaps.begin(), gaps.begin() + spare, gaps.end());
  return gaps[spare];
}

}  // namespace

// A disk enlarged by half of its slack still serves if each point moves by less than that half. A quarter
// leaves the rest for rounding.
double safe_radius(Points points, int depth) {
  Plane plane(points);
  double least = max_norm(bounds(points).half_size());
  for (int p = 0; p < plane.size(); ++p) {
    for (int q = 0; q < p; ++q) {
      const Profile profile = plane.profile({p, q});
      double most = 0;
      for (int segment = 0; segment < profile.segments() && most < least; ++segment) {
        if (profile.weights[segment] <= depth)
          most = std::max(most, slack(plane, points, profile, segment, depth));
      }
      least = std::min(least, most);
    }
  }
  return least / 4;
}

std::vector<Point> blow_up(Points centers, int size, double radius, std::uint64_t seed) {
  Random random(seed);
  std::vector<Point> points;
  points.reserve(size);
  while (count_of(points) < size) {
    const Point offset{2 * random.unit() - 1, 2 * random.unit() - 1};
    const auto cluster = static_cast<std::uint64_t>(points.size()) * centers.size() / size;
    if (dot(offset, offset) < 1) points.push_back(centers[cluster] + offset * radius);
  }
  return points;
}

const SixArcs& best_arcs_for(int size) {
  return *std::min_element(kFittedArcs.begin(), kFittedArcs.end(), [&](const SixArcs& a, const SixArcs& b) {
    return blowup_bound(a.size(), 2 * a.k, size) < blowup_bound(b.size(), 2 * b.k, size);
  });
}

}  // namespace diskdepth
