// The scene as a list, for those who cannot see it. It draws nothing.
#include "app/caption.hpp"
#include "ui/panels.hpp"

namespace diskdepth {

void list_scene(const PanelContext& context) {
  constexpr int kMostListed = 100;
  const Figure& figure = context.figure;
  const Scene& scene = figure.scene();
  if (figure.shows_disk()) {
    const PairView::Moment& moment = figure.moment();
    const Point ahead = figure.shown()->center_at(moment.segment + 1.5);
    Mirror::report_text(say("list.center", {{"x", moment.disk.center.x}, {"y", moment.disk.center.y}}));
    if (!figure.rules().slide) Mirror::report_text(say("list.heading", {{"x", ahead.x}, {"y", ahead.y}}));
  }
  for (int i = 0; i < count_of(scene.points) && count_of(scene.points) <= kMostListed; ++i) {
    const Interaction& interaction = figure.interaction();
    const bool is_marked = interaction.first_pick() == i ||
                           std::count(interaction.selected().begin(), interaction.selected().end(), i) > 0;
    const Control point{"point " + std::to_string(i), Control::Role::toggle, describe_point(figure, i),
                        is_marked ? 1 : 0};
    if (Mirror::report(point)) return context.issue(apply_tool, i);
  }
  for (const Pair link : figure.interaction().links())
    Mirror::report_text(say("list.link", {{"p", link.p}, {"q", link.q}}));
  for (int i = 0; i < count_of(scene.polygon) && count_of(scene.polygon) <= kMostListed; ++i)
    Mirror::report_text(
        say("list.vertex", {{"vertex", i}, {"x", scene.polygon[i].x}, {"y", scene.polygon[i].y}}));
}

}  // namespace diskdepth
