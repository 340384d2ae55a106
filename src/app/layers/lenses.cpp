// Where most points lie in a few clusters too tight to read, each cluster gets a magnifying lens.
#include "app/layers/layers.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

constexpr double kTouching = 8;

struct Cluster {
  std::vector<int> points;
  Box box;
};

std::vector<Cluster> tight_clusters(Points pixels, const Box& viewport, double radius) {
  std::vector<Cluster> clusters;
  for (std::vector<int> free = all_indices(count_of(pixels)); !free.empty();) {
    Cluster cluster{{free.back()}};
    free.pop_back();
    for (int i = 0; i < count_of(cluster.points); ++i) {
      const Point at = pixels[cluster.points[i]];
      cluster.box.add(at);
      std::erase_if(free, [&](int other) {
        const bool touches = max_norm(pixels[other] - at) < kTouching;
        if (touches) cluster.points.push_back(other);
        return touches;
      });
    }
    const double size = length(cluster.box.half_size());
    if (cluster.points.size() >= 4 && size > 0 && size < radius / 2 &&
        viewport.contains(cluster.box.center()))
      clusters.push_back(std::move(cluster));
  }
  return clusters;
}

/// Beside the cluster, as far as can be from the points and the other lenses.
Point place_for(const Cluster& cluster, Points pixels, Points lenses, const Box& viewport, double radius) {
  Point best;
  double widest = -kInfinity;
  for (int turn = 0; turn < 16; ++turn) {
    const Point way{std::cos(turn * 0.3927), std::sin(turn * 0.3927)};
    Point at = cluster.box.center() + way * (2 * radius);
    at = {std::clamp(at.x, viewport.low.x + radius + 4, viewport.high.x - radius - 4),
          std::clamp(at.y, viewport.low.y + radius + 4, viewport.high.y - radius - 4)};
    double room = kInfinity;
    for (const Point p : pixels) room = std::min(room, distance(p, at));
    for (const Point lens : lenses) room = std::min(room, distance(lens, at) - radius);
    room = std::min(room, 1.4 * radius) + 0.05 * distance(at, viewport.center()) -
           (at.y > viewport.high.y - radius - 44 ? 12 : 0);
    if (room > widest) std::tie(widest, best) = std::pair{room, at};
  }
  return best;
}

}  // namespace

void paint_lenses(const Figure& figure, Brush& brush) {
  const int n = figure.size();
  const Box& viewport = brush.viewport();
  const double radius = std::min(64.0, 0.27 * std::min(viewport.half_size().x, viewport.half_size().y));
  if (n > 300 || radius < 28 || !figure.shows(Layer::points) || !figure.rules().extras) return;
  std::vector<Point> pixels;
  for (const Point p : figure.scene().points) pixels.push_back(brush.to_screen(p));
  const std::vector<Cluster> clusters = tight_clusters(pixels, viewport, radius);
  int hidden = 0;
  for (const Cluster& cluster : clusters) hidden += count_of(cluster.points);
  if (clusters.size() > 5 || 3 * hidden < 2 * n) return;

  const Palette& palette = brush.palette;
  const Pair pair =
      figure.shown() != nullptr && figure.shows(Layer::pair) ? figure.shown()->pair() : Pair{-1, -1};
  std::vector<Point> lenses;
  for (const Cluster& cluster : clusters) {
    const Point lens = place_for(cluster, pixels, lenses, viewport, radius);
    lenses.push_back(lens);
    const auto in_scene = [&](Point pixel) { return figure.camera().to_scene(pixel); };
    const double size = length(cluster.box.half_size());
    brush.screen_line(lens, cluster.box.center(), 1, palette.tone(0.35));
    brush.dot(in_scene(lens), radius / brush.size, palette.background, palette.tone(0.35), 1);
    const double dot = std::clamp(0.8 * radius / count_of(cluster.points), 1.2, 4.0) / brush.size;
    for (const int i : cluster.points) {
      const Point at = in_scene(lens + (pixels[i] - cluster.box.center()) * ((radius - 9) / size));
      if (i == pair.p || i == pair.q) {
        brush.dot(at, dot + 1.5, palette.pair);
      } else if (!figure.shows_disk() || figure.moment().inside[i]) {
        brush.dot(at, dot, figure.shows_disk() ? palette.disk : palette.tone(0.7));
      } else {
        brush.dot(at, dot - 0.5, palette.background, palette.tone(0.55), 1);
      }
    }
  }
}

}  // namespace diskdepth
