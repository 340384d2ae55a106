#pragma once

#include <string>

#include "api/method_table.hpp"
#include "search/sampling.hpp"
#include "search/stroke.hpp"

namespace diskdepth {

/// What the solvers are asked.
struct Question {
  Measure measure = Measure::depth;
  Method method = Method::best;
  bool bichromatic = false;
  bool straight = false;  ///< Ignore the walls.

  friend bool operator==(const Question&, const Question&) = default;
};

inline std::optional<Obstacle> obstacle_to(Method method, const Question& question, bool geodesic) {
  return obstacle_to(method, question.measure, question.bichromatic, geodesic);
}

/// Whether the method works by ruling pairs out, so that a table of them shows its progress.
inline bool strikes_pairs(Method method) {
  return method == Method::best || method == Method::brute || method == Method::voronoi ||
         method == Method::pivot;
}

struct Answer {
  enum class State : std::uint8_t { searching, done, stopped, failed };

  State state = State::searching;
  std::optional<Pair> pair;  ///< While searching, the best so far, or else the answer before the edit.
  bool optimal = false;
  std::optional<Progress> progress;
  std::string failure;
};

struct Comparison {
  Method method = Method::best;
  int value = 0;
  std::optional<int> floor;
  double milliseconds = 0;
  std::string refusal;
};

/// What the solvers have found for the current scene and question.
class Inquiry {
 public:
  /// Changes whenever what was found goes stale.
  int revision() const { return revision_; }
  const Answer& answer() const { return answer_; }
  /// The first of the diagrams last received, which may be stale.
  const DrawnDiagram& diagram() const { return diagrams_[0]; }
  /// Or null.
  const DrawnDiagram* diagram_of(int order) const {
    const auto found = std::find_if(diagrams_.begin(), diagrams_.end(),
                                    [&](const DrawnDiagram& one) { return one.order == order; });
    return found == diagrams_.end() ? nullptr : &*found;
  }
  bool has_diagram(int order) const { return diagram_revision_ == revision_ && diagram_of(order) != nullptr; }
  const std::optional<Histogram>& histogram() const { return histogram_; }
  const std::vector<Comparison>& comparison() const { return comparison_; }

  /// Starts afresh. The last pair and diagram stay on show until the next ones come.
  void restart() {
    ++revision_;
    answer_ = {.pair = answer_.pair};
    histogram_.reset();
    comparison_.clear();
  }
  /// The pair that the next search starts from.
  void prefer(std::optional<Pair> pair) { answer_.pair = pair; }
  void forget_diagram() { diagrams_ = {DrawnDiagram{}}; }
  void stop() { answer_.state = Answer::State::stopped; }

  void receive(const Progress& progress) {
    answer_.progress = progress;
    if (progress.pair) answer_.pair = progress.pair;
  }
  void receive(Answer answer) { answer_ = std::move(answer); }
  /// Requires at least one.
  void receive(std::vector<DrawnDiagram> diagrams) {
    diagrams_ = std::move(diagrams);
    diagram_revision_ = revision_;
  }
  void receive(Histogram histogram) { histogram_ = std::move(histogram); }
  /// Rows come in the order of the methods, and may start again.
  void receive(Comparison row) {
    comparison_.resize(static_cast<int>(row.method));
    comparison_.push_back(std::move(row));
  }

 private:
  int revision_ = 0;
  Answer answer_;
  std::vector<DrawnDiagram> diagrams_{DrawnDiagram{}};
  int diagram_revision_ = -1;
  std::optional<Histogram> histogram_;
  std::vector<Comparison> comparison_;
};

}  // namespace diskdepth
