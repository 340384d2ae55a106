#include "app/commands.hpp"

#include "app/caption.hpp"
#include "app/generators.hpp"
#include "app/wording.hpp"
#include "geometry/selection.hpp"

namespace diskdepth {
namespace {

template <class Change>
bool edit_with(Figure& figure, bool allowed, const Change& change) {
  if (!allowed) return false;
  Edit next = figure.start_edit();
  change(next);
  const bool was_geodesic = figure.is_geodesic();
  if (!figure.edit(std::move(next))) return false;
  if (figure.is_geodesic() != was_geodesic) ask_fittingly(figure, figure.question());
  return true;
}

void replace_scene(Figure& figure, std::vector<Point> points, std::vector<Point> polygon, int seed) {
  Edit next;
  next.replace_points(std::move(points));
  if (!polygon.empty() && polygon == figure.scene().polygon) next.projection = figure.projection();
  next.scene.polygon = std::move(polygon);
  if (figure.question().bichromatic) next.scene.colors = generate_colors(next.size(), seed);
  if (figure.rules().add && figure.load(std::move(next))) ask_fittingly(figure, figure.question());
}

}  // namespace

void ask_fittingly(Figure& figure, Question question) {
  const bool geodesic = figure.editor().room() != nullptr && !question.straight;
  if (const std::optional<Obstacle> obstacle = obstacle_to(question.method, question, geodesic)) {
    figure.change_interaction().set_notice(describe(question.method, *obstacle) + " " +
                                           say("notice.fallback"));
    question.method = Method::best;
  }
  figure.ask(question);
}

void add_point(Figure& figure, Point at) {
  const std::vector<Color>& colors = figure.scene().colors;
  const bool reds_lead = 2 * std::count(colors.begin(), colors.end(), Color::red) > count_of(colors);
  const bool is_colored = !colors.empty() || (figure.question().bichromatic && figure.size() == 0);
  const std::optional<Color> color =
      is_colored ? std::optional(reds_lead ? Color::blue : Color::red) : std::nullopt;
  if (edit_with(figure, figure.rules().add && is_finite(at), [&](Edit& d) { d.add_point(at, color); }))
    figure.change_interaction().choose(figure.size() - 1);
}

void remove_point(Figure& figure, int point) {
  if (edit_with(figure, figure.rules().add && !figure.is_fixed(point),
                [&](Edit& d) { d.remove_point(point); }))
    figure.change_interaction().choose(-1);
}

bool move_point(Figure& figure, int point, Point to) {
  return edit_with(figure, figure.may_move(point) && is_finite(to),
                   [&](Edit& d) { d.scene.points[point] = to; });
}

void flip_color(Figure& figure, int point) {
  edit_with(figure, figure.rules().add, [&](Edit& d) {
    d.scene.colors.resize(d.size(), Color::red);
    d.scene.colors[point] = d.scene.colors[point] == Color::red ? Color::blue : Color::red;
  });
}

void set_bichromatic(Figure& figure, bool on) {
  if (!figure.rules().settings) return;
  const bool needs_colors = on && figure.scene().colors.empty() && figure.size() > 0;
  if (needs_colors && !figure.rules().add) return;
  edit_with(figure, needs_colors, [](Edit& d) { d.scene.colors = generate_colors(d.size(), 1); });
  Question question = figure.question();
  question.bichromatic = on;
  ask_fittingly(figure, question);
}

void set_order(Figure& figure, int order) {
  figure.change_choices().order = order;
  figure.change_choices().more_orders.clear();
}

void switch_layer(Figure& figure, Layer layer, bool on) {
  Choices& choices = figure.change_choices();
  choices.hide = choices.hide.without({layer});
  if (figure.shows(layer) == on) return;
  const Layers asked = choices.show.value_or(kUsualLayers);
  if (on) {
    choices.show = asked.with({layer});
    // These disks are drawn from the bisector.
    if (layer == Layer::family) switch_layer(figure, Layer::bisector, true);
  } else if (!kUsualLayers.contains(layer)) {
    choices.show = asked.without({layer});
  }
  if (choices.show == kUsualLayers) choices.show.reset();
  if (!on && figure.shows(layer)) choices.hide.insert(layer);
}

void pick(Figure& figure, int point) {
  Interaction& interaction = figure.change_interaction();
  if (interaction.tool() == Tool::mark) return interaction.toggle_anchor({.point = point});
  if (interaction.tool() == Tool::select) return interaction.toggle_selected(point);
  if (!interaction.is_linking() && !(figure.rules().pick && figure.needs_a_pair())) return;
  const std::optional<Pair> pair = interaction.pick(point);
  if (!pair || figure.scene().points[pair->p] == figure.scene().points[pair->q]) return;
  interaction.is_linking() ? interaction.toggle_link(pair->sorted()) : figure.pin(pair);
}

void anchor_at(Figure& figure, Point pixel) {
  Mark::Anchor picked{.kind = Mark::Anchor::Kind::position, .at = figure.camera().to_scene(pixel)};
  for (const Mark::Anchor& anchor : figure.interaction().anchors()) {
    if (anchor.kind == picked.kind && distance(figure.camera().to_screen(anchor.at), pixel) < 12)
      picked = anchor;
  }
  if (is_finite(picked.at)) figure.change_interaction().toggle_anchor(picked);
}

void apply_tool(Figure& figure, int point) {
  const Tool tool = figure.interaction().tool();
  figure.change_interaction().choose(tool == Tool::move ? point : -1);
  if (tool == Tool::erase) return remove_point(figure, point);
  if (tool == Tool::color) return flip_color(figure, point);
  // Without a toolbar there is no other way for a finger to pick a pair.
  if (tool != Tool::move || figure.presentation().controls != Controls::full) pick(figure, point);
}

void toggle_emptiest(Figure& figure) {
  if (figure.shown() == nullptr || !figure.rules().extras || figure.playback().is_open()) return;
  figure.slide_to(figure.is_at_hidden_emptiest()
                      ? std::nullopt
                      : std::optional(figure.shown()->attaining_slide(figure.question().measure)));
}

void slide_disk(Figure& figure, double slide) {
  if (!figure.rules().slide || figure.shown() == nullptr) return;
  slide = std::clamp(slide, 0.0, figure.shown()->profile().segments() - 0.001);
  // A sweep's steps are the segments, so it follows.
  if (figure.playback().subject() == Playback::Subject::sweep)
    figure.change_playback().seek(static_cast<int>(slide));
  if (!figure.playback().is_open()) figure.slide_to(slide);
}

void step_disk(Figure& figure, int segments) {
  if (figure.shown() == nullptr) return;
  slide_disk(
      figure,
      std::clamp(figure.moment().segment + segments, 0, figure.shown()->profile().segments() - 1) + 0.5);
}

bool move_vertex(Figure& figure, int vertex, Point to) {
  return edit_with(figure, figure.rules().add && is_finite(to),
                   [&](Edit& d) { d.scene.polygon[vertex] = to; });
}

bool insert_vertex(Figure& figure, int after, Point at) {
  if (!edit_with(figure, figure.rules().add,
                 [&](Edit& d) { d.scene.polygon.insert(d.scene.polygon.begin() + after + 1, at); })) {
    return false;
  }
  figure.change_interaction().choose_vertex(after + 1);
  return true;
}

void remove_vertex(Figure& figure, int vertex) {
  if (edit_with(figure, figure.rules().add,
                [&](Edit& d) { d.scene.polygon.erase(d.scene.polygon.begin() + vertex); })) {
    figure.change_interaction().choose(-1);
  }
}

void close_draft(Figure& figure, bool drop_outside) {
  const auto enclose = [&](Edit& d) {
    d.scene.polygon = figure.interaction().draft();
    if (!drop_outside) return;
    const Triangulation polygon(figure.interaction().draft());
    for (int i = d.size() - 1; i >= 0; --i) {
      if (!polygon.place(d.scene.points[i])) d.remove_point(i);
    }
  };
  if (!edit_with(figure, figure.rules().add && figure.interaction().draft().size() >= 3, enclose)) return;
  figure.change_interaction().take(Tool::move);
}

void remove_polygon(Figure& figure) {
  edit_with(figure, figure.rules().add, [](Edit& d) { d.scene.polygon.clear(); });
}

void clear_points(Figure& figure) {
  edit_with(figure, figure.rules().add, [](Edit& d) { d.replace_points({}); });
}

void generate(Figure& figure, std::string_view family, int n, int seed) {
  replace_scene(figure, generate_points(family, n, seed), {}, seed);
}

void scatter(Figure& figure, std::vector<Point> polygon, int n, int seed) {
  std::vector<Point> points = scatter_inside(polygon, n, seed);
  replace_scene(figure, std::move(points), std::move(polygon), seed);
}

void probe_diagram(Figure& figure, Point pixel) {
  figure.change_interaction().set_probe(std::nullopt);
  const int k = figure.wanted_order();
  // An exercise may show a cell's nearest points, until a pair is picked. An edge's pair would be its answer.
  const bool may_show = figure.rules().values || figure.shown() == nullptr;
  if (k == 0 || !figure.has_current_diagram() || !may_show || figure.playback().is_open()) return;
  const Point x = figure.camera().to_scene(pixel);
  Probe probe{.disk = {x, 0}};
  double nearest = 5 / figure.camera().scale();
  for (const Stroke& stroke : figure.inquiry().diagram().strokes) {
    if (!figure.shows(Layer::diagram) || !figure.rules().values) break;
    const Box box{
        {std::min(stroke.from.x, stroke.to.x) - nearest, std::min(stroke.from.y, stroke.to.y) - nearest},
        {std::max(stroke.from.x, stroke.to.x) + nearest, std::max(stroke.from.y, stroke.to.y) + nearest}};
    if (!box.contains(x)) continue;
    const Point foot = lerp(stroke.from, stroke.to, nearest_on_segment(stroke.from, stroke.to, x));
    if (distance(foot, x) >= nearest) continue;
    nearest = distance(foot, x);
    probe.pair = stroke.pair;
    probe.disk.center = foot;
  }
  const std::vector<double> distances = figure.distances_from(probe.disk.center);
  if (distances.empty()) return;
  std::vector<int> others = all_indices(count_of(distances));
  if (probe.pair) std::erase_if(others, [&](int i) { return i == probe.pair->p || i == probe.pair->q; });
  const int count = probe.pair ? k - 1 : k;
  std::nth_element(others.begin(), others.begin() + count, others.end(),
                   [&](int a, int b) { return distances[a] < distances[b]; });
  probe.sites.assign(others.begin(), others.begin() + count);
  if (probe.pair) probe.disk.radius = distances[probe.pair->p];
  if (probe.pair && figure.is_geodesic()) probe.outline = figure.editor().room()->outline_of(probe.disk);
  figure.change_interaction().set_probe(std::move(probe));
}

}  // namespace diskdepth
