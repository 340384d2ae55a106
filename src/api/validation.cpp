#include "api/validation.hpp"

#include "api/method_table.hpp"
#include "diskdepth/error.hpp"
#include "search/numeral.hpp"

namespace diskdepth {
namespace {

void check_limit(std::int64_t size, std::int64_t most, const std::string& who, const char* what,
                 const char* advice) {
  if (size <= most) return;
  throw Error("too-large", who + " is limited to " + numeral(most) + " " + what + ", and this has " +
                               numeral(size) + "." + advice);
}

void check_finite(Points points, const char* noun) {
  for (int i = 0; i < count_of(points); ++i) {
    if (is_finite(points[i])) continue;
    const bool is_nan = std::isnan(points[i].x) || std::isnan(points[i].y);
    throw Error("not-finite", noun + std::to_string(i) + " has a coordinate that is " +
                                  (is_nan ? "NaN" : "infinite") + "; coordinates must be finite.");
  }
}

void check_colors(const Scene& scene) {
  for (const Color color : {Color::red, Color::blue}) {
    if (std::find(scene.colors.begin(), scene.colors.end(), color) != scene.colors.end()) continue;
    throw Error("missing-color", std::string("A bichromatic pair needs red and blue points, and ") +
                                     (scene.colors.empty()  ? "the scene has no colors."
                                      : color == Color::red ? "no point is red."
                                                            : "no point is blue."));
  }
}

}  // namespace

void check_scene(const Scene& scene) {
  check_limit(count_of(scene.points), kMostPoints, "A scene", "points", "");
  check_limit(count_of(scene.polygon), kMostVertices, "A polygon", "vertices", "");
  check_finite(scene.points, "Point ");
  check_finite(scene.polygon, "Polygon vertex ");
  if (!scene.colors.empty() && scene.colors.size() != scene.points.size()) {
    throw Error("bad-scene", "There are " + numeral(count_of(scene.colors)) + " colors for " +
                                 numeral(count_of(scene.points)) + " points.");
  }
  if (std::all_of(scene.points.begin(), scene.points.end(), [&](Point p) { return p == scene.points[0]; })) {
    throw Error("too-few-points",
                std::string("A pair needs at least two points at different positions, and ") +
                    (scene.points.empty() ? "there are no points." : "there is only one position."));
  }
}

void check_pair(const Scene& scene, Pair pair) {
  for (const int i : {pair.p, pair.q}) {
    if (i >= 0 && i < count_of(scene.points)) continue;
    throw Error("bad-pair", "There is no point " + std::to_string(i) + "; the indices run from 0 to " +
                                std::to_string(count_of(scene.points) - 1) + ".");
  }
  if (scene.points[pair.p] == scene.points[pair.q]) {
    throw Error("bad-pair", "Points " + std::to_string(pair.p) + " and " + std::to_string(pair.q) +
                                " are at the same position, so they are not a pair.");
  }
}

void check_options(const Scene& scene, const Options& options) {
  const bool geodesic = !scene.polygon.empty();
  const MethodScope& scope = scope_of(options.method);
  constexpr std::array kObstacles{"to the measure depth", "to the measure balanced",
                                  "to the measure diametral", "to bichromatic pairs", "in a polygon, "};
  if (const std::optional<Obstacle> obstacle =
          obstacle_to(options.method, options.measure, options.bichromatic, geodesic)) {
    const char* const why = *obstacle == Obstacle::geodesic ? scope.why_no_polygon : "";
    throw Error("not-applicable", std::string("The method ") + name_of(options.method) + " does not apply " +
                                      kObstacles[static_cast<int>(*obstacle)] + why + ". Use best.");
  }
  if (!(options.alpha > 0 && options.alpha < 1))
    throw Error("bad-option", "alpha must lie strictly between 0 and 1.");
  if (options.trials && *options.trials < 1 && *options.trials != kAutomaticTrials) {
    throw Error("bad-option", "trials must be at least 1.");
  }
  if (options.bichromatic) check_colors(scene);
  const char* const advice = !geodesic || options.method == Method::brute
                                 ? " The method best would cope with more."
                             : options.measure == Measure::diametral ? " The method enclosing would cope."
                                                                     : " The method random would cope.";
  check_limit(count_of(scene.points), geodesic ? scope.most_in_polygon : scope.most_points,
              std::string("The method ") + name_of(options.method) + (geodesic ? " in a polygon" : ""),
              "points", advice);
}

void check_order(const Scene& scene, int k, bool with_cells) {
  const std::int64_t n = count_of(scene.points);
  if (k < 1 || k >= n) {
    throw Error("bad-option", "The order k must be from 1 to " + std::to_string(n - 1) + ", and it is " +
                                  std::to_string(k) + ".");
  }
  if (!scene.polygon.empty())
    check_limit(k * (n - k), 250'000, "A geodesic Voronoi diagram", "for k(n-k)",
                " Straight-line distance would cope.");
  const char* const advice = " An order nearer to 1 would cope.";
  check_limit(k * (n - k), 2'000'000, "A Voronoi diagram", "for k(n-k)", advice);
  if (with_cells)
    check_limit(k * (n - k) * k, 50'000'000, "A Voronoi diagram with its cells", "for k*k*(n-k)", advice);
}

}  // namespace diskdepth
