#pragma once

#include <functional>

#include "geometry/kd_tree.hpp"
#include "plane/best/pencil.hpp"
#include "search/tuning.hpp"

namespace diskdepth {

/// Hears the normal that points out of a promising half-space, and says whether it takes it.
using Proposal = std::function<bool(Vector normal)>;

/// Proposes planes of the pencil that seem to have at most `most` points behind them or on them, until one is
/// taken. Says whether one was. It looks only at the tree's nodes near those planes.
///
/// A coarse sample is swept through the whole pencil. Two planes around the sample's best bound a wedge. A
/// node outside the wedge stays on one side of every plane in it, so it is counted whole and dropped. The
/// children of the others are the next sample, which is swept through the wedge alone, and so on down to the
/// points. It rounds, and may miss the best plane, so no proof rests on it.
bool search_wedges(const SpaceTree& tree, const Pencil& pencil, bool is_balanced, int most,
                   const Tuning& tuning, const Proposal& propose);

}  // namespace diskdepth
