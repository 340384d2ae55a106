// What JavaScript may ask of one figure's screen.
#pragma once

#include "app/caption.hpp"
#include "app/keys.hpp"
#include "app/step_state.hpp"
#include "bindings/shared_records.hpp"
#include "ui/screen.hpp"

namespace diskdepth::js {

RECORD(Box, FIELD(low), FIELD(high));
RECORD(Palette, FIELD(canvas), FIELD(background), FIELD(ink), FIELD(pair), FIELD(disk), FIELD(highlight),
       FIELD(red), FIELD(blue));
RECORD(Rules, FIELD(move), FIELD(add), FIELD(pick), FIELD(slide), FIELD(settings), FIELD(best), FIELD(disk),
       FIELD(values), FIELD(neutral), FIELD(extras));
RECORD(Atlas, FIELD(projection), FIELD(land), FIELD(lines));
RECORD(Control, FIELD(id), FIELD(role), FIELD(label), FIELD(value), FIELD(least), FIELD(most), FIELD(enabled),
       FIELD(place));
RECORD(KeyHelp, FIELD(keys), FIELD(needs_control), FIELD(meaning));
RECORD(Input, FIELD(kind), FIELD(id), FIELD(at), FIELD(touch), FIELD(shift), FIELD(control), FIELD(secondary),
       FIELD(lingered), FIELD(pixels), FIELD(key), FIELD(value));
RECORD(Answer, FIELD(state), FIELD(pair), FIELD(optimal), FIELD(failure));
RECORD(Comparison, FIELD(method), FIELD(value), FIELD(floor), FIELD(milliseconds), FIELD(refusal));
RECORD(Picture::Area, FIELD(outline), FIELD(color));
TABLE(Picture::Round, FIELD(x), FIELD(y), FIELD(inward_x), FIELD(inward_y), FIELD(curvature), FIELD(width),
      FIELD(dash), FIELD(fill), FIELD(stroke));
TABLE(Picture::Line, FIELD(x0), FIELD(y0), FIELD(x1), FIELD(y1), FIELD(width), FIELD(dash), FIELD(color));
TABLE(Picture::Dot, FIELD(x), FIELD(y), FIELD(radius), FIELD(width), FIELD(shape), FIELD(fill),
      FIELD(stroke));
TABLE(Specks::Speck, FIELD(x), FIELD(y), FIELD(color));
RECORD(Picture::Label, FIELD(at), FIELD(point), FIELD(strong), FIELD(end));
RECORD(Picture::Note, FIELD(at), FIELD(align), FIELD(text), FIELD(is_anchored));
TABLE(Picture::Tag, FIELD(x), FIELD(y), FIELD(side_x), FIELD(side_y), FIELD(id), FIELD(count), FIELD(length),
      FIELD(color));
RECORD(Picture::CoatEnd, FIELD(coat), FIELD(areas), FIELD(rounds), FIELD(lines), FIELD(dots));
RECORD(Pigment, FIELD(hue), FIELD(fixed));
RECORD(Mark::Anchor, FIELD(kind), FIELD(point), FIELD(at));
RECORD(Mark, FIELD(type), FIELD(of), FIELD(slide), FIELD(color), FIELD(fill), FIELD(opacity), FIELD(width),
       FIELD(dash), FIELD(arrow), FIELD(id), FIELD(label_size), FIELD(side), FIELD(quotes_count));

struct Loading {
  Scene scene;
  int first_id = -1;   ///< Point i gets the id `first_id + i`; with -1 none gets one.
  bool fresh = false;  ///< Forget the history.
  bool fit = true;
  std::optional<Point> projection;
  std::vector<Mark> marks;
};
RECORD(Loading, FIELD(scene), FIELD(first_id), FIELD(fresh), FIELD(fit), FIELD(projection), FIELD(marks));

/// Only what is given changes.
struct Annotation {
  std::optional<std::vector<int>> ids;  ///< One for each point.
  std::optional<std::vector<Mark>> marks;
  bool by_reader = false;  ///< Then it can be undone.
  bool amends = false;     ///< It shares the last one's undo, as the letters of a word do.
};
RECORD(Annotation, FIELD(ids), FIELD(marks), FIELD(by_reader), FIELD(amends));

/// What an edit can change of a mark.
struct AnchoredMark : Mark {};
RECORD(AnchoredMark, FIELD(id), FIELD(of));

struct Contents {
  Scene scene;
  std::vector<int> ids;
  std::vector<int> selected;
  std::vector<Pair> links;
};
RECORD(Contents, FIELD(scene), FIELD(ids), FIELD(selected), FIELD(links));

RECORD(Region, FIELD(center), FIELD(half_size));
RECORD(View, FIELD(measure), FIELD(method), FIELD(bichromatic), FIELD(straight), FIELD(order),
       FIELD(matching), FIELD(pair), FIELD(slide), FIELD(camera), FIELD(tie), FIELD(show), FIELD(hide),
       FIELD(steps), FIELD(step), FIELD(allow), FIELD(fixed), FIELD(autoplay), FIELD(more_orders));

/// Only what is given changes, in this order.
struct Settings {
  std::optional<Point> size;
  double pixel_ratio = 1;  ///< Goes with `size`.
  std::optional<Palette> palette;
  std::optional<Rules> rules;
  std::optional<std::optional<Layers>> show;
  std::optional<Layers> hide;
  std::optional<std::optional<EnumSet<Action>>> allow;
  std::optional<std::vector<int>> fixed;
  std::optional<bool> autoplay;
  std::optional<Controls> controls;
  std::optional<bool> zoom;
  std::optional<bool> calm;
  std::optional<Tool> tool;
  std::optional<Measure> measure;
  std::optional<Method> method;
  std::optional<bool> bichromatic;
  std::optional<bool> straight;
  std::optional<int> order;
  std::vector<int> more_orders;  ///< Goes with `order`.
  std::optional<bool> matching;
  std::optional<std::optional<Pair>> tie;
  std::optional<std::optional<Pair>> pair;  ///< It closes a step-through, and ends a slide.
  std::optional<Playback::Subject> steps;
  std::optional<std::optional<double>> slide;
  std::optional<int> step;  ///< It opens the last step-through again, as does `chapter`.
  std::optional<int> chapter;
  std::optional<std::vector<Mark>> callouts;
  std::optional<std::vector<int>> selected;
  std::optional<std::vector<Pair>> links;
  std::optional<Region> camera;
  bool by_reader = false;  ///< Then `pair` and `slide` obey the rules, and the change can be undone.
};
RECORD(Settings, FIELD(size), FIELD(pixel_ratio), FIELD(palette), FIELD(rules), FIELD(show), FIELD(hide),
       FIELD(allow), FIELD(fixed), FIELD(autoplay), FIELD(more_orders), FIELD(tie), FIELD(controls),
       FIELD(zoom), FIELD(calm), FIELD(tool), FIELD(measure), FIELD(method), FIELD(bichromatic),
       FIELD(straight), FIELD(order), FIELD(matching), FIELD(pair), FIELD(slide), FIELD(steps), FIELD(step),
       FIELD(chapter), FIELD(callouts), FIELD(selected), FIELD(links), FIELD(camera), FIELD(by_reader));

/// What the solvers have found, for the current revision.
struct Delivery {
  std::optional<Progress> progress;
  std::optional<Answer> answer;
  std::vector<DrawnDiagram> diagrams;  ///< Of all the wanted orders, or none.
  std::optional<Trace> trace;
  std::optional<Histogram> histogram;
  std::optional<Comparison> comparison;
  std::optional<Atlas> atlas;
};
RECORD(Delivery, FIELD(progress), FIELD(answer), FIELD(diagrams), FIELD(trace), FIELD(histogram),
       FIELD(comparison), FIELD(atlas));

/// Where the figure stands, and what it wants from the solvers and from the next frame.
struct Status {
  int revision = 0;
  int scene_revision = 0;
  int size = 0;
  View view;
  Layers layers;  ///< Those that are drawn.
  double least_height = 0;
  bool is_narrow = false;
  bool wants_answer = false;
  std::vector<int> wanted_orders;
  bool wants_trace = false;
  bool wants_studies = false;
  std::optional<Point> projection;
  int wanted_map = 0;
  int steps = 0;
  int chapter = 0;
  int chapters = 0;
  std::optional<int> count;     ///< Of the disk on show.
  std::optional<double> slide;  ///< Of that disk, whether or not the reader chose it.
  bool playing = false;
  bool looping = false;
  bool held = false;
  bool changed = false;  ///< From what its author wrote.
  bool offers_reset = false;
  int pointed_at = -1;
  std::optional<Pair> pointed_pair;
  Tool tool = Tool::move;
  std::vector<Mark::Anchor> anchors;  ///< Of a mark in the making.
  std::string cursor;
};
RECORD(Status, FIELD(revision), FIELD(scene_revision), FIELD(size), FIELD(view), FIELD(wants_answer),
       FIELD(layers), FIELD(least_height), FIELD(is_narrow), FIELD(wanted_orders), FIELD(wants_trace),
       FIELD(wants_studies), FIELD(projection), FIELD(wanted_map), FIELD(steps), FIELD(chapter),
       FIELD(chapters), FIELD(count), FIELD(slide), FIELD(playing), FIELD(looping), FIELD(held),
       FIELD(changed), FIELD(offers_reset), FIELD(pointed_at), FIELD(pointed_pair), FIELD(tool),
       FIELD(anchors), FIELD(cursor));

RECORD(Caption, FIELD(headline), FIELD(detail), FIELD(offer), FIELD(choice), FIELD(is_trouble));

/// What the page adds to a frame itself.
struct Overlay {
  Box viewport;
  std::vector<Picture::Label> labels;
  std::vector<Picture::Note> notes;
  std::vector<Picture::Tag> tags;
};
RECORD(Overlay, FIELD(viewport), FIELD(labels), FIELD(notes), FIELD(tags));

/// A picture for those who draw it without GL, with its specks at their pixels.
struct FlatPicture : Overlay {
  std::vector<Picture::Area> areas;
  std::vector<Picture::Round> rounds;
  std::vector<Specks::Speck> specks;
  double speck_radius = 0;
  std::vector<Picture::Line> lines;
  std::vector<Picture::Dot> dots;
  std::vector<Picture::CoatEnd> coats;
  std::vector<Point> points;  ///< The scene's, in pixels, unless there are very many.
  std::optional<Pair> pair;
};
RECORD(FlatPicture, FIELD(viewport), FIELD(labels), FIELD(notes), FIELD(tags), FIELD(coats), FIELD(points),
       FIELD(pair), FIELD(areas), FIELD(rounds), FIELD(specks), FIELD(speck_radius), FIELD(lines),
       FIELD(dots));

struct PanelCorner {
  float x, y, u, v;
  Rgba color;
};
TABLE(PanelCorner, FIELD(x), FIELD(y), FIELD(u), FIELD(v), FIELD(color));

struct PanelBatch {
  Box clip;
  std::vector<PanelCorner> corners;  ///< Three for each triangle.
};
RECORD(PanelBatch, FIELD(clip), FIELD(corners));

/// The panels for those who draw them without GL.
struct PanelMesh {
  std::vector<PanelBatch> batches;
  int atlas_revision = 0;
  int atlas_width = 0;
  std::vector<std::uint8_t> atlas;  ///< Opacities; empty when the caller has this revision.
};
RECORD(PanelMesh, FIELD(batches), FIELD(atlas_revision), FIELD(atlas_width), FIELD(atlas));

/// The shown pair, and 1 for each point in its disk.
struct Members {
  Pair pair;
  std::vector<std::uint8_t> inside;
};
RECORD(Members, FIELD(pair), FIELD(inside));

/// What is on the screen, for a page's own code.
struct Shown {
  Pair pair;
  int value = 0;
  std::optional<Disk> disk;
  std::vector<int> inside;
};
RECORD(Shown, FIELD(pair), FIELD(value), FIELD(disk), FIELD(inside));

inline constexpr int kMostForBand = 2000;

/// What the aids beside a figure draw from: a `StepState`, the shown pair's sweep, and what the reader points
/// at.
struct AidData {
  bool geodesic = false;
  bool strikes_pairs = false;
  std::optional<ShownStep> step;
  CodeLine line = CodeLine::start;
  int best = -1;
  std::vector<Cell> cells;
  std::vector<int> values;

  std::optional<Pair> pair;
  std::vector<int> weights;   ///< Empty for more than `kMostForBand` points.
  std::vector<int> crossers;  ///< For each cut between two weights, a point that crosses the rim there.
  int segment = 0;
  bool leftward = false;
  std::optional<Disk> disk;

  int hovered = -1;
  std::optional<Pair> probed;
  std::vector<Pair> delaunay;
};
RECORD(AidData, FIELD(geodesic), FIELD(strikes_pairs), FIELD(step), FIELD(line), FIELD(best), FIELD(cells),
       FIELD(values), FIELD(pair), FIELD(weights), FIELD(crossers), FIELD(segment), FIELD(leftward),
       FIELD(disk), FIELD(hovered), FIELD(probed), FIELD(delaunay));

struct Glide {
  double from = 0;
  double to = 0;
  double share = 0;
};
RECORD(Glide, FIELD(from), FIELD(to), FIELD(share));

namespace screen {

/// Refuses, and changes nothing, if the polygon is not simple or leaves a point outside.
Nothing load(Screen& screen, Loading loading);
Nothing annotate(Screen& screen, Annotation annotation);
/// Back to the figure as its author wrote it. Undo takes that back.
Nothing reset(Screen& screen, Nothing nothing);
Nothing set(Screen& screen, const Settings& settings);
/// Whether the figure claims the input.
bool input(Screen& screen, const Input& input);
Nothing receive(Screen& screen, Delivery delivery);
/// Lets the seconds pass, and draws.
Overlay draw(Screen& screen, double seconds);
std::vector<Control> controls(Screen& screen, Nothing nothing);

Status status(const Screen& screen, Nothing nothing);
Contents contents(const Screen& screen, Nothing nothing);
std::vector<KeyHelp> keys(const Screen& screen, Nothing nothing);
/// The slide that is this share of the way, for a disk that moves evenly.
double glide(const Screen& screen, Glide glide);
Caption caption(const Screen& screen, Nothing nothing);
std::vector<AnchoredMark> marks(const Screen& screen, Nothing nothing);
FlatPicture picture(const Screen& screen, Nothing nothing);
std::optional<Shown> shown(const Screen& screen, Nothing nothing);
PanelMesh panels(const Screen& screen, int known_atlas_revision);
std::optional<Members> members(const Screen& screen, Nothing nothing);
AidData aid_data(const Screen& screen, Nothing nothing);
Point place(const Screen& screen, Point in_scene);
Point position(const Screen& screen, Point pixel);

}  // namespace screen

#define DISKDEPTH_SCREEN_CALLS(CALL)                                                                        \
  CALL(load), CALL(set), CALL(input), CALL(receive), CALL(draw), CALL(status), CALL(contents),              \
      CALL(controls), CALL(caption), CALL(marks), CALL(panels), CALL(members), CALL(aid_data), CALL(place), \
      CALL(position), CALL(annotate), CALL(reset), CALL(picture), CALL(shown), CALL(keys), CALL(glide)

}  // namespace diskdepth::js
