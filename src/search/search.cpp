#include "search/search.hpp"

#include <cassert>
#include <utility>

namespace diskdepth {

Search::Search(Setting& setting, const Scene& scene, const Options& options, Trace* trace)
    : setting(setting),
      options(options),
      population(population_of(scene, options.bichromatic)),
      heartbeat(options.on_progress),
      random(options.seed),
      points_(setting.points()),
      colors_(scene.colors),
      trace_(trace) {
  heartbeat.progress.bound = measure() == Measure::balanced ? half_ceiling(size()) : size() - 2;
  if (trace != nullptr && options.method == Method::best && size() <= Trace::kMostTabled)
    trace->struck_at.assign(table_index({0, size()}), -1);
}

void Search::tighten_bound(int bound) {
  heartbeat.progress.bound = std::min(this->bound(), std::max(bound, best_value()));
  if (auditor != nullptr) auditor->hear_conclusion(this->bound());
}

std::vector<Pair> Search::pairs_among(const std::function<bool(Pair)>& is_among) const {
  std::vector<Pair> pairs;
  for (int q = 0; q < size() && (auditor != nullptr || fills_a_table()); ++q) {
    for (int p = 0; p < q; ++p) {
      if (admits({p, q}) && (is_among({p, q}) || is_among({q, p}))) pairs.push_back({p, q});
    }
  }
  return pairs;
}

void Search::report(Rule rule, int at_most, std::span<const Pair> pairs, const Disk& disk) {
  if (auditor != nullptr) auditor->hear(rule, at_most, pairs);
  if (trace_ == nullptr || at_most > bar()) return;
  const int struck = trace_->strike(pairs);
  if (fills_a_table() ? struck > 0 : disk.radius > 0)
    record({.kind = StepKind::pruned,
            .rule = rule,
            .bar = bar(),
            .struck = struck,
            .disk = setting.to_input(disk)});
}

void Search::record_open_pairs() {
  const int left = trace_->strike(pairs_among([](Pair /*any*/) { return true; }));
  if (left > 0) record({.kind = StepKind::bounded, .bar = bar(), .struck = left});
}

std::vector<int> Search::with_color(Color color) const {
  std::vector<int> indices;
  for (int i = 0; i < size(); ++i) {
    if (!options.bichromatic || colors_[i] == color) indices.push_back(i);
  }
  return indices;
}

void Search::prefer(Pair tie) {
  tie_ = tie.sorted();
  tie_value_ =
      measure() == Measure::diametral ? setting.diametral_count(tie) : setting.profile(tie).value(measure());
}

int Search::offer(Pair pair, int value) {
  assert(admits(pair) && value >= 0 && value <= bound());
  if (tie_ && value == tie_value_ && value > best_value()) {
    const Pair tie = *std::exchange(tie_, std::nullopt);
    if (tie != pair.sorted()) try_pair(tie, value);
  }
  if (auditor != nullptr) auditor->hear(Rule::counted, value, std::array{pair});
  if (fills_a_table()) trace_->strike(std::array{pair});
  if (value <= best_value()) return value;
  heartbeat.progress.pair = pair.sorted();
  heartbeat.progress.value = value;
  best_disk_.reset();
  return value;
}

int Search::offer(const Profile& profile) {
  const int value = profile.value(measure());
  const bool is_better = value > best_value();
  offer(profile.pair, value);
  if (is_better && best() == profile.pair.sorted())
    best_disk_ = setting.disk_at(profile.pair, profile.attaining_position(measure()));
  return value;
}

Disk Search::best_disk() {
  const Pair pair = best().value();
  if (best_disk_) return *best_disk_;
  const bool needs_no_sweep = measure() == Measure::diametral && !setting.is_geodesic();
  return setting.disk_at(pair, needs_no_sweep ? 0 : setting.profile(pair).attaining_position(measure()));
}

int Search::evaluate(Pair pair) {
  heartbeat.tick(size());
  if (measure() != Measure::diametral) return offer(setting.profile(pair));
  return offer(pair, setting.diametral_count(pair));
}

void Search::try_pair(Pair pair, std::optional<int> value) {
  const int before = best_value();
  record_try(pair, value ? offer(pair, *value) : evaluate(pair), before);
}

void Search::try_profile(const Profile& profile) {
  heartbeat.tick(size());
  const int before = best_value();
  record_try(profile.pair, offer(profile), before);
}

void Search::record_try(Pair pair, int value, int best_before) {
  const int bar = best() == pair.sorted() ? best_before : best_value();
  record({.kind = StepKind::tried, .pair = pair, .value = value, .bar = bar});
}

}  // namespace diskdepth
