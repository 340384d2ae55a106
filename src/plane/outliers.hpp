#pragma once

#include "plane/covering.hpp"

namespace diskdepth {

/// Covers all pairs for depth if some points are so far away that disks clear of them pass for half-planes,
/// and says whether any are. They lower the ceiling of the others' pairs, and may leave the optimum just
/// under that of all, where about n witnesses would be needed.
bool cover_with_outliers(WitnessFinder& finder, Search& search);

}  // namespace diskdepth
