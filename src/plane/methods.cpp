#include "plane/methods.hpp"

#include "plane/best/halving.hpp"
#include "search/sampling.hpp"

namespace diskdepth {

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
