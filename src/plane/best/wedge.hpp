#pragma once

#include <optional>

#include "geometry/kd_tree.hpp"
#include "plane/best/pencil.hpp"
#include "search/tuning.hpp"

namespace diskdepth {

/// Seeks a plane of the pencil with at most `most` points behind it or on it, and gives the normal that
/// points away from those. It looks only at the tree's nodes near that plane.
///
/// A coarse sample is swept through the whole pencil. Two planes around the sample's best bound a wedge. A
/// node outside the wedge stays on one side of every plane in it, so it is counted whole and dropped. The
/// children of the others are the next sample, which is swept through the wedge alone, and so on down to the
/// points. It rounds, and may miss the best plane, so no proof rests on it.
std::optional<Vector> search_wedges(const SpaceTree& tree, const Pencil& pencil, bool is_balanced, int most,
                                    const Tuning& tuning);

}  // namespace diskdepth
