#include "plane/voronoi/edge_joiner.hpp"

#include <bit>

namespace diskdepth {
namespace {

/// The other points in the disks that keep `arc`, ascending.
std::vector<int> inside_beside(const VoronoiVertex& vertex, Pair pair, Arc arc) {
  std::vector<int> inside(vertex.inside.begin(), vertex.inside.end());
  for (int i = arc.first; i < arc.first + arc.size; ++i) {
    const int x = vertex.rim[i % vertex.rim.size()];
    if (x != pair.p && x != pair.q) inside.push_back(x);
  }
  std::sort(inside.begin(), inside.end());
  return inside;
}

}  // namespace

EdgeJoiner::EdgeJoiner(Points points, int k, std::vector<std::uint64_t> tags, CellIndex* cells)
    : points_(points), k_(k), tags_(std::move(tags)), cells_(cells), inside_sums_(k + 1) {
  // In general position V(k) and V(n - k) have 4k(n - k) - 2n vertices between them. Most are V(k)'s when k
  // is small.
  const std::size_t n = points.size();
  const std::size_t most_vertices = std::size_t{4} * k * (n - k);
  const std::size_t most_edges = most_vertices * 3 / 2;
  names_.reserve(most_vertices);
  edges_.reserve(most_edges);
  sums_.reserve(most_edges);
  slots_.resize(std::bit_ceil(std::max<std::size_t>(16, most_edges * 3 / 2 * (n - k) / n)));
}

void EdgeJoiner::add(const VoronoiVertex& vertex) {
  sum_tags(vertex);
  const int number = count_of(names_);
  bool is_new = false;
  const auto attach = [&](int& end) {
    if (end < 0) {
      end = number;
      is_new = true;
    } else if (end == number || names_[end] != vertex.name) {
      collided_ = true;
    }
  };
  const int kept = k_ + 1 - count_of(vertex.inside);
  for_each_crossing(points_, vertex, [&](const Crossing& crossing) {
    const bool starts = crossing.right.size == kept;
    const bool ends = crossing.left.size == kept;
    if (!starts && !ends) return;
    Diagram::Edge& edge = edge_of(vertex, crossing.pair, starts ? crossing.right : crossing.left);
    attach(starts ? edge.from : edge.to);
    if (starts && ends) attach(edge_of(vertex, crossing.pair, crossing.left).to);
  });
  if (is_new) names_.push_back(vertex.name);
}

std::optional<Diagram> EdgeJoiner::finish(const Plane& plane) {
  // Equal sums give an edge two starts or two ends, unless they join a bisector's two unbounded edges.
  if (collided_ || !std::all_of(edges_.begin(), edges_.end(),
                                [&](const Diagram::Edge& edge) { return runs_left_to_right(edge); }))
    return std::nullopt;
  // Assigning {} would keep the memory, which the vertices can use.
  sums_ = std::vector<std::uint64_t>();
  slots_ = std::vector<std::uint32_t>();
  Diagram diagram{{}, std::move(edges_)};
  diagram.vertices.reserve(names_.size());
  for (const auto& [a, b, c] : names_)
    diagram.vertices.push_back(center_of(points_[a], points_[b], points_[c]) / plane.scale);
  return diagram;
}

void EdgeJoiner::sum_tags(const VoronoiVertex& vertex) {
  for (int i = vertex.unchanged; i < count_of(vertex.inside); ++i)
    inside_sums_[i + 1] = inside_sums_[i] + tags_[vertex.inside[i]];
  const std::size_t size = vertex.rim.size();
  rim_sums_.resize(2 * size + 1);
  for (std::size_t i = 0; i < 2 * size; ++i)
    rim_sums_[i + 1] = rim_sums_[i] + tags_[vertex.rim[i < size ? i : i - size]];
}

Diagram::Edge& EdgeJoiner::edge_of(const VoronoiVertex& vertex, Pair pair, Arc arc) {
  const std::uint64_t sum =
      inside_sums_[vertex.inside.size()] + rim_sums_[arc.first + arc.size] - rim_sums_[arc.first];
  const int number = find_or_enter(pair, sum, count_of(edges_));
  if (number < count_of(edges_)) return edges_[number];
  edges_.push_back({pair});
  sums_.push_back(sum);
  if (cells_ != nullptr) edges_.back().cells = cells_->cells_beside(pair, inside_beside(vertex, pair, arc));
  if (4 * edges_.size() > 3 * slots_.size()) {
    slots_.assign(2 * slots_.size(), 0);
    for (int e = 0; e < count_of(edges_); ++e) find_or_enter(edges_[e].pair, sums_[e], e);
  }
  return edges_.back();
}

int EdgeJoiner::find_or_enter(Pair pair, std::uint64_t sum, int number) {
  // The pair is in the sum already. Counting it again tells apart the edges whose disks hold the same points.
  const auto hash = static_cast<std::uint32_t>(sum + tags_[pair.p] + tags_[pair.q]);
  const auto mask = static_cast<std::uint32_t>(slots_.size() - 1);
  const std::uint32_t high_bits = hash & ~mask;
  std::uint32_t at = hash & mask;
  for (; slots_[at] != 0; at = (at + 1) & mask) {
    const std::uint32_t edge = (slots_[at] ^ high_bits) - 1;
    if (edge < mask && sums_[edge] == sum && edges_[edge].pair == pair) return static_cast<int>(edge);
  }
  slots_[at] = high_bits | static_cast<std::uint32_t>(number + 1);
  return number;
}

bool EdgeJoiner::runs_left_to_right(const Diagram::Edge& edge) const {
  if (edge.from < 0 || edge.to < 0) return true;
  const Point p = points_[edge.pair.p];
  const Point q = points_[edge.pair.q];
  const auto third_at = [&](int vertex) {
    const auto [a, b, c] = names_[vertex];
    const auto is_third = [&](int i) { return points_[i] != p && points_[i] != q; };
    return points_[is_third(a) ? a : is_third(b) ? b : c];
  };
  return compare_centers(p, q, third_at(edge.from), third_at(edge.to)) > 0;
}

}  // namespace diskdepth
