#include "api/dragged.hpp"

#include <utility>

#include "api/settings.hpp"
#include "api/studies.hpp"
#include "geometry/scaling.hpp"
#include "geometry/selection.hpp"
#include "plane/voronoi/mending.hpp"
#include "polygon/methods.hpp"

namespace diskdepth {
namespace {

/// The rim of each vertex, from the pairs of its edges. Nothing unless each has three edges among three
/// points, or one at a wall, or none.
std::optional<std::vector<Triple>> rims_of(const Diagram& diagram) {
  // Over a vertex's three edges each of its points comes twice.
  struct Tally {
    int least = std::numeric_limits<int>::max();
    int greatest = -1;
    int sum = 0;
    int edges = 0;
  };
  std::vector<Tally> tallies(diagram.vertices.size());
  for (const auto& [pair, from, to, cells] : diagram.edges) {
    for (const int vertex : {from, to}) {
      if (vertex < 0) continue;
      Tally& tally = tallies[vertex];
      tally = {std::min(tally.least, pair.p), std::max(tally.greatest, pair.q), tally.sum + pair.p + pair.q,
               tally.edges + 1};
    }
  }
  std::vector<Triple> rims;
  rims.reserve(tallies.size());
  for (const auto& [least, greatest, sum, edges] : tallies) {
    if (edges != 0 && edges != 3 && (edges != 1 || diagram.pieces.empty())) return std::nullopt;
    rims.push_back(edges == 3   ? Triple{least, sum / 2 - least - greatest, greatest}
                   : edges == 1 ? Triple{-1, least, greatest}
                                : Triple{-1, -1, -1});
  }
  return rims;
}

/// Drops the edges with a disturbed end. `crosses` tells whether the move goes into or out of a disk.
template <class Crosses>
void drop_disturbed(Remnant& remnant, int moved, const Crosses& crosses) {
  auto& [diagram, rims] = remnant;
  const auto is_disturbed = [&](Triple rim, Point center) {
    return rim[2] >= 0 && (rim[0] == moved || rim[1] == moved || rim[2] == moved || crosses(rim, center));
  };
  std::vector<char> disturbed(rims.size());
  for (int v = 0; v < count_of(disturbed); ++v)
    disturbed[v] = is_disturbed(remnant.rims[v], remnant.diagram.vertices[v]);
  int kept = 0;
  for (int e = 0; e < count_of(diagram.edges); ++e) {
    const Diagram::Edge edge = diagram.edges[e];
    const auto stands = [&](int v) {
      return v < 0 ? !is_disturbed({-1, edge.pair.p, edge.pair.q}, {}) : disturbed[v] == 0;
    };
    if (!stands(edge.from) || !stands(edge.to)) continue;
    if (!diagram.pieces.empty()) std::swap(diagram.pieces[kept], diagram.pieces[e]);
    diagram.edges[kept++] = edge;
  }
  diagram.edges.resize(kept);
  if (!diagram.pieces.empty()) diagram.pieces.resize(kept);
}

std::optional<Diagram> repair_in_plane(Remnant remnant, Points points, int moved, Point from) {
  drop_disturbed(remnant, moved, [&](Triple rim, Point /*center*/) {
    const auto side = [&](Point x) {
      return rim[0] < 0 ? orientation(points[rim[1]], points[rim[2]], x)
                        : in_circle(points[rim[0]], points[rim[1]], points[rim[2]], x);
    };
    return side(from) * side(points[moved]) <= 0;
  });
  return mend_diagram(points, std::move(remnant));
}

std::optional<Diagram> repair_in_room(Remnant remnant, Room& room, int k, int moved, Point to) {
  room.expect_many_pairs();
  const std::shared_ptr<const PathMap> before = room.map_of(moved);
  if (!room.move(moved, to)) return std::nullopt;
  drop_disturbed(remnant, moved, [&](Triple rim, Point center) {
    const std::optional<Site> site = room.polygon().place(center);
    if (!site) return true;
    const double radius = room.distance(rim[2], *site);
    const auto [least, most] =
        std::minmax({before->reach(*site).distance_to(site->at), room.distance(moved, *site)});
    return least <= radius + room.margin(radius) && most >= radius - room.margin(radius);
  });
  return mend_diagram(room, k, std::move(remnant));
}

}  // namespace

bool DraggedDiagram::repair(const Scene& scene, int k, int moved) {
  check_scene(scene);
  const bool has_much_waste = diagram_.vertices.size() > 2 * diagram_.edges.size() + 20;
  // Copies of a point take edges out of a diagram, which may then fall apart.
  if (!was_repaired_) rims_ = has_copies(scene_.points) ? std::nullopt : rims_of(diagram_);
  if (!rims_ || has_much_waste || has_copies(scene.points) ||
      lossless_scale(scene.points, scene.polygon) != 1)
    return false;
  Remnant remnant{std::move(diagram_), std::move(*rims_)};
  std::optional<Diagram> repaired;
  if (!has_polygon(scene)) {
    repaired = repair_in_plane(std::move(remnant), scene.points, moved, scene_.points[moved]);
  } else {
    if (!room_) room_ = std::make_shared<Room>(scene_.points, scene_.polygon);
    repaired = repair_in_room(std::move(remnant), *room_, k, moved, scene.points[moved]);
  }
  diagram_ = std::move(repaired).value_or(Diagram{});
  rims_ = rims_of(diagram_);
  return !diagram_.edges.empty() && rims_;
}

const Diagram& DraggedDiagram::follow(const Scene& scene, int k, const ProgressCallback& on_progress) {
  std::vector<int> moved;
  const bool is_alike =
      k_ == k && scene.polygon == scene_.polygon && scene.points.size() == scene_.points.size();
  for (int i = 0; is_alike && i < count_of(scene.points); ++i) {
    if (scene.points[i] != scene_.points[i]) moved.push_back(i);
  }
  k_ = 0;
  was_repaired_ = moved.size() == 1 && repair(scene, k, moved[0]);
  if (!was_repaired_) {
    room_.reset();
    diagram_ = build_diagram(scene, k, false, on_progress);
  }
  std::tie(scene_, k_) = std::pair{scene, k};
  return diagram_;
}

}  // namespace diskdepth
