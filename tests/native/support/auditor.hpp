// Holds every statement that `best` makes to the exact sweep, and its conclusion to those statements.
#pragma once

#include <gtest/gtest.h>

#include <map>

#include "api/method_table.hpp"
#include "api/settings.hpp"

namespace diskdepth::test {

class SweepAuditor final : public Auditor {
 public:
  SweepAuditor(Search& search, std::map<Rule, int>& uses) : search_(search), uses_(uses) {
    const int n = search.size();
    for_each_pair(search, [&](Pair pair) {
      pairs_.push_back(pair);
      return true;
    });
    values_.resize(table_index({0, n}));
    claims_.assign(values_.size(), search.bound());
    for (const Pair pair : pairs_) {
      const int value = values_[table_index(pair)] = search.setting.profile(pair).value(search.measure());
      optimum_ = std::max(optimum_, value);
    }
  }

  int optimum() const { return optimum_; }

  void hear(Rule rule, int at_most, std::span<const Pair> pairs) override {
    uses_[rule] += count_of(pairs);
    for (const Pair pair : pairs) {
      const int at = table_index(pair);
      ASSERT_LE(values_[at], at_most)
          << "Rule " << static_cast<int>(rule) << " is false of " << pair.p << ", " << pair.q;
      claims_[at] = std::min(claims_[at], at_most);
    }
  }

  void hear_conclusion(int bound) override {
    for (const Pair pair : pairs_) {
      const auto vouches = [&](Pair outer) {
        return claims_[table_index(outer)] <= bound && is_within(pair, outer) &&
               values_[table_index(pair)] <= values_[table_index(outer)];
      };
      ASSERT_TRUE(vouches(pair) || std::any_of(pairs_.begin(), pairs_.end(), vouches))
          << "Nothing rules out " << pair.p << ", " << pair.q;
    }
  }

 private:
  /// Lemma 3: a pair of copies has the same value, and a pair between two others is no deeper.
  bool is_within(Pair inner, Pair outer) const {
    const Points points = search_.setting.points();
    const Point a = points[outer.p];
    const Point b = points[outer.q];
    const bool may_be_between = search_.measure() == Measure::depth && !search_.setting.is_geodesic();
    const auto is_on = [&](Point x) {
      return x == a || x == b || (may_be_between && segments_meet(a, b, x, x));
    };
    return is_on(points[inner.p]) && is_on(points[inner.q]);
  }

  Search& search_;
  std::map<Rule, int>& uses_;
  std::vector<Pair> pairs_;
  std::vector<int> values_;
  std::vector<int> claims_;  ///< The least bound that was stated for each pair.
  int optimum_ = 0;
};

/// Runs `best` under the auditor, and adds up in `uses` how many pairs each rule spoke of.
inline void audit(const Scene& scene, const Options& options, const Tuning& tuning, std::map<Rule, int>& uses,
                  bool is_traced = false) {
  in_setting_of(scene, [&](auto& setting) {
    Trace trace;
    Search search(setting, scene, options, is_traced ? &trace : nullptr);
    SweepAuditor auditor(search, uses);
    search.tuning = tuning;
    search.auditor = &auditor;
    run_method(setting, search);
    const int wanted = options.at_least.value_or(auditor.optimum());
    ASSERT_EQ(search.best_value() >= wanted, auditor.optimum() >= wanted);
    ASSERT_TRUE(search.is_done());
  });
}

}  // namespace diskdepth::test
