#pragma once

#include "geometry/random.hpp"
#include "search/floors.hpp"
#include "search/heartbeat.hpp"
#include "search/setting.hpp"
#include "search/trace.hpp"
#include "search/tuning.hpp"

namespace diskdepth {

/// One run of a method: which pairs count, the best so far, progress and the trace.
class Search {
 public:
  Search(Setting& setting, const Scene& scene, const Options& options, Trace* trace = nullptr);

  int size() const { return population.points; }
  Measure measure() const { return options.measure; }
  Color color(int i) const { return colors_[i]; }
  /// Whether the two are at different positions and, if that is asked for, of different colours.
  bool admits(Pair pair) const {
    return points_[pair.p] != points_[pair.q] && (!options.bichromatic || colors_[pair.p] != colors_[pair.q]);
  }
  /// The points that may be a pair's first (the reds, or all) and its second (the blues, or all).
  std::vector<int> firsts() const { return with_color(Color::red); }
  std::vector<int> seconds() const { return with_color(Color::blue); }

  const std::optional<Pair>& best() const { return heartbeat.progress.pair; }
  int best_value() const { return best() ? heartbeat.progress.value : -1; }
  /// Only a value above this is of use.
  int bar() const { return std::max(best_value(), options.at_least.value_or(0) - 1); }
  /// No pair has a value above this.
  int bound() const { return heartbeat.progress.bound; }
  /// Requires that every pair is known to be within that bound, or to be no better than the best.
  void tighten_bound(int bound);
  /// Requires that every pair was ruled out. An auditor checks that.
  void conclude() { tighten_bound(bar()); }
  bool is_satisfied() const { return options.at_least && best_value() >= *options.at_least; }
  bool is_done() const { return is_satisfied() || bar() >= bound(); }

  /// States why pairs are discarded: none that `is_among` them, in either order, has a value above `at_most`.
  /// It costs nothing unless an auditor or a trace is listening. `disk` shows the reason to a reader.
  template <class IsAmong>
  void rule_out(Rule rule, int at_most, const IsAmong& is_among, const Disk& disk = {}) {
    if (auditor != nullptr || trace_ != nullptr) report(rule, at_most, pairs_among(is_among), disk);
  }
  void rule_out(Rule rule, int at_most, Pair pair) {
    if (auditor != nullptr || fills_a_table()) report(rule, at_most, std::array{pair}, {});
  }

  /// Tries this pair just before the first other that is as good, so that it wins if the two are the best.
  void prefer(Pair tie);
  /// Each of these keeps the pair if its true value is the best so far, and returns that value.
  int offer(Pair pair, int value);
  int offer(const Profile& profile);
  int evaluate(Pair pair);
  /// Evaluates the pair as a step of the trace. Its value is worked out unless it is given.
  void try_pair(Pair pair, std::optional<int> value = {});
  void try_profile(const Profile& profile);
  /// A disk that attains the best pair's value.
  Disk best_disk();

  bool is_traced() const { return trace_ != nullptr; }
  bool fills_a_table() const { return trace_ != nullptr && !trace_->struck_at.empty(); }
  /// Strikes what is left off the table, once the bound has met the best.
  void record_open_pairs();
  void record(const Step& step) {
    if (trace_ != nullptr) trace_->add(step);
  }

  Setting& setting;
  const Options& options;
  const Population population;
  Heartbeat heartbeat;
  Random random;
  Tuning tuning;
  Auditor* auditor = nullptr;

 private:
  /// None, unless an auditor or a table wants them.
  std::vector<Pair> pairs_among(const std::function<bool(Pair)>& is_among) const;
  void report(Rule rule, int at_most, std::span<const Pair> pairs, const Disk& disk);
  void record_try(Pair pair, int value, int best_before);
  std::vector<int> with_color(Color color) const;

  Points points_;
  std::span<const Color> colors_;
  Trace* trace_;
  std::optional<Disk> best_disk_;
  std::optional<Pair> tie_;
  int tie_value_ = 0;
};

/// Calls `visit` on each admitted pair, reporting progress, until it returns false. Says whether it finished.
template <class Visit>
bool for_each_pair(Search& search, const Visit& visit) {
  const int n = search.size();
  for (int p = 0; p < n; ++p) {
    const double left = 1 - static_cast<double>(p) / n;
    search.heartbeat.set_fraction(1 - left * left);
    search.heartbeat.tick(n - p);
    for (int q = p + 1; q < n; ++q) {
      if (search.admits({p, q}) && !visit(Pair{p, q})) return false;
    }
  }
  return true;
}

}  // namespace diskdepth
