// What is asked of the solvers, and what they answer.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "point.hpp"

namespace diskdepth {

enum class Color : std::uint8_t { red, blue };

struct Scene {
  std::vector<Point> points;
  std::vector<Color> colors;   ///< Empty, or one for each point.
  std::vector<Point> polygon;  ///< Empty in the plane. Either orientation, closed or not.
};

/// Indices of two points at different positions.
struct Pair {
  int p = 0;
  int q = 0;

  Pair sorted() const { return p < q ? *this : Pair{q, p}; }
  friend bool operator==(Pair a, Pair b) { return a.p == b.p && a.q == b.q; }
  friend bool operator<(Pair a, Pair b) { return a.p < b.p || (a.p == b.p && a.q < b.q); }
};

enum class Measure : std::uint8_t { depth, balanced, diametral };
enum class Method : std::uint8_t { best, brute, voronoi, random, convex, enclosing, pivot };

inline constexpr std::array<const char*, 3> kMeasureNames{"depth", "balanced", "diametral"};
inline constexpr std::array<const char*, 7> kMethodNames{"best",   "brute",     "voronoi", "random",
                                                         "convex", "enclosing", "pivot"};

inline const char* name_of(Measure measure) { return kMeasureNames[static_cast<int>(measure)]; }
inline const char* name_of(Method method) { return kMethodNames[static_cast<int>(method)]; }

struct Progress {
  double fraction = 0;       ///< An estimate of the work done, from 0 to 1.
  std::optional<Pair> pair;  ///< The best pair so far.
  int value = 0;             ///< Its value.
  int bound = 0;             ///< No pair has a greater value.
};

/// Called about twenty times a second during long work. Returning false cancels it with the code "aborted".
using ProgressCallback = std::function<bool(const Progress&)>;

/// As `Options::trials`: for `random`, enough draws to miss the floor with probability 1/n at most; for
/// `voronoi`, n / log n.
inline constexpr int kAutomaticTrials = -1;

struct Options {
  Measure measure = Measure::depth;
  Method method = Method::best;
  std::optional<int> at_least;  ///< Ask for any pair that reaches this value.
  bool bichromatic = false;
  double alpha = 0.5;
  /// `random` keeps the best of this many draws, instead of drawing to the floor. `voronoi` sweeps this many
  /// random pairs before each diagram, instead of its binary search.
  std::optional<int> trials;
  std::uint64_t seed = 1;
  std::optional<Pair> start;  ///< `best` tries this pair first: pass the last answer after a small edit.
  ProgressCallback on_progress;
};

struct Result {
  std::optional<Pair> pair;      ///< Empty only when no pair reaches `at_least`.
  int value = 0;                 ///< The true value of `pair`.
  std::optional<int> guarantee;  ///< The floor that the method promises here.
  bool optimal = false;          ///< Whether it is proved that no pair is better.
  Disk disk;                     ///< Attains the value, up to rounding.
};

}  // namespace diskdepth
