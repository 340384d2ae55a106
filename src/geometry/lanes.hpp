// Two doubles at once: SSE2, NEON or WebAssembly SIMD. Each lane rounds exactly as a lone double does.
#pragma once

#include <cstdint>

#include "diskdepth/point.hpp"

namespace diskdepth {

using Lanes [[gnu::vector_size(16)]] = double;
/// What comparing lanes gives: -1 where it holds, else 0.
using LaneMask = decltype(Lanes{} < Lanes{});

inline Lanes magnitude(Lanes lanes) {
  return __builtin_bit_cast(Lanes, __builtin_bit_cast(LaneMask, lanes) & INT64_MAX);
}

inline Lanes lesser(Lanes a, Lanes b) { return b < a ? b : a; }
inline Lanes greater(Lanes a, Lanes b) { return a < b ? b : a; }

/// x in one lane and y in the other.
inline Lanes lanes_of(const Point& p) { return __builtin_bit_cast(Lanes, p); }

}  // namespace diskdepth
