#pragma once

#include "plane/best/tangent_disks.hpp"
#include "plane/best/witness.hpp"
#include "search/search.hpp"

namespace diskdepth {

/// Settles one pair at a time: by a witness if it can, and by the exact sweep if it must.
///
/// An optimistic one lets a rounded estimate raise the bar, and puts off that pair's sweep, since a better
/// pair may come soon. What it rules out meanwhile is true of that tentative bar. So if `confirm` finds that
/// the estimate was too high, those pairs must be settled again.
class Refuter {
 public:
  Refuter(WitnessFinder& finder, Search& search, bool is_optimistic)
      : finder_(finder), search_(search), tangents_(search.setting.points()), is_optimistic_(is_optimistic) {}

  int bar() const { return std::max(search_.bar(), tentative_value_); }
  /// Whether the search is done, or will be if the tentative pair is confirmed.
  bool may_be_done() const;
  /// Afterwards the pair's value is at most `bar()`. The witness may miss this pair, and still serve others.
  std::optional<Witness> settle(Pair pair);
  /// Sweeps the tentative pair, and says whether the bar was a true one. If not, the optimism ends.
  bool confirm();

 private:
  /// Counts the pair exactly, and gives a witness even if the rounded one along `normal` misses it.
  Witness sweep(Pair pair, Vector normal);
  Witness announce(const Witness& witness);
  bool is_held_by_tangent_disks(Pair pair);
  void add_tangent_disks(Pair pair, Vector normal);

  WitnessFinder& finder_;
  Search& search_;
  TangentDisks tangents_;
  bool is_optimistic_;
  Pair tentative_;
  int tentative_value_ = -1;
};

}  // namespace diskdepth
