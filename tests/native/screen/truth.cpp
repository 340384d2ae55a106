#include "screen/truth.hpp"

#include <map>

#include "app/caption.hpp"
#include "app/step_state.hpp"
#include "screen/page.hpp"
#include "search/floors.hpp"
#include "support/definitions.hpp"
#include "support/english.hpp"

namespace diskdepth::test {
namespace {

struct Counts {
  std::vector<int> weights;
  std::vector<std::vector<int>> disks;  ///< In the plane.
  std::array<int, 3> values{};          ///< For each measure.
};

/// Of one scene, counted as they are needed.
class Census {
 public:
  explicit Census(Scene scene) : scene(std::move(scene)), definitions_(this->scene.points) {}

  const Counts& of(Pair pair) {
    const auto [at, is_new] = counts_.try_emplace({pair.p, pair.q});
    Counts& counts = at->second;
    if (!is_new) return counts;
    const int n = count_of(scene.points);
    int diametral = 0;
    if (scene.polygon.empty()) {
      counts.disks = definitions_.disks(pair);
      for (const std::vector<int>& disk : counts.disks) counts.weights.push_back(count_of(disk));
      for (int x = 0; x < n; ++x)
        diametral +=
            static_cast<int>(x != pair.p && x != pair.q && definitions_.power(pair.p, pair.q, x) <= 0);
    } else {
      const Inspection seen = inspect(scene, pair);
      std::tie(counts.weights, diametral) = std::tie(seen.weights, seen.diametral);
    }
    const auto [least, most] = std::minmax_element(counts.weights.begin(), counts.weights.end());
    counts.values = {*least, std::min(*least, n - 2 - *most), diametral};
    return counts;
  }

  const Scene scene;

 private:
  Definitions definitions_;
  std::map<std::pair<int, int>, Counts> counts_;
};

struct Falsehood {
  std::string what;
};

void require(bool holds, const std::string& what) {
  if (!holds) throw Falsehood{what};
}

class Audit {
 public:
  Audit(const Figure& figure, Census& census)
      : figure_(figure), census_(census), state_(step_state_of(figure)) {
    const Scene& scene = census.scene;
    for (int q = 0; q < n_; ++q) {
      for (int p = 0; p < q; ++p) {
        const bool is_one_color =
            figure.question().bichromatic && !scene.colors.empty() && scene.colors[p] == scene.colors[q];
        if (scene.points[p] != scene.points[q] && !is_one_color) candidates_.push_back({p, q});
      }
    }
  }

  void check_phrase(const Phrase& phrase) {
    const std::string& key = phrase.key;
    const auto blank = [&](const char* name) { return static_cast<int>(phrase.blanks.at(name)); };
    const auto equals = [&](const char* name, int truth) {
      require(blank(name) == truth,
              key + " has " + name + " = " + std::to_string(blank(name)) + " for " + std::to_string(truth));
    };
    if (phrase.blanks.contains("others")) equals("others", n_ - 2);
    if (key.starts_with("claim.")) equals("count", value_of(shown()));
    if (key == "disk.holds" || key == "disk.parts" || key.starts_with("disk.stands-in"))
      equals("count", held());
    if (key.starts_with("disk.stands-in")) equals("least", value_of(shown()));
    if (key.starts_with("pair.optimal")) require(value_of(shown()) == optimum(), "a better pair exists");
    if (key.starts_with("sweep.")) check_crossing(phrase);
    if (!key.starts_with("step.")) return;
    if (key == "step.better" || key == "step.no-better" || key == "step.unmarked" || key == "step.answer" ||
        key.starts_with("step.draw") || key == "step.farthest-geodesic")
      equals("value", value_of(state_->step.pair));
    if (key == "step.diametral") equals("count", value_of(state_->step.pair));
    if (key == "step.better") require(blank("value") == state_->best, "the better pair is not the best");
    if (key == "step.no-better") equals("bar", state_->best);
    if (key == "step.refuted") require(optimum() < blank("bar"), "a pair reaches what was refuted");
    if (key == "step.halving")
      require(2 * blank("bar") - blank("low") - blank("high") == (blank("low") + blank("high")) % 2,
              "k is not halfway");
    if (key == "step.marked" || key.starts_with("step.all-marked")) equals("count", count_struck());
    if (key == "step.pruned" || key == "step.outside") check_witness(blank("most"), blank("count"));
    if (key == "step.turned-inside" || key == "step.turned-outside") {
      require(count_marks() < blank("bar"), "the circle has too many marks");
      for (const int q : {state_->step.pair.q, state_->step.third})
        require(value_of({state_->step.pair.p, q}) < blank("bar"), "a point on the rim reaches k");
    }
    if (key == "step.farthest") {
      require(count_marks() == blank("value"), "the cap's marks are not its value");
      require(blank("value") <= value_of(state_->step.pair), "a disk holds less than the cap");
    }
  }

  void check_code_and_table() {
    if (!state_) return;
    const Step& step = state_->step;
    if (figure_.playback().step() == nullptr) {
      const std::vector<int>& weights = census_.of(shown()).weights;
      int least = n_;
      for (int s = 0; s <= figure_.playback().index(); ++s)
        least = std::min(
            {least, weights[s], figure_.question().measure == Measure::balanced ? n_ - 2 - weights[s] : n_});
      return require(step.value == weights[figure_.playback().index()] && state_->best == least,
                     "the sweep's variables");
    }
    const Method method = figure_.question().method;
    const bool counts_caps = method == Method::convex && !figure_.is_geodesic();
    const bool is_cap = counts_caps && step.kind == StepKind::farthest;
    require(step.value < 0 || step.value == (is_cap ? count_marks() : value_of(step.pair)),
            "v is not the pair's value");
    require(state_->best <= optimum(), "best is above the optimum");
    if (method == Method::voronoi)
      require(step.low <= optimum() && (optimum() <= step.high || optimum() > half_ceiling(n_)),
              "the optimum is not between low and high");
    require(count_of(state_->cells) - std::count(state_->cells.begin(), state_->cells.end(), Cell::none) ==
                count_of(candidates_),
            "the table's size");
    for (const Pair pair : candidates_) {
      const int cell = table_index(pair);
      require(state_->values[cell] < 0 || state_->values[cell] == value_of(pair), "a cell's value");
      if (state_->cells[cell] == Cell::open || state_->values[cell] >= 0 || counts_caps) continue;
      const bool is_marking = method == Method::voronoi && step.kind != StepKind::answer;
      const int floor = figure_.playback().trace().steps[0].bar;
      const int most = method == Method::pivot ? floor - 1 : is_marking ? step.bar - 1 : state_->best;
      require(value_of(pair) <= most, "a struck pair could win");
    }
    const bool is_searched = figure_.wants_best() && figure_.inquiry().answer().state == Answer::State::done;
    if (step.kind == StepKind::answer && is_searched)
      require(step.pair == figure_.inquiry().answer().pair, "the steps end on another pair");
  }

 private:
  Pair shown() const { return figure_.shown()->pair(); }
  int value_of(Pair pair) { return census_.of(pair).values[static_cast<int>(figure_.question().measure)]; }
  int optimum() {
    int best = 0;
    for (const Pair pair : candidates_) best = std::max(best, value_of(pair));
    return best;
  }
  int count_struck() const {
    return static_cast<int>(std::count_if(state_->cells.begin(), state_->cells.end(),
                                          [](Cell cell) { return cell >= Cell::struck; }));
  }
  int count_marks() const {
    const std::vector<bool> marks = counted_disk_of(figure_).value().is_counted;
    return static_cast<int>(std::count(marks.begin(), marks.end(), true));
  }

  /// The other points in the disk on show. They must be just those that are drawn solid.
  int held() {
    const PairView::Moment& moment = figure_.moment();
    const Counts& counts = census_.of(shown());
    std::vector<int> solid;
    for (int x = 0; x < n_; ++x) {
      if (moment.inside[x]) solid.push_back(x);
    }
    require(counts.disks.empty() || solid == counts.disks[moment.segment], "other points are drawn solid");
    require(count_of(solid) == counts.weights[moment.segment], "another number of points is drawn solid");
    return counts.weights[moment.segment];
  }

  void check_crossing(const Phrase& phrase) {
    const std::vector<std::vector<int>>& disks = census_.of(shown()).disks;
    if (disks.empty() || !phrase.blanks.contains("point")) return;
    const int point = static_cast<int>(phrase.blanks.at("point"));
    const auto holds = [&](int segment) {
      return std::count(disks[segment].begin(), disks[segment].end(), point) > 0;
    };
    const int segment = figure_.playback().index();
    require(holds(segment) == (phrase.key == "sweep.enters") && holds(segment - 1) != holds(segment),
            "another point crosses");
  }

  void check_witness(int most, int struck) {
    require(count_marks() <= most, "the witness has more marks than its words allow");
    const std::vector<bool> marks = counted_disk_of(figure_).value().is_counted;
    for (const Pair pair : candidates_) {
      if (figure_.playback().trace().struck_at[table_index(pair)] != figure_.playback().index()) continue;
      --struck;
      require(marks[pair.p] && marks[pair.q], "the witness strikes a pair that is not marked");
    }
    require(struck == 0, "the witness strikes another number of pairs");
  }

  const Figure& figure_;
  Census& census_;
  const int n_ = figure_.size();
  const std::optional<StepState> state_;
  std::vector<Pair> candidates_;
};

}  // namespace

std::string find_false_number(const Figure& figure) {
  static std::optional<Census> census;
  const Scene scene = scene_to_solve(figure);
  if (!census || census->scene.points != scene.points || census->scene.polygon != scene.polygon ||
      census->scene.colors != scene.colors)
    census.emplace(scene);
  try {
    Audit audit(figure, *census);
    for (const Phrase& phrase : phrases_said([&] { describe(figure); })) audit.check_phrase(phrase);
    audit.check_code_and_table();
  } catch (const Falsehood& falsehood) {
    return falsehood.what + ", in: " + describe(figure).headline;
  }
  return "";
}

}  // namespace diskdepth::test
