#pragma once

#include <memory>
#include <string>

#include "app/camera.hpp"
#include "app/document.hpp"
#include "app/pair_view.hpp"
#include "app/playback.hpp"
#include "plane/plane.hpp"
#include "search/sampling.hpp"
#include "search/stroke.hpp"

namespace diskdepth {

enum class Controls : std::uint8_t { none, minimal, full };
enum class Tool : std::uint8_t { move, pair, erase, color, draw, link, select };

/// What the solvers are asked.
struct Question {
  Measure measure = Measure::depth;
  Method method = Method::best;
  bool bichromatic = false;
  bool straight = false;  ///< Ignore the walls.

  friend bool operator==(const Question&, const Question&) = default;
};

/// What the reader may do and see. An exercise narrows it.
struct Rules {
  bool move = true;
  bool add = true;  ///< And delete, and edit the walls.
  bool pick = true;
  bool slide = true;
  bool settings = true;
  bool best = true;      ///< The method's pair.
  bool disk = true;      ///< The shown pair's bisector and disk.
  bool values = true;    ///< Its value, and the weights of the other disks.
  bool neutral = false;  ///< Until it slides, the disk is the diametral one, which gives no depth away.
};

/// The solver's answer to the current scene and question.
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

/// What else the solvers have found. Each result is current only for the revision that it was computed for.
struct Findings {
  std::vector<Stroke> diagram;
  int diagram_order = 0;
  int diagram_revision = -1;
  std::string diagram_refusal;
  std::optional<Histogram> histogram;
  std::vector<Comparison> comparison;
};

/// A disk that the pointer asks about: a cell's k sites, or an edge's pair.
struct Probe {
  std::vector<int> sites;
  std::optional<Pair> pair;
  Disk disk;
  std::vector<OutlinePiece> outline;
};

/// An edit that was not made, shown in its place with the reason.
struct Rejection {
  std::vector<Point> polygon;
  std::vector<Point> outside;
  std::string reason;
};

/// All the state of one figure. Input changes it; drawing only reads it.
class Figure {
 public:
  const Document& document() const { return document_; }
  const Scene& scene() const { return document_.scene; }
  const Question& question() const { return question_; }
  /// Changes with the scene.
  int scene_revision() const { return scene_revision_; }
  /// Changes with the scene or the question: whenever the solvers' results go stale.
  int revision() const { return revision_; }

  /// Makes an edit, unless it breaks the polygon or leaves a point outside: then `rejection` says why.
  /// The steps of one drag share an undo by passing `undoable` for the first only.
  bool edit(Document next, bool undoable = true);
  /// As `edit`, and fits the view.
  bool load(Document next, bool undoable = true);
  void undo();
  void redo();
  const History& history() const { return history_; }
  void forget_history() { history_ = {}; }
  void fit();

  void ask(const Question& question);
  /// Asks the same again, after a stop.
  void restart() { invalidate(); }
  void pin(std::optional<Pair> pair);
  void start_playback(Playback::Subject subject);
  /// Brings the playback up to date with the shown pair, and moves it on.
  void pass_time(double seconds);

  /// The polygon, prepared, even while distances ignore it.
  Room* room() const { return room_.get(); }
  bool is_geodesic() const { return room_ && !question_.straight; }
  bool has_pairs() const { return has_pairs_; }
  /// The pair on show: the step's, the reader's or the method's. Null when there is none.
  PairView* shown() const;
  /// Its disk. Requires `shown()`.
  const PairView::Moment& moment() const;
  /// The order of the diagram to draw, or 0.
  int wanted_order() const;
  bool has_current_diagram() const {
    return findings.diagram_revision == revision_ && findings.diagram_order == wanted_order();
  }

  Camera camera;
  Rules rules;
  Controls controls = Controls::minimal;
  Tool tool = Tool::move;
  int order = 0;
  std::optional<double> slide;
  bool show_matching = false;
  bool zooming = false;  ///< The wheel and swipes belong to the figure, not to the page.
  bool calm = false;     ///< Nothing plays until the reader presses Play.
  bool wants_studies = false;

  Answer answer;
  Findings findings;
  Playback playback;

  int chosen = -1;         ///< The point that keys act on.
  int chosen_vertex = -1;  ///< Or the polygon's vertex.
  int hovered = -1;
  int first_pick = -1;  ///< Of a pair or a link in the making.
  std::vector<int> selected;
  std::vector<Pair> links;
  std::vector<Point> draft;  ///< A polygon being drawn.
  std::optional<Probe> probe;
  std::optional<Rejection> rejection;
  std::string notice;  ///< What a key just did, for those who cannot see it.

 private:
  void adopt_document(std::unique_ptr<Room>&& room);
  void invalidate();
  Setting& setting() const;

  Document document_;
  History history_;
  Question question_;
  int scene_revision_ = 0;
  int revision_ = 0;
  bool has_pairs_ = false;
  std::unique_ptr<Room> room_;
  mutable std::unique_ptr<Plane> plane_;
  mutable std::optional<PairView> shown_;
};

/// Whether the method answers the question in this setting.
bool applies(Method method, const Question& question, bool geodesic);

/// The question with a method that applies: its own if it does, else `best`.
Question with_fitting_method(Question question, bool geodesic);

}  // namespace diskdepth
