#include "polygon/paths/path_oracle.hpp"

namespace diskdepth {

/// The funnel from a site to a separator's diagonal.
class PathOracle::Approach {
 public:
  /// A place on the funnel: the site itself (node -1), or a node on its path to one end of the diagonal.
  struct Stop {
    int node;
    int end;
  };

  Approach(const Separator& separator, int slot, Point site)
      : trees_(separator.trees), site_(site), left_end_(slot < separator.first_side_slots ? 1 : 0) {
    for (const int end : {0, 1}) first_[end] = trees_[end].last_bend(separator.funnels[slot][end], site);
    apex_ = first_[0] == first_[1] ? separator.forks[first_[0]] : -1;
  }

  Point at(Stop stop) const { return stop.node < 0 ? site_ : trees_[0].at(stop.node); }
  Point first_bend(Stop stop) const { return trees_[0].at(first_[stop.end]); }
  double length_after_first_bend(Stop stop) const {
    return trees_[stop.end].length_between(first_[stop.end], stop.node);
  }
  double length_to(Stop stop) const {
    return stop.node < 0 ? 0 : distance(site_, first_bend(stop)) + length_after_first_bend(stop);
  }

  /// Where a path leaves the funnel, given the point that it would head for from any position.
  template <class Heading>
  Stop tangent(const Heading& heading) const {
    for (const int end : {0, 1}) {
      const FunnelTree& tree = trees_[end];
      const int side = end == left_end_ ? 1 : -1;
      const auto is_blocked = [&](Point from, Point bend) {
        return orientation(from, bend, heading(from)) == side;
      };
      if (apex_ < 0 && !is_blocked(site_, tree.at(first_[end]))) continue;
      const int node = tree.climb(apex_ < 0 ? first_[end] : apex_, 0, [&](int from) {
        return is_blocked(tree.at(from), tree.at(tree[from].parent));
      });
      if (node != apex_) return {node, end};
    }
    return {apex_, 0};
  }

 private:
  const std::array<FunnelTree, 2>& trees_;
  Point site_;
  int left_end_;
  std::array<int, 2> first_{};
  int apex_ = -1;
};

PathOracle::PathOracle(const Triangulation& polygon) : polygon_(polygon) {
  for (const auto& triangle : polygon.triangles()) open_.push_back(triangle.neighbours);
}

Anchor PathOracle::reach(const Site& source, const Site& target) {
  if (source.triangle == target.triangle) return {source.at, 0};
  if (separators_.empty()) build(source.triangle, 0);
  for (int level = 0, index = 0;; ++level) {
    Separator& separator = separators_[index];
    const int source_slot = slots_[level][source.triangle];
    const int target_slot = slots_[level][target.triangle];
    const bool first_side = source_slot < separator.first_side_slots;
    if (first_side == (target_slot < separator.first_side_slots)) {
      int& child = separator.children[first_side ? 0 : 1];
      if (child < 0) child = build(source.triangle, level + 1);
      index = child;
      continue;
    }
    const Approach from(separator, source_slot, source.at);
    const Approach to(separator, target_slot, target.at);
    const auto arrival = [&](Point x) { return to.tangent([x](Point /*from*/) { return x; }); };
    const Approach::Stop departure = from.tangent([&](Point x) { return to.at(arrival(x)); });
    const Anchor last{from.at(departure), from.length_to(departure)};
    const Approach::Stop landing = arrival(last.at);
    if (landing.node < 0) return last;
    return {to.first_bend(landing), last.distance_to(to.at(landing)) + to.length_after_first_bend(landing)};
  }
}

std::pair<int, int> PathOracle::central_diagonal(int triangle) const {
  struct Visit {
    int triangle;
    int parent;
    int size;
  };
  std::vector<Visit> visits{{triangle, 0, 1}};
  for (int i = 0; i < count_of(visits); ++i) {
    for (const int next : open_[visits[i].triangle]) {
      if (next >= 0 && next != visits[visits[i].parent].triangle) visits.push_back({next, i, 1});
    }
  }
  const int total = count_of(visits);
  int best = total - 1;
  for (int i = total - 1; i > 0; --i) {
    visits[visits[i].parent].size += visits[i].size;
    if (std::abs(2 * visits[i].size - total) < std::abs(2 * visits[best].size - total)) best = i;
  }
  const int inner = visits[best].triangle;
  return {inner, polygon_.triangles()[inner].side_facing(visits[visits[best].parent].triangle)};
}

int PathOracle::build(int triangle, int level) {
  const auto& triangles = polygon_.triangles();
  if (level == count_of(slots_)) slots_.emplace_back(triangles.size());
  const auto [first, side] = central_diagonal(triangle);
  const int second = triangles[first].neighbours[side];
  const int second_side = triangles[second].side_facing(first);
  open_[first][side] = open_[second][second_side] = -1;

  Separator& separator = separators_.emplace_back();
  auto& trees = separator.trees;
  for (const int end : {0, 1})
    trees[end].start_at_diagonal(polygon_.corner(first, side), polygon_.corner(first, side + 1), end);
  separator.forks = {0, 1};

  struct Entry {
    int triangle;
    int side;
    std::array<Funnel, 2> funnels;
  };
  const auto spread = [&](const Entry& start) {
    for (std::vector<Entry> pending{start}; !pending.empty();) {
      const Entry entry = pending.back();
      pending.pop_back();
      slots_[level][entry.triangle] = count_of(separator.funnels);
      separator.funnels.push_back(entry.funnels);
      const Point corner = polygon_.corner(entry.triangle, entry.side + 2);
      const auto [left_0, right_0] = trees[0].split(entry.funnels[0], corner);
      const auto [left_1, right_1] = trees[1].split(entry.funnels[1], corner);
      const int node = left_0.right;
      const int parent = trees[0][node].parent;
      separator.forks.push_back(parent == trees[1][node].parent ? separator.forks[parent] : node);
      const auto cross_side = [&](int exit, const std::array<Funnel, 2>& funnels) {
        const int beyond = open_[entry.triangle][exit % 3];
        if (beyond >= 0) pending.push_back({beyond, triangles[beyond].side_facing(entry.triangle), funnels});
      };
      cross_side(entry.side + 1, {right_0, right_1});
      cross_side(entry.side + 2, {left_0, left_1});
    }
  };
  spread({first, side, {Funnel{0, 1, 0}, Funnel{0, 1, 1}}});
  separator.first_side_slots = count_of(separator.funnels);
  spread({second, second_side, {Funnel{1, 0, 0}, Funnel{1, 0, 1}}});
  return count_of(separators_) - 1;
}

}  // namespace diskdepth
