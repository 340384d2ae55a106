#pragma once

#include "app/camera.hpp"
#include "app/editor.hpp"
#include "app/history.hpp"
#include "app/interaction.hpp"
#include "app/presentation.hpp"

namespace diskdepth {

/// One figure: its document, what the solvers have found for that, and what the reader is in the middle of.
/// Input gets a `Figure&`. Drawing gets a `const Figure&`, through which nothing can change.
class Figure {
 public:
  /// The figure as one value. Opening it gives the same picture and the same words.
  Document document() const;
  void open(const Document& document);

  const Editor& editor() const { return editor_; }
  const Inquiry& inquiry() const { return inquiry_; }
  const Choices& choices() const { return choices_; }
  const Presentation& presentation() const { return presentation_; }
  const Interaction& interaction() const { return interaction_; }
  const History& history() const { return history_; }
  const Camera& camera() const { return camera_; }
  const Playback& playback() const { return playback_; }
  Inquiry& change_inquiry() { return inquiry_; }
  /// The question changes by `ask`, and the pair by `pin`.
  Choices& change_choices() { return choices_; }
  Presentation& change_presentation() { return presentation_; }
  Interaction& change_interaction() { return interaction_; }
  History& change_history() { return history_; }
  Camera& change_camera() { return camera_; }

  const Scene& scene() const { return editor_.named()->scene; }
  const std::optional<Point>& projection() const { return editor_.named()->projection; }
  int size() const { return count_of(scene().points); }
  const Question& question() const { return choices_; }
  std::optional<double> slide() const { return slide_; }
  Rules rules() const;
  Layers layers() const;
  bool shows(Layer layer) const { return layers().contains(layer); }
  bool needs_a_pair() const;
  bool is_fixed(int point) const {
    return std::count(choices_.fixed.begin(), choices_.fixed.end(), point) > 0;
  }
  /// Whether its author has said what the reader may do, and has given them no panel to do more.
  bool is_guided() const { return choices_.allow && presentation_.controls != Controls::full; }
  bool may_move(int point) const { return rules().move && !is_fixed(point); }

  bool is_geodesic() const { return editor_.room() != nullptr && !question().straight; }
  /// To each point. Empty if `x` is beyond the walls.
  std::vector<double> distances_from(Point x) const;
  /// The pair on show: the step's, the reader's or the method's. Null when there is none.
  const PairView* shown() const;
  std::optional<Pair> shown_pair() const {
    return shown() != nullptr ? std::optional(shown()->pair()) : std::nullopt;
  }
  /// 0 or 1 for the ends of that pair, which are called p and q, and else -1. An exercise keeps their
  /// numbers, since its feedback and its sheets use those.
  int lettered_end(int point) const;
  const std::vector<std::optional<MarkShape>>& mark_shapes() const {
    return editor_.mark_shapes(shown_pair(), is_geodesic());
  }
  /// The shown pair's disk. Requires `shown()`.
  const PairView::Moment& moment() const;
  /// Whether that disk is drawn. A probe or a step with a disk of its own takes its place.
  bool shows_disk() const;
  /// Whether the reader has gone from a disk that stood in to the one that it stood for.
  bool is_at_hidden_emptiest() const;
  bool wants_best() const { return rules().best && needs_a_pair(); }
  /// The steps of `best` lead to the pair on show, so they are recorded once that is known.
  bool wants_trace() const;
  /// The detail of the map that helps at this scale: 0 for none, 1 for coarse and 2 for fine.
  int wanted_map() const;
  /// The order of the diagram to draw, or 0.
  int wanted_order() const;
  /// That order and those that are drawn with it.
  std::vector<int> drawn_orders() const;
  /// Those, and order 1 for the Delaunay edges.
  std::vector<int> wanted_orders() const;
  bool has_current_diagram() const {
    return inquiry_.has_diagram(wanted_order()) && inquiry_.diagram().order == wanted_order();
  }
  /// The pairs of depth 0, if their layer is shown. During a drag they may be those of a moment ago.
  std::vector<Pair> delaunay_pairs() const;

  Edit start_edit() const { return {*editor_.named(), choices_.pair, choices_.fixed}; }
  /// Makes an edit, unless it breaks the polygon or leaves a point outside: then the interaction holds the
  /// rejection.
  bool edit(Edit next);
  /// As `edit`, for another scene altogether. It frames the bulk of the points.
  bool load(Edit next);
  /// Gives the same points other labels and marks. What the solvers have found stays.
  void annotate(std::optional<std::vector<int>> ids, std::optional<std::vector<Mark>> marks, bool by_reader);
  /// The reader has done something to the figure, which was `before`. That ends its autoplay.
  void note_reader(const Document& before);
  /// Whether the figure is no longer as its author wrote it.
  bool is_changed() const {
    return authored_ && !(document().scene == authored_->scene && document().view == authored_->view);
  }
  /// Goes back to that.
  void reset();
  /// The figure as it is now counts as the author's.
  void adopt() { authored_.reset(); }
  void undo();
  void redo();

  /// Shows everything.
  void fit();
  /// Until somebody moves the camera or a point, brings the shown pair into the view.
  void frame();
  void look_at(const Region& region);

  void ask(const Question& question);
  /// Asks the same again, as after a stop.
  void restart();
  void prefer(std::optional<Pair> tie);
  void pin(std::optional<Pair> pair);
  void slide_to(std::optional<double> slide) { slide_ = slide; }

  void start_playback(Playback::Subject subject);
  /// The step-through that was last open, unless the page has said that there is to be none.
  void reopen_playback();
  void forget_playback();
  /// The step that it moves to is brought into view.
  Playback& change_playback();
  void receive(Trace trace) { playback_.receive(std::move(trace)); }
  /// Brings the playback up to date with the shown pair, and moves it on.
  void pass_time(double seconds);

 private:
  double largest_disk_in_sight() const;
  Box with_additions(Box box) const;
  void follow_scene();
  void go_to(const Document& other);
  void reveal_step();

  Editor editor_;
  Choices choices_;
  Inquiry inquiry_;
  Playback playback_;
  Camera camera_;
  std::optional<double> slide_;
  Presentation presentation_;
  Interaction interaction_;
  History history_;
  std::optional<Document> authored_;  ///< Only once the reader has acted.
  Playback::Subject last_subject_ = Playback::Subject::none;
  bool is_framed_ = false;
  bool is_step_unseen_ = false;
};

}  // namespace diskdepth
