// Every name that the header of release 5fc64b8 offered. It must keep compiling, and is never edited.
#include <diskdepth.hpp>

int main() {
  using namespace diskdepth;
  const Scene scene{.points = {{0, 0}, {4, 0}}, .colors = {Color::red, Color::blue}, .polygon = {}};
  const ProgressCallback on_progress = [](const Progress& p) {
    return p.fraction + p.value < p.bound || p.pair;
  };
  const Options options{Measure::depth, Method::best, 1, false, 0.5, kAutomaticTrials, 1,
                        Pair{0, 1},     on_progress};
  double sum = 0;
  for (const Method method :
       {Method::brute, Method::voronoi, Method::random, Method::convex, Method::enclosing}) {
    for (const Measure measure : {Measure::balanced, Measure::diametral}) {
      try {
        const Result result = solve(scene, {.measure = measure,
                                            .method = method,
                                            .at_least = 0,
                                            .bichromatic = true,
                                            .alpha = 0.5,
                                            .trials = 1,
                                            .seed = 2,
                                            .start = options.start,
                                            .on_progress = options.on_progress});
        sum += result.pair.value_or(Pair{}).sorted().p + result.value + result.guarantee.value_or(0) +
               static_cast<int>(result.optimal) + result.disk.center.x + result.disk.radius;
      } catch (const Error& error) {
        sum += *error.code() + *error.what() + *name_of(method) + *name_of(measure) + *kMethodNames[0] +
               *kMeasureNames[0];
      }
    }
  }
  const Inspection seen = inspect(scene, {.p = 0, .q = 1});
  sum += seen.weights[0] + seen.depth + seen.balanced + seen.diametral + seen.disk.center.y + seen.inside[0] +
         seen.matching[0].q + seen.always[0];
  const Diagram diagram = voronoi(scene, 1, on_progress);
  const Diagram::Edge& edge = diagram.edges[0];
  const BisectorPiece& piece = diagram.pieces[0][0];
  sum += diagram.vertices[0].x + diagram.cells[edge.cells[0]][0] + edge.pair.p + edge.from + edge.to;
  sum += distance(piece.from, piece.to) + cross(piece.a, piece.b) + piece.weight_a + piece.weight_b;
  sum += circumdisk(piece.a, piece.b, circumcenter(piece.a, piece.b, piece.to)).radius +
         bounds(scene.points).center().x;
  return static_cast<int>(sum + solve(scene).value + count_of(voronoi(scene, 1).edges));
}
