#include "search/search.hpp"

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
}

std::vector<int> Search::with_color(Color color) const {
  std::vector<int> indices;
  for (int i = 0; i < size(); ++i) {
    if (!options.bichromatic || colors_[i] == color) indices.push_back(i);
  }
  return indices;
}

void Search::offer(Pair pair, int value) {
  if (value <= best_value()) return;
  heartbeat.progress.pair = pair.sorted();
  heartbeat.progress.value = value;
  best_disk_.reset();
}

int Search::offer(const Profile& profile) {
  const int value = profile.value(measure());
  if (value > best_value()) {
    offer(profile.pair, value);
    best_disk_ = setting.disk_at(profile.pair, profile.attaining_position(measure()));
  }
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
  const int value = setting.diametral_count(pair);
  offer(pair, value);
  return value;
}

int Search::try_pair(Pair pair) {
  const int before = best_value();
  const int value = evaluate(pair);
  record({.kind = StepKind::tried, .pair = pair, .value = value, .bar = before});
  return value;
}

}  // namespace diskdepth
