#include "polygon/methods.hpp"

#include "search/sampling.hpp"

namespace diskdepth {

void search_best(Room& room, Search& search) {
  if (search.measure() == Measure::diametral) return search_fullest_diametral(room, search);
  room.expect_many_pairs();
  search.measure() == Measure::depth ? search_deepest(room, search) : search_most_balanced(room, search);
}

void search_brute(Room& room, Search& search) {
  room.expect_many_pairs();
  search_brute(search);
}

}  // namespace diskdepth
