#include "ui/panels.hpp"

namespace diskdepth {
namespace {

void show_comparison(const Figure& figure) {
  const float right = ImGui::GetContentRegionMax().x;
  const auto cell = [&](float from_right, const std::string& text, bool muted) {
    ImGui::SameLine(right - from_right - ImGui::CalcTextSize(text.c_str()).x);
    muted ? ImGui::TextDisabled("%s", text.c_str()) : ImGui::TextUnformatted(text.c_str());
  };
  ImGui::Dummy({0, ImGui::GetTextLineHeight()});
  cell(146, label_of("value"), true);
  cell(84, label_of("floor"), true);
  cell(0, label_of("time"), true);
  ImGui::Separator();
  for (const Comparison& row : figure.inquiry().comparison()) {
    const std::string method = label_of(name_of(row.method));
    ImGui::TextUnformatted(method.c_str());
    if (!row.refusal.empty()) {
      cell(0, row.refusal, true);
      Mirror::report_text(method + ": " + row.refusal);
      continue;
    }
    const double time =
        row.milliseconds < 100 ? std::round(row.milliseconds * 10) / 10 : std::round(row.milliseconds);
    cell(146, say_number(row.value), false);
    cell(84, row.floor ? say_number(*row.floor) : "–", false);
    cell(0, label_of("milliseconds", {{"count", time}}), false);
    Mirror::report_text(
        method + ": " +
        say("list.method", {{"value", row.value}, {"floor", row.floor.value_or(0)}, {"time", time}}));
  }
  if (figure.inquiry().comparison().size() < kMethodNames.size()) note(label_of("running"));
}

void draw_histogram(const Figure& figure, const Histogram& histogram, const Palette& palette) {
  const Measure measure = figure.question().measure;
  Population population = population_of(figure.scene(), figure.question().bichromatic);
  population.geodesic = figure.is_geodesic();
  const int floor = floor_for_some_pair(population, measure);
  const int floor_for_half = floor_for_share(population, measure, 0.5);
  int values = count_of(histogram.counts);
  while (values > floor + 1 && histogram.counts[values - 1] == 0) --values;
  const int per_bar = (values + 59) / 60;
  std::vector<int> bars((values + per_bar - 1) / per_bar);
  for (int value = 0; value < values; ++value) bars[value / per_bar] += histogram.counts[value];

  const ImVec2 at = ImGui::GetCursorScreenPos();
  const double width = ImGui::GetContentRegionAvail().x;
  const double pitch = width / count_of(bars);
  const double base = at.y + 110;
  const double tallest = std::max(1, *std::max_element(bars.begin(), bars.end()));
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  for (int i = 0; i < count_of(bars); ++i) {
    const double height = bars[i] == 0 ? 0 : std::max(1.5, 104 * bars[i] / tallest);
    draw.AddRectFilled(vec(at.x + i * pitch + 0.5, base - height), vec(at.x + (i + 1) * pitch - 0.5, base),
                       packed(palette.disk.faded(0.75)));
  }
  const std::string last = say_number(values - 1);
  draw.AddText(vec(at.x, base + 3), packed(palette.tone(0.68)), "0");
  draw.AddText(vec(at.x + width - ImGui::CalcTextSize(last.c_str()).x, base + 3), packed(palette.tone(0.68)),
               last.c_str());
  ImGui::Dummy(vec(width, 130));
  const auto mark_floor = [&](int value, Rgba color, const char* key) {
    const double x = at.x + pitch * value / per_bar;
    draw.AddRectFilled(vec(x - 1, at.y), vec(x + 1, base + 3), packed(color));
    const ImVec2 row = ImGui::GetCursorScreenPos();
    draw.AddRectFilled({row.x, row.y + 1}, {row.x + 3, row.y + 15}, packed(color));
    const std::string text = label_of(key, {{"count", value}});
    Mirror::report_text(text);
    ImGui::Text("   %s", text.c_str());
  };
  mark_floor(floor_for_half, palette.highlight, "floor-of-half");
  mark_floor(floor, palette.pair, "floor-of-best");
  int pairs = 0;
  for (const int count : bars) pairs += count;
  note(label_of(histogram.sampled ? "sampled" : "all-pairs",
                {{"count", pairs}, {"all", static_cast<double>(population.pairs)}}));
}

}  // namespace

void show_study_panel(const Figure& figure, const Palette& palette) {
  if (!figure.editor().has_pairs()) return note(label_of("add-points"));
  show_comparison(figure);
  heading("histogram");
  if (figure.inquiry().histogram()) {
    draw_histogram(figure, *figure.inquiry().histogram(), palette);
  } else {
    note(label_of(figure.inquiry().answer().state == Answer::State::failed ? "no-pairs" : "counting"));
  }
}

}  // namespace diskdepth
