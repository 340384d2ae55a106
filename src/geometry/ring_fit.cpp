#include "geometry/ring_fit.hpp"

#include <array>
#include <tuple>

#include "geometry/random.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "geometry/twofold.hpp"

namespace diskdepth {

// Any circle gives the same answers, so these only weigh the search for a good one against its time.
constexpr int kSampleSize = 64;
constexpr int kCirclesTried = 48;
constexpr double kWidestStray = 0.1;  ///< Over the set's radius. A thicker ring helps no filter.
constexpr double kFlattest = 100;     ///< The largest radius, over the set's.

// Circles through random triples of a sample, of which the one that the sample strays least from wins.
std::optional<Disk> ring_of(Points points) {
  const Box box = bounds(points);
  const double spread = bulk_of(points).radius;
  if (max_norm(box.half_size()) > 1e100 || spread < 1e-30) return std::nullopt;
  const std::vector<int> sample = sample_of(count_of(points), kSampleSize);
  Random random(1);
  const auto any = [&] { return points[sample[random.below(count_of(sample))]]; };
  std::optional<Disk> ring;
  double least_stray = kWidestStray * spread;
  std::vector<double> strays(sample.size());
  Selector select;
  for (int round = 0; round < std::min(kCirclesTried, count_of(points)); ++round) {
    const std::array three{any(), any(), any()};
    const Disk circle = circumdisk(three[0], three[1], three[2]);
    if (!(circle.radius > spread / 2 && circle.radius < kFlattest * spread)) continue;
    for (int i = 0; i < count_of(sample); ++i) strays[i] = std::abs(power_to(circle, points[sample[i]]));
    const double stray = select(strays, 3 * count_of(sample) / 4) / (2 * circle.radius);
    if (stray < least_stray) std::tie(least_stray, ring) = std::pair{stray, circle};
  }
  return ring;
}

}  // namespace diskdepth
