#pragma once

#include "app/editor.hpp"
#include "app/hand.hpp"
#include "app/inquiry.hpp"
#include "app/view.hpp"

namespace diskdepth {

/// All the state of one figure, in four parts. This class holds only what concerns several of them.
/// Input gets a `Figure&`. Drawing gets a `const Figure&`, through which nothing can change.
class Figure {
 public:
  const Editor& editor() const { return editor_; }
  const Inquiry& inquiry() const { return inquiry_; }
  const View& view() const { return view_; }
  const Hand& hand() const { return hand_; }
  Inquiry& change_inquiry() { return inquiry_; }
  View& change_view() { return view_; }
  Hand& change_hand() { return hand_; }

  const Document& document() const { return editor_.document(); }
  const Scene& scene() const { return document().scene; }
  const Question& question() const { return inquiry_.question(); }
  const Rules& rules() const { return view_.rules; }
  const Layers& layers() const { return view_.layers; }
  const Camera& camera() const { return view_.camera; }
  const Playback& playback() const { return view_.playback; }

  bool is_geodesic() const { return editor_.room() != nullptr && !question().straight; }
  /// The pair on show: the step's, the reader's or the method's. Null when there is none.
  const PairView* shown() const;
  /// Its disk. Requires `shown()`.
  const PairView::Moment& moment() const;
  /// Whether that disk is drawn. A probe or a step with a disk of its own takes its place.
  bool shows_disk() const;
  /// Whether the reader has gone from a disk that stood in to the one that it stood for.
  bool is_at_hidden_emptiest() const;
  bool wants_best() const { return rules().best && layers().need_a_pair(); }
  /// The detail of the map that helps at this scale: 0 for none, 1 for coarse and 2 for fine.
  int wanted_map() const;
  /// The order of the diagram to draw, or 0.
  int wanted_order() const;
  bool has_current_diagram() const { return inquiry_.has_diagram(wanted_order()); }

  /// Makes an edit, unless it breaks the polygon or leaves a point outside: then the hand holds the
  /// rejection. The steps of one drag share an undo by passing `undoable` for the first only.
  bool edit(Document next, bool undoable = true);
  /// As `edit`, and frames the bulk of the points.
  bool load(Document next, bool undoable = true);
  void undo();
  void redo();
  void forget_history() { editor_.forget_history(); }
  /// Shows everything.
  void fit();
  /// While the view `is_framed`, brings the shown pair into it.
  void frame();

  void ask(const Question& question);
  /// Asks the same again, as after a stop.
  void restart() { start_inquiry(question()); }
  void pin(std::optional<Pair> pair);
  void start_playback(Playback::Subject subject);
  /// Brings the playback up to date with the shown pair, and moves it on.
  void pass_time(double seconds);

 private:
  double largest_disk_in_sight() const;
  void follow_document();
  void start_inquiry(const Question& question);

  Editor editor_;
  Inquiry inquiry_;
  View view_;
  Hand hand_;
};

}  // namespace diskdepth
