// Why `best` may discard a pair. docs/best.md proves each lemma.
#pragma once

#include <cstdint>
#include <span>

#include "diskdepth/problem.hpp"

namespace diskdepth {

enum class Rule : std::uint8_t {
  counted,   ///< The pair's value, or one of its disks, was counted.
  witness,   ///< Lemma 1: the pair is in a disk with few points.
  outside,   ///< Lemma 2: the pair is outside a disk that misses few points.
  listed,    ///< Lemma 1 or 2, for a disk whose points an exact sweep has listed.
  halving,   ///< Lemma 4: the pair's line has few points on one side.
  repeated,  ///< Lemma 5: the same, for the lines through a repeated point.
  opposite,  ///< Lemma 6: two opposite witnesses that turn hold the pair somewhere.
  tangent,   ///< Lemma 7: the pair's disk is in a nest of tangent disks, which miss few points.
  boxes,     ///< Lemmas 8 to 10: many points miss every diametral disk of two boxes.
  wall,      ///< Lemma 11: a disk at a wall holds few points, or misses few.
  balls,     ///< Lemma 13: Lemma 8 for two geodesic balls.
};

/// Checks a search's reasoning. Only tests have one.
class Auditor {
 public:
  virtual ~Auditor() = default;
  /// The search says that none of these pairs has a value above `at_most`.
  virtual void hear(Rule rule, int at_most, std::span<const Pair> pairs) = 0;
  /// The search says that what it has told leaves no pair above `bound`.
  virtual void hear_conclusion(int bound) = 0;
};

}  // namespace diskdepth
