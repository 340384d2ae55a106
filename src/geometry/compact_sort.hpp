#pragma once

#include <functional>
#include <utility>

namespace diskdepth {

/// An n log n sort for short or rarely sorted ranges. Each use of std::sort adds four kilobytes to the
/// WebAssembly, and this a tenth of that. It is not stable, but it orders ties the same way on every
/// platform.
template <class Iterator, class Less = std::less<>>
void compact_sort(Iterator first, Iterator last, const Less& less = {}) {
  auto size = last - first;
  if (size <= 12) {
    for (Iterator next = first; next != last; ++next) {
      for (Iterator at = next; at != first && less(at[0], at[-1]); --at) std::swap(at[0], at[-1]);
    }
    return;
  }
  // Heapsort. One loop first builds the heap, then empties it.
  for (auto unsifted = size / 2; size > 1;) {
    if (unsifted > 0) {
      --unsifted;
    } else {
      std::swap(first[0], first[--size]);
    }
    for (auto node = unsifted, child = 2 * node + 1; child < size; node = child, child = 2 * node + 1) {
      if (child + 1 < size && less(first[child], first[child + 1])) ++child;
      if (!less(first[node], first[child])) break;
      std::swap(first[node], first[child]);
    }
  }
}

}  // namespace diskdepth
