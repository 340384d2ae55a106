#include "api/faces.hpp"

#include "geometry/random.hpp"

namespace diskdepth {
namespace {

/// The way round a diamond, from 0 to 4. It grows with the angle, and needs no trigonometry, which platforms
/// round differently.
double bearing_of(Point p) {
  const double size = std::abs(p.x) + std::abs(p.y);
  const double across = size > 0 ? p.x / size : 0;
  return p.y >= 0 ? 1 - across : 3 + across;
}

/// Follows half-edges with the cell on their left. Half-edge 2e runs along edge e and has q's cell there, and
/// 2e + 1 runs back with p's. The walls, or infinity, count as one more vertex.
class Faces {
 public:
  Faces(const Scene& scene, const Diagram& diagram, const std::vector<int>& firsts, DrawnDiagram& drawn)
      : scene_(scene),
        diagram_(diagram),
        firsts_(firsts),
        drawn_(drawn),
        starts_(2 * diagram.edges.size()),
        next_(starts_.size()),
        face_(starts_.size(), -1) {}

  void run() {
    lay_border();
    link();
    for (int half = 0; half < count_of(face_); ++half) {
      if (face_[half] < 0) trace(half);
    }
    shade();
  }

 private:
  static constexpr int kBorder = -1;

  struct Start {
    int vertex;
    double turn;  ///< Round the vertex, or along the border in its corners.
    double tie;
  };

  Point corner_of(int half, int step) const {
    const int edge = half / 2;
    const int index = half % 2 == 0 ? firsts_[edge] + step : firsts_[edge + 1] - step;
    return index < firsts_[edge + 1] ? drawn_.strokes[index].from : drawn_.strokes[index - 1].to;
  }

  void lay_border() {
    border_ = scene_.polygon;
    double area = 0;
    for (int i = 2; i < count_of(border_); ++i)
      area += cross(border_[i - 1] - border_[0], border_[i] - border_[0]);
    if (area < 0) std::reverse(border_.begin(), border_.end());
    if (!border_.empty()) return;
    Box box = bounds(scene_.points);
    const Point center = box.center();
    for (const Stroke& stroke : drawn_.strokes) {
      box.add(stroke.from);
      box.add(stroke.to);
    }
    const double reach = std::min(1e307, 8 * max_norm(box.half_size()));
    for (const Point way : {Point{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) border_.push_back(center + way * reach);
  }

  Start start_of(int half, const std::vector<int>& degrees) const {
    const Diagram::Edge& edge = diagram_.edges[half / 2];
    const int vertex = half % 2 == 0 ? edge.from : edge.to;
    const Point at = corner_of(half, 0);
    if (scene_.polygon.empty()) {
      const Point p = scene_.points[edge.pair.p];
      const Point q = scene_.points[edge.pair.q];
      const Point heading = left_normal(half % 2 == 0 ? p - q : q - p);
      if (vertex >= 0) return {vertex, bearing_of(heading), 0};
      return {kBorder, bearing_of(heading * -1), cross(midpoint(p, q), heading / length(heading))};
    }
    Start start{vertex, bearing_of(corner_of(half, 1) - at), 0};
    double least = degrees[vertex] == 1 ? 1e-7 * max_norm(bounds(border_).half_size()) : 0;
    for (int i = 0; i < count_of(border_) && least > 0; ++i) {
      const Point to = border_[(i + 1) % border_.size()];
      const double share = nearest_on_segment(border_[i], to, at);
      const double gap = distance(lerp(border_[i], to, share), at);
      if (gap < least) std::tie(least, start) = std::pair{gap, Start{kBorder, i + share, 0}};
    }
    return start;
  }

  void link() {
    std::vector<int> degrees(diagram_.vertices.size());
    for (const Diagram::Edge& edge : diagram_.edges) {
      for (const int vertex : {edge.from, edge.to}) {
        if (vertex >= 0) ++degrees[vertex];
      }
    }
    std::vector<int> lasts(degrees.size() + 1, -1);  // Each vertex's half-edges form a list.
    std::vector<int> earlier(starts_.size());
    for (int half = 0; half < count_of(starts_); ++half) {
      starts_[half] = start_of(half, degrees);
      earlier[half] = std::exchange(lasts[starts_[half].vertex + 1], half);
    }
    std::vector<int> halves;
    for (const int last : lasts) {
      halves.clear();
      for (int half = last; half >= 0; half = earlier[half]) halves.push_back(half);
      std::reverse(halves.begin(), halves.end());
      std::stable_sort(halves.begin(), halves.end(), [&](int a, int b) {
        return std::tie(starts_[a].turn, starts_[a].tie) < std::tie(starts_[b].turn, starts_[b].tie);
      });
      const int size = count_of(halves);
      for (int i = 0; i < size; ++i)
        next_[halves[i] ^ 1] = halves[(i + (starts_[halves[i]].vertex == kBorder ? 1 : size - 1)) % size];
    }
  }

  void trace(int first) {
    std::vector<Point>& corners = drawn_.cells.corners;
    for (int half = first; face_[half] < 0; half = next_[half]) {
      face_[half] = drawn_.cells.size();
      const Start& end = starts_[half ^ 1];
      const int steps = firsts_[half / 2 + 1] - firsts_[half / 2] + static_cast<int>(end.vertex == kBorder);
      for (int step = 0; step < steps; ++step) corners.push_back(corner_of(half, step));
      if (end.vertex != kBorder) continue;
      const Start& onward = starts_[next_[half]];
      const bool wraps = std::tie(onward.turn, onward.tie) <= std::tie(end.turn, end.tie);
      const int last = static_cast<int>(onward.turn) + (wraps ? count_of(border_) : 0);
      for (int i = static_cast<int>(end.turn) + 1; i <= last; ++i)
        corners.push_back(border_[i % border_.size()]);
    }
    drawn_.cells.ends.push_back(count_of(corners));
    half_of_.push_back(first);
  }

  /// A cell's hash is that of its sites. Crossing an edge swaps two, and a site's first crossing tells
  /// whether the first cell has it.
  void shade() {
    const auto hash_of = [](int site) { return static_cast<unsigned>(Random(site).next() >> 40U); };
    std::vector<unsigned> changes(half_of_.size());
    std::vector<bool> is_reached(half_of_.size());
    std::vector<bool> is_crossed(scene_.points.size());
    unsigned first_cell = 0;
    std::vector<int> queue;
    for (int root = 0, done = 0; root < count_of(half_of_); ++root) {
      if (!is_reached[root]) queue.push_back(root);
      for (is_reached[root] = true; done < count_of(queue); ++done) {
        const int face = queue[done];
        for (int half = half_of_[face], laps = 0; half != half_of_[face] || laps++ == 0; half = next_[half]) {
          const int beyond = face_[half ^ 1];
          if (is_reached[beyond]) continue;
          const auto [p, q] = diagram_.edges[half / 2].pair;
          const int leaving = half % 2 == 0 ? q : p;
          if (!is_crossed[leaving]) first_cell ^= hash_of(leaving);
          is_crossed[p] = is_crossed[q] = is_reached[beyond] = true;
          changes[beyond] = changes[face] ^ hash_of(p) ^ hash_of(q);
          queue.push_back(beyond);
        }
      }
    }
    for (const unsigned change : changes) drawn_.shades.push_back((change ^ first_cell) % 240);
  }

  const Scene& scene_;
  const Diagram& diagram_;
  const std::vector<int>& firsts_;
  DrawnDiagram& drawn_;
  std::vector<Point> border_;  ///< Counterclockwise.
  std::vector<Start> starts_;
  std::vector<int> next_;
  std::vector<int> face_;
  std::vector<int> half_of_;  ///< One of each face.
};

}  // namespace

void trace_cells(const Scene& scene, const Diagram& diagram, const std::vector<int>& firsts,
                 DrawnDiagram& drawn) {
  Faces(scene, diagram, firsts, drawn).run();
}

}  // namespace diskdepth
