#include "polygon/methods.hpp"

#include "search/sampling.hpp"

namespace diskdepth {

void run_method(Room& room, Search& search) {
  const Method method = search.options.method;
  if (method == Method::random) return search_random(search);
  if (method == Method::enclosing) return search_enclosing(room, search);
  room.expect_many_pairs();
  if (method == Method::convex) return search_convex(room, search);
  return method == Method::brute ? search_brute(search) : search_best(room, search);
}

}  // namespace diskdepth
