#include "ui/panels.hpp"

namespace diskdepth {
namespace {

/// The weights as steps over `box`. Where several segments share a pixel, the middle one is drawn.
void draw_steps(const PairView& shown, const Palette& palette, const Box& box, const auto& height_of) {
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const std::vector<int>& weights = shown.profile().weights;
  const std::int64_t segments = count_of(weights);
  const double width = box.high.x - box.low.x;
  const int columns = static_cast<int>(std::min<double>(count_of(weights), width));
  const double range = std::max(1, shown.greatest_weight() - shown.least_weight());
  double last_y = 0;
  for (int i = 0; i < columns; ++i) {
    const int weight =
        weights[(2 * (shown.runs_leftward() ? columns - 1 - i : i) + 1) * segments / columns / 2];
    const Rgba color = palette.ramp((weight - shown.least_weight()) / range);
    const double from = box.low.x + width * i / columns;
    const double to = box.low.x + width * (i + 1) / columns;
    const double y = height_of(weight);
    draw.AddRectFilled(vec(from, y), vec(to, box.high.y), packed(color.faded(0.18)));
    draw.AddRectFilled(vec(from, y - 1), vec(to, y + 1), packed(color));
    if (i > 0)
      draw.AddRectFilled(vec(from - 0.5, std::min(y, last_y)), vec(from + 0.5, std::max(y, last_y)),
                         packed(color));
    last_y = y;
  }
}

}  // namespace

void show_weight_plot(const PanelContext& context, ImVec2 size) {
  const Figure& figure = context.figure;
  const Palette& palette = context.palette;
  const ImVec2 at = ImGui::GetCursorScreenPos();
  ImGui::InvisibleButton("plot", {std::max(size.x, 1.0F), size.y});
  const PairView* const shown = figure.shown();
  if (shown == nullptr) return;
  const bool values = figure.rules().values;
  const double margin = values ? ImGui::CalcTextSize(say_number(figure.size()).c_str()).x + 12 : 8;
  const Box box{{at.x + margin, at.y + 8.0}, {at.x + size.x - 8.0, at.y + size.y}};
  const double width = std::max(1.0, box.high.x - box.low.x);
  const int segments = shown->profile().segments();
  const bool is_mirrored = shown->runs_leftward();
  const auto along = [&](double share) { return is_mirrored ? 1 - share : share; };
  if (ImGui::IsItemActive() && ImGui::IsMouseDown(0))
    context.issue(slide_disk, along((ImGui::GetIO().MousePos.x - box.low.x) / width) * segments);
  int segment = figure.moment().segment;
  if (Mirror::is_active() &&
      Mirror::report({"slide", Control::Role::slider, label_of("slide"), segment, 0, segments - 1}, &segment))
    context.issue(slide_disk, segment + 0.5);

  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const PairView::Moment& moment = figure.moment();
  const double x = box.low.x + width * along(moment.slide / segments);
  double y = at.y + size.y / 2;
  if (values) {
    const double range = std::max(1, shown->greatest_weight() - shown->least_weight());
    const auto height_of = [&](int weight) {
      return box.high.y - 9 - (box.high.y - 9 - box.low.y) * (weight - shown->least_weight()) / range;
    };
    for (const int weight : {shown->least_weight(), shown->greatest_weight()}) {
      draw.AddRectFilled(vec(box.low.x, height_of(weight) - 0.5), vec(box.high.x, height_of(weight) + 0.5),
                         packed(palette.tone(0.12)));
      draw.AddText(vec(at.x, height_of(weight) - kFontSize / 2), packed(palette.tone(0.68)),
                   say_number(weight).c_str());
    }
    draw_steps(*shown, palette, box, height_of);
    y = height_of(shown->profile().weights[moment.segment]);
    draw.AddRectFilled(vec(x - 0.75, at.y), vec(x + 0.75, box.high.y), packed(palette.disk));
  } else {
    draw.AddRectFilled(vec(box.low.x, y - 2), vec(box.high.x, y + 2), packed(palette.tone(0.18)), 2);
  }
  draw.AddCircleFilled(vec(x, y), 7.75F, packed(palette.disk), 24);
  draw.AddCircleFilled(vec(x, y), 5.25F, packed(palette.background), 24);
  draw.AddCircleFilled(vec(x, y), 2, packed(palette.disk), 12);
}

}  // namespace diskdepth
