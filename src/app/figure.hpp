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
  const Camera& camera() const { return view_.camera; }
  const Playback& playback() const { return view_.playback; }

  bool is_geodesic() const { return editor_.room() != nullptr && !question().straight; }
  /// The pair on show: the step's, the reader's or the method's. Null when there is none.
  const PairView* shown() const;
  /// Its disk. Requires `shown()`.
  const PairView::Moment& moment() const;
  /// The order of the diagram to draw, or 0.
  int wanted_order() const;
  bool has_current_diagram() const { return inquiry_.has_diagram(wanted_order()); }

  /// Makes an edit, unless it breaks the polygon or leaves a point outside: then the hand holds the
  /// rejection. The steps of one drag share an undo by passing `undoable` for the first only.
  bool edit(Document next, bool undoable = true);
  /// As `edit`, and fits the view.
  bool load(Document next, bool undoable = true);
  void undo();
  void redo();
  void forget_history() { editor_.forget_history(); }
  void fit();

  void ask(const Question& question);
  /// Asks the same again, as after a stop.
  void restart() { start_inquiry(question()); }
  void pin(std::optional<Pair> pair);
  void start_playback(Playback::Subject subject);
  /// Brings the playback up to date with the shown pair, and moves it on.
  void pass_time(double seconds);

 private:
  void follow_document();
  void start_inquiry(const Question& question);

  Editor editor_;
  Inquiry inquiry_;
  View view_;
  Hand hand_;
};

}  // namespace diskdepth
