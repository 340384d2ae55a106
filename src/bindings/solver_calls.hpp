// What JavaScript may ask of the solvers. Each call takes a scene, its job and a callback for progress.
#pragma once

#include "api/studies.hpp"
#include "bindings/shared_records.hpp"
#include "shallow/search.hpp"

namespace diskdepth::js {

RECORD(Circles, FIELD(counts), FIELD(held));
RECORD(PairTable, FIELD(values), FIELD(most_shallow), FIELD(floor));
RECORD(Options, FIELD(measure), FIELD(method), FIELD(at_least), FIELD(bichromatic), FIELD(alpha),
       FIELD(trials), FIELD(seed), FIELD(start));
RECORD(Result, FIELD(pair), FIELD(value), FIELD(guarantee), FIELD(optimal), FIELD(disk));
RECORD(Inspection, FIELD(weights), FIELD(depth), FIELD(balanced), FIELD(diametral), FIELD(disk),
       FIELD(inside), FIELD(matching), FIELD(always));
TABLE(Stay, FIELD(first), FIELD(last));
TABLE(Diagram::Edge, FIELD(pair), FIELD(from), FIELD(to), FIELD(cells));
TABLE(BisectorPiece, FIELD(from), FIELD(to), FIELD(a), FIELD(b), FIELD(weight_a), FIELD(weight_b));

struct PairJob {
  Pair pair;
  int third = -1;
};
RECORD(PairJob, FIELD(pair), FIELD(third));

struct DiagramJob {
  int order = 1;
  bool cells = false;
  bool hurried = false;
};
RECORD(DiagramJob, FIELD(order), FIELD(cells), FIELD(hurried));

struct FlatDiagram {
  std::vector<Point> vertices;
  std::vector<Diagram::Edge> edges;
  std::vector<int> sites;  ///< k for each cell.
  std::vector<BisectorPiece> pieces;
  std::vector<int> piece_ends;  ///< For each edge.
};
RECORD(FlatDiagram, FIELD(vertices), FIELD(edges), FIELD(sites), FIELD(pieces), FIELD(piece_ends));

/// An exercise's targets. Stored answers were marked by the first two, so those ignore the better bound for
/// red-blue pairs.
struct Floors {
  int some = 0;
  int half = 0;
  int third = 0;
  int guarantee = 0;
};
RECORD(Floors, FIELD(some), FIELD(half), FIELD(third), FIELD(guarantee));

struct Recipe {
  std::string family;
  int size = 0;
  std::uint64_t seed = 1;
  bool colors = false;
};
RECORD(Recipe, FIELD(family), FIELD(size), FIELD(seed), FIELD(colors));

struct ShallowJob {
  int moves = 0;
  std::uint64_t seed = 1;
};
RECORD(ShallowJob, FIELD(moves), FIELD(seed));

struct Blowup {
  std::vector<Point> points;
  double radius = 0;
};
RECORD(Blowup, FIELD(points), FIELD(radius));

RECORD(ShallowGoal, FIELD(size), FIELD(measure), FIELD(target), FIELD(seed));
RECORD(ShallowSet, FIELD(points), FIELD(value));

namespace solver {

using Report = const ProgressCallback&;

Result solve(const Scene& scene, Options job, Report report);
Trace trace(const Scene& scene, Options job, Report report);
/// The same steps, for a page to read.
std::vector<ShownStep> steps(const Scene& scene, Options job, Report report);
Histogram histogram(const Scene& scene, Options job, Report report);
Circles circles(const Scene& scene, Nothing job, Report report);
std::vector<int> pairs(const Scene& scene, Options job, Report report);
PairTable table(const Scene& scene, const Options& job, Report report);
Floors floors(const Scene& scene, const Options& job, Report report);
Inspection inspect(const Scene& scene, PairJob job, Report report);
/// For each point, the first and last segment whose disks hold it.
std::vector<Stay> stays(const Scene& scene, PairJob job, Report report);
/// Whether the pair and the third point have a centre.
bool center(const Scene& scene, PairJob job, Report report);
FlatDiagram voronoi(const Scene& scene, DiagramJob job, Report report);
DrawnDiagram strokes(const Scene& scene, DiagramJob job, Report report);
/// 1 for each point that lies in the polygon. Refuses one that is not simple.
std::vector<std::uint8_t> locate(const Scene& scene, Nothing job, Report report);
/// Scenes for exercises and examples, whose points must be easy to tell apart.
Scene generate(const Scene& scene, const Recipe& job, Report report);
std::vector<Point> shallower(const Scene& scene, ShallowJob job, Report report);
/// The scene's points, each replaced by a cluster that keeps the bound, and the clusters' radius.
Blowup blowup(const Scene& scene, const Recipe& job, Report report);
/// The scene is where the search starts, and may be empty.
ShallowSet shallow(const Scene& scene, ShallowGoal job, Report report);

}  // namespace solver

#define DISKDEPTH_PLANE_CALLS(CALL)                                                                  \
  CALL(solve), CALL(trace), CALL(histogram), CALL(floors), CALL(inspect), CALL(stays), CALL(center), \
      CALL(strokes), CALL(generate), CALL(circles), CALL(table), CALL(steps), CALL(pairs)

#ifdef DISKDEPTH_PLANE_ONLY
#define DISKDEPTH_SOLVER_CALLS DISKDEPTH_PLANE_CALLS
#else
#define DISKDEPTH_SOLVER_CALLS(CALL) \
  DISKDEPTH_PLANE_CALLS(CALL), CALL(locate), CALL(shallower), CALL(shallow), CALL(voronoi), CALL(blowup)
#endif

}  // namespace diskdepth::js
