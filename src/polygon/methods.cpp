#include "polygon/methods.hpp"

#include "search/sampling.hpp"

namespace diskdepth {

void run_method(Room& room, Search& search) {
  const Method method = search.options.method;
  if (method == Method::random) return search_random(search);
  if (method == Method::enclosing) return search_enclosing(room, search);
  if (method == Method::convex) return search_convex(room, search);
  if (method != Method::brute && search.measure() == Measure::diametral)
    return search_fullest_diametral(room, search);
  room.expect_many_pairs();
  if (method == Method::brute) return search_brute(search);
  if (search.measure() == Measure::depth) return search_deepest(room, search);
  search_most_balanced(room, search);
}

}  // namespace diskdepth
