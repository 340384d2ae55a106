#pragma once

#include "search/search.hpp"

namespace diskdepth {

/// A smallest enclosing disk, and the two or three points that it rests on.
struct Support {
  Pair pair;
  int third = -1;
  Disk disk{};

  std::vector<Pair> pairs() const {
    return third < 0 ? std::vector<Pair>{pair} : std::vector<Pair>{pair, {pair.q, third}, {third, pair.p}};
  }
  Step step() const { return {.kind = StepKind::enclosing, .pair = pair, .third = third, .disk = disk}; }
};

/// The diametral disks of the support cover its disk, so one of them holds a third of the points.
inline void try_diametral_disks(const Support& support, Search& search) {
  for (const Pair pair : support.pairs()) {
    const int value = search.evaluate(pair);
    search.record(
        {.kind = StepKind::diametral, .pair = pair, .value = value, .bar = floor_of_a_third(search.size())});
  }
}

}  // namespace diskdepth
