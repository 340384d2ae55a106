#include "plane/methods.hpp"

#include "plane/best/halving.hpp"
#include "search/sampling.hpp"

namespace diskdepth {

void report_depth_ceiling(Search& search) {
  if (search.measure() != Measure::depth || !search.options.on_progress) return;
  Heartbeat silent;
  if (const auto found = walk_halving_lines(search, silent))
    search.heartbeat.ceiling =
        found->collinear.empty() ? half_ceiling(search.size()) : found->collinear[0].bound;
}

void search_best(Plane& plane, Search& search) {
  search.measure() == Measure::diametral ? search_fullest_diametral(plane, search)
                                         : search_deepest(plane, search);
}

void search_brute(Plane& /*plane*/, Search& search) {
  report_depth_ceiling(search);
  search_brute(search);
}

}  // namespace diskdepth
