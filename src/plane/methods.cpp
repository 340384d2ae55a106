#include "plane/methods.hpp"

#include "plane/best/halving.hpp"
#include "search/sampling.hpp"

namespace diskdepth {
namespace {

/// Gives whoever watches a search for depth the bound of Lemma 4: the ceiling, in general position.
void report_depth_ceiling(Search& search) {
  if (search.measure() != Measure::depth || !search.options.on_progress) return;
  Heartbeat silent;
  if (const auto found = walk_halving_lines(search, silent))
    search.heartbeat.ceiling =
        found->collinear.empty() ? half_ceiling(search.size()) : found->collinear[0].bound;
}

}  // namespace

void run_method(Plane& plane, Search& search) {
  // These take few enough points for the ceiling to be instant.
  if (search.options.method == Method::brute || search.options.method == Method::voronoi)
    report_depth_ceiling(search);
  switch (search.options.method) {
    case Method::best:
      return search.measure() == Measure::diametral ? search_fullest_diametral(plane, search)
                                                    : search_deepest(plane, search);
    case Method::brute:
      return search_brute(search);
    case Method::voronoi:
      return search_voronoi(plane, search);
    case Method::random:
      return search_random(search);
    case Method::convex:
      return search_convex(plane, search);
    case Method::enclosing:
      return search_enclosing(plane, search);
  }
}

}  // namespace diskdepth
