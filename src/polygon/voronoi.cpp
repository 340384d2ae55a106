#include <map>

#include "polygon/geodesic_sweep.hpp"
#include "polygon/methods.hpp"

namespace diskdepth {
namespace {

/// Every weight lies between the number of points in the disks at both ends and the number in either.
bool may_have_weight(Room& room, Pair pair, int weight) {
  const Bisector& bisector = room.bisector(pair);
  const Viewpoint left_end(room, bisector, bisector.joint(0));
  const Viewpoint right_end(room, bisector, bisector.joint(bisector.size()));
  int in_both = 0;
  int in_neither = 0;
  for (int x = 0; x < room.size(); ++x) {
    if (x == pair.p || x == pair.q) continue;
    const bool at_left = left_end.holds(x);
    if (at_left == right_end.holds(x)) ++(at_left ? in_both : in_neither);
    if (in_both > weight || room.size() - 2 - in_neither < weight) return false;
  }
  return true;
}

/// The points on the rim at a cut, ascending. They name the vertex there.
std::vector<int> rim_at(const Profile& profile, int cut) {
  std::vector<int> rim;
  for (int x = 0; x < count_of(profile.stays); ++x) {
    const Stay stay = profile.stays[x];
    if (x == profile.pair.p || x == profile.pair.q ||
        (stay.first <= stay.last && (stay.first == cut || stay.last + 1 == cut))) {
      rim.push_back(x);
    }
  }
  return rim;
}

}  // namespace

Diagram voronoi_diagram(Room& room, int k, bool with_cells, Heartbeat& heartbeat) {
  room.expect_many_pairs();
  const int n = room.size();
  Diagram diagram;
  CellIndex cells;
  std::map<std::vector<int>, int> inner_vertices;
  const auto vertex_at = [&](const Profile& profile, int cut) {
    const int next = count_of(diagram.vertices);
    const bool on_wall = cut == 0 || cut == profile.segments();
    const int vertex = on_wall ? next : inner_vertices.try_emplace(rim_at(profile, cut), next).first->second;
    if (vertex == next) diagram.vertices.push_back(room.disk_at(profile.pair, profile.cuts[cut]).center);
    return vertex;
  };
  const auto add_edges = [&](const Profile& profile) {
    for (int s = 0; s < profile.segments(); ++s) {
      if (profile.weights[s] != k - 1) continue;
      diagram.edges.push_back({profile.pair, vertex_at(profile, s), vertex_at(profile, s + 1)});
      diagram.pieces.push_back(room.bisector_pieces(profile.pair, profile.cuts[s], profile.cuts[s + 1]));
      if (with_cells) diagram.edges.back().cells = cells.cells_beside(profile.pair, profile.inside(s));
    }
  };
  for (int p = 0; p < n; ++p) {
    heartbeat.set_fraction(1 - 1.0 * (n - p) * (n - p) / n / n);
    for (int q = p + 1; q < n; ++q) {
      heartbeat.tick(8 * n);
      if (room.is_pair({p, q}) && may_have_weight(room, {p, q}, k - 1)) add_edges(room.profile({p, q}));
    }
  }
  diagram.cells = cells.release();
  return diagram;
}

}  // namespace diskdepth
