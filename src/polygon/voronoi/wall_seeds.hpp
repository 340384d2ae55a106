#pragma once

#include <set>

#include "polygon/room.hpp"
#include "search/heartbeat.hpp"

namespace diskdepth {

/// The pairs that tie for the k-th and the next distance somewhere on a wall. No part of the diagram of order
/// k is an island, since its bisectors would cut the cell around it. So these pairs lead to all of it.
std::set<Pair> pairs_that_meet_a_wall(Room& room, int k, Heartbeat& heartbeat);

}  // namespace diskdepth
