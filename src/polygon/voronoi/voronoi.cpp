// The geodesic diagram, walked from the walls inwards, vertex by vertex. The first copy of a point walks
// for all.
#include <deque>
#include <map>

#include "geometry/selection.hpp"
#include "polygon/bisector/local_sweep.hpp"
#include "polygon/methods.hpp"
#include "polygon/voronoi/wall_seeds.hpp"
#include "search/cell_index.hpp"

namespace diskdepth {
namespace {

/// The first copies that cross the rim at a cut, with the pair, ascending. They name the vertex there.
std::vector<int> rim_at(const Room& room, const LocalProfile& local, int cut) {
  std::vector<int> rim;
  for (int i = 0; i < count_of(local.points); ++i) {
    const int x = local.points[i];
    const auto [p, q] = local.profile.pair;
    if (room.is_later_copy(x)) continue;
    if (x == p || x == q || local.profile.stays[i].crosses_at(cut)) rim.push_back(x);
  }
  return rim;
}

/// The same course, as that of the pair in the other order.
std::vector<BisectorPiece> reversed(std::vector<BisectorPiece> pieces) {
  std::reverse(pieces.begin(), pieces.end());
  for (BisectorPiece& p : pieces) p = {p.to, p.from, p.b, p.a, p.weight_b, p.weight_a};
  return pieces;
}

class DiagramWalk {
 public:
  DiagramWalk(Room& room, int k, bool with_cells, Heartbeat& heartbeat)
      : room_(room),
        k_(k),
        with_cells_(with_cells),
        heartbeat_(heartbeat),
        tree_(room, all_indices(room.size()), heartbeat),
        copies_(room.size()) {
    for (int x = 0; x < room.size(); ++x) copies_[room.first_copy(x)].push_back(x);
  }

  Diagram run() {
    seeds_ = pairs_that_meet_a_wall(room_, k_, heartbeat_);
    // Tracing the bisectors of a remnant's pairs at the walls would cost as much as all the rest.
    for (const auto& [pair, at_left] : reached_walls_) seeds_.erase(pair);
    while (!pending_.empty() || !seeds_.empty()) {
      if (pending_.empty()) start_from_walls(*seeds_.begin());
      for (; !pending_.empty(); pending_.pop_front()) leave(*pending_.front());
    }
    diagram_.cells = cells_.release();
    return std::move(diagram_);
  }

  /// Takes these edges as walked, so that the walk goes on from the vertices that lack one.
  void keep(Remnant remnant) {
    diagram_ = std::move(remnant.diagram);
    const auto rim_of = [&](int vertex) {
      const Triple rim = remnant.rims[vertex];
      return rim[0] < 0 ? std::vector<int>{} : std::vector<int>(rim.begin(), rim.end());
    };
    std::vector<std::vector<Pair>> arrived(diagram_.vertices.size());
    for (const auto& [pair, from, to, cells] : diagram_.edges) {
      segments_.insert({pair, rim_of(from)});
      for (const int v : {from, to}) {
        if (remnant.rims[v][0] < 0) reached_walls_.insert({pair, v == from});
        if (remnant.rims[v][0] >= 0) arrived[v].push_back(pair);
      }
    }
    for (int v = 0; v < count_of(arrived); ++v) {
      if (arrived[v].empty() || arrived[v].size() == 3) continue;
      const Site site = room_.polygon().place(diagram_.vertices[v]).value();
      const Vertex vertex{site, room_.distance(remnant.rims[v][0], site), v, arrived[v]};
      pending_.push_back(&vertices_.emplace(rim_of(v), vertex).first->second);
    }
  }

 private:
  struct Vertex {
    Site site;
    double radius;
    int index = -1;  ///< In the diagram, once it has an edge there.
    std::vector<Pair> arrived;
  };

  /// Follows the pair from both walls, unless that is done or needless.
  void start_from_walls(Pair pair) {
    if (seeds_.erase(pair) == 0) return;
    for (const bool at_left : {true, false}) {
      if (reached_walls_.count({pair, at_left}) != 0) continue;
      const Bisector& bisector = room_.bisector(pair);
      follow(pair, bisector.joint(at_left ? 0 : bisector.size()));
    }
  }

  /// Follows every other pair on the vertex's rim.
  void leave(const Vertex& vertex) {
    const Census census = take_census(room_, tree_, vertex.site, vertex.radius);
    for (int i = 0; i < count_of(census.rim); ++i) {
      for (int j = 0; j < i && !room_.is_later_copy(census.rim[i]); ++j) {
        const Pair pair{census.rim[j], census.rim[i]};
        const bool is_done =
            census.rim.size() == 3 && std::count(vertex.arrived.begin(), vertex.arrived.end(), pair) > 0;
        if (room_.is_later_copy(pair.p) || is_done) continue;
        if (census.rim.size() == 3 && follow_nearby(pair, vertex, census)) continue;
        follow(pair, room_.bisector(pair).place_near(vertex.site.at));
        start_from_walls(pair);  // While its whole bisector is at hand.
      }
    }
  }

  /// Most edges end soon, and need only a short stretch of their bisector, on the side where the rim's third
  /// point gives the right weight. Says whether this one did. If not, the whole bisector is traced, so the
  /// reach of about three edges, and the test that the stretch starts here, cannot affect the diagram.
  bool follow_nearby(Pair pair, const Vertex& vertex, const Census& census) {
    const double reach = 3 * vertex.radius / std::min(k_, room_.size() - k_);
    const int third = census.third_beside(pair);
    const auto may_be_on_edge = [&](const Site& joint) {
      if (max_norm(joint.at - vertex.site.at) > reach) return false;
      const Site site = room_.polygon().settle(joint.at, joint.triangle);
      const double beyond = room_.distance(third, site) - room_.distance(pair.p, site);
      return (census.count == k_ - 1 ? -beyond : beyond) <= room_.margin(vertex.radius + reach);
    };
    const Bisector stretch(room_.polygon(), *room_.map_of(pair.p), *room_.map_of(pair.q), vertex.site,
                           may_be_on_edge);
    if (stretch.size() == 0) return false;
    const Bisector::Place place = stretch.place_near(vertex.site.at);
    if (distance(stretch.point(place), vertex.site.at) > room_.margin(vertex.radius) / 16) return false;
    const LocalProfile local = sweep_near(room_, tree_, pair, stretch, place, census, k_ - 1);
    if (!local.meets_an_end) take_segments(stretch, local, census);
    return !local.meets_an_end;
  }

  void follow(Pair pair, Bisector::Place place) {
    heartbeat_.tick(count_of(room_.polygon().ring()));
    const Bisector& bisector = room_.bisector(pair);
    const Census census = take_census(room_, tree_, bisector.site(place), bisector.disk(place).radius);
    if (census.count < k_ && census.count + count_of(census.rim) > k_)
      take_segments(bisector, sweep_near(room_, tree_, pair, bisector, place, census, k_ - 1), census);
  }

  void take_segments(const Bisector& bisector, const LocalProfile& local, const Census& census) {
    heartbeat_.tick(2000);
    heartbeat_.set_fraction(count_of(diagram_.edges) / (3.5 * k_ * (room_.size() - k_)));
    const Profile& profile = local.profile;
    for (int s = 0; s < profile.segments(); ++s) {
      const int extra = local.others + profile.weights[s] - (k_ - 1);
      if (!local.covers(s) || extra < 0 || (extra > 0 && extra > ties_along(bisector, local, s))) continue;
      if (!segments_.insert({profile.pair, s == 0 ? std::vector<int>{} : rim_at(room_, local, s)}).second)
        continue;
      const std::array ends{reach(bisector, local, s, extra == 0), reach(bisector, local, s + 1, extra == 0)};
      const std::vector<int> held = with_cells_ ? held_along(local, s, census) : std::vector<int>{};
      if (extra == 0)
        add_edges(profile.pair, ends, bisector.pieces(profile.cuts[s], profile.cuts[s + 1]), held);
      if (extra > 0 && with_cells_) add_cells_beside_border(profile.pair, held);
    }
  }

  /// The points that stay on the rim: copies of p or q, or points whose paths have joined theirs. They count
  /// as inside, so a border between cells may be no edge. The walk must still pass along it.
  int ties_along(const Bisector& bisector, const LocalProfile& local, int segment) {
    const Profile& profile = local.profile;
    const Bisector::Place place =
        bisector.place_at(profile.cuts[segment] / 2 + profile.cuts[segment + 1] / 2);
    const double radius = bisector.disk(place).radius;
    const Site site = bisector.site(place);
    int ties = 0;
    for (const int i : profile.inside(segment))
      ties += static_cast<int>(room_.distance(local.points[i], site) > radius - room_.margin(radius));
    return ties;
  }

  /// Notes a segment's end for the walk, and gives its index in the diagram if it is needed there.
  int reach(const Bisector& bisector, const LocalProfile& local, int cut, bool is_needed) {
    const Profile& profile = local.profile;
    const Bisector::Place place = bisector.place_at(profile.cuts[cut]);
    int on_wall = -1;
    int* index = &on_wall;
    if (cut == 0 || cut == profile.segments()) {
      reached_walls_.insert({profile.pair, cut == 0});
    } else {
      const auto [entry, is_new] = vertices_.try_emplace(
          rim_at(room_, local, cut), Vertex{bisector.site(place), bisector.disk(place).radius});
      if (is_new) pending_.push_back(&entry->second);
      entry->second.arrived.push_back(profile.pair);
      index = &entry->second.index;
    }
    if (is_needed && *index < 0) {
      *index = count_of(diagram_.vertices);
      diagram_.vertices.push_back(room_.to_input(bisector.disk(place)).center);
    }
    return *index;
  }

  /// The points in the segment's disks, with the pair, ascending.
  std::vector<int> held_along(const LocalProfile& local, int segment, const Census& census) const {
    std::vector<int> held{local.profile.pair.p, local.profile.pair.q};
    for (const int i : local.profile.inside(segment)) held.push_back(local.points[i]);
    for (const SiteTree::Ball* ball : census.inside) {
      for (const int x : tree_.points_of(*ball)) {
        if (!std::binary_search(local.points.begin(), local.points.end(), x)) held.push_back(x);
      }
    }
    std::sort(held.begin(), held.end());
    return held;
  }

  /// One for each two copies of the pair.
  void add_edges(Pair firsts, std::array<int, 2> ends, std::vector<BisectorPiece> pieces,
                 const std::vector<int>& held) {
    pieces = room_.pieces_to_input(std::move(pieces));
    for (const int p : copies_[firsts.p]) {
      for (const int q : copies_[firsts.q]) {
        const int is_reversed = static_cast<int>(q < p);
        Diagram::Edge& edge = diagram_.edges.emplace_back(
            Diagram::Edge{Pair{p, q}.sorted(), ends[is_reversed], ends[1 - is_reversed]});
        diagram_.pieces.push_back(q < p ? reversed(pieces) : pieces);
        if (!with_cells_) continue;
        std::vector<int> inside = held;
        std::erase_if(inside, [&](int x) { return x == p || x == q; });
        edge.cells = cells_.cells_beside(edge.pair, inside);
      }
    }
  }

  /// Just off a border, all copies of one of its pair have left the disk.
  void add_cells_beside_border(Pair pair, const std::vector<int>& held) {
    for (const int farther : {pair.p, pair.q}) {
      std::vector<int> sites = held;
      std::erase_if(sites, [&](int x) { return room_.first_copy(x) == farther; });
      if (count_of(sites) == k_) cells_.number_of(sites);
    }
  }

  Room& room_;
  int k_;
  bool with_cells_;
  Heartbeat& heartbeat_;
  SiteTree tree_;
  std::vector<std::vector<int>> copies_;  ///< At each first copy, all of its position.
  Diagram diagram_;
  CellIndex cells_;
  std::set<Pair> seeds_;  ///< Pairs that may have an edge at a wall, and are not yet followed from there.
  std::map<std::vector<int>, Vertex> vertices_;
  std::deque<const Vertex*> pending_;
  std::set<std::pair<Pair, std::vector<int>>> segments_;  ///< Each by its pair and the rim at its start.
  std::set<std::pair<Pair, bool>> reached_walls_;  ///< The ends of bisectors that the walk has reached.
};

}  // namespace

Diagram voronoi_diagram(Room& room, int k, bool with_cells, Heartbeat& heartbeat) {
  room.expect_many_pairs();
  return DiagramWalk(room, k, with_cells, heartbeat).run();
}

Diagram mend_diagram(Room& room, int k, Remnant remnant) {
  Heartbeat silent;
  DiagramWalk walk(room, k, false, silent);
  walk.keep(std::move(remnant));
  return walk.run();
}

}  // namespace diskdepth
