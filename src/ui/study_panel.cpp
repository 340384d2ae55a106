#include "search/numeral.hpp"
#include "ui/panels.hpp"

namespace diskdepth {
namespace {

void show_comparison(const Figure& figure) {
  const float right = ImGui::GetContentRegionMax().x;
  const auto cell = [&](float from_right, const std::string& text, bool muted) {
    ImGui::SameLine(right - from_right - ImGui::CalcTextSize(text.c_str()).x);
    muted ? ImGui::TextDisabled("%s", text.c_str()) : ImGui::TextUnformatted(text.c_str());
  };
  heading("Method");
  cell(146, "Value", true);
  cell(84, "Floor", true);
  cell(0, "Time", true);
  ImGui::Separator();
  for (const Comparison& row : figure.inquiry().comparison()) {
    ImGui::TextUnformatted(name_of(row.method));
    if (!row.refusal.empty()) {
      cell(0, row.refusal, true);
      continue;
    }
    const std::int64_t tenths = std::llround(row.milliseconds * 10);
    cell(146, numeral(row.value), false);
    cell(84, row.floor ? numeral(*row.floor) : "–", false);
    cell(0, numeral(tenths / 10) + (tenths < 1000 ? "." + numeral(tenths % 10) : "") + " ms", false);
  }
  if (figure.inquiry().comparison().size() < kMethodNames.size()) note("Running…");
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
  const std::string last = numeral(values - 1);
  draw.AddText(vec(at.x, base + 3), packed(palette.tone(0.68)), "0");
  draw.AddText(vec(at.x + width - ImGui::CalcTextSize(last.c_str()).x, base + 3), packed(palette.tone(0.68)),
               last.c_str());
  ImGui::Dummy(vec(width, 130));
  const auto mark_floor = [&](int value, Rgba color, const char* who) {
    const double x = at.x + pitch * value / per_bar;
    draw.AddRectFilled(vec(x - 1, at.y), vec(x + 1, base + 3), packed(color));
    const ImVec2 row = ImGui::GetCursorScreenPos();
    draw.AddRectFilled({row.x, row.y + 1}, {row.x + 3, row.y + 15}, packed(color));
    ImGui::Text("   %s: %s", who, numeral(value).c_str());
  };
  mark_floor(floor_for_half, palette.highlight, "Floor for half of the pairs");
  mark_floor(floor, palette.pair, "Floor for the best pair");
  int pairs = 0;
  for (const int count : bars) pairs += count;
  note(histogram.sampled ? "Sampled: " + numeral(pairs) + " of " + numeral(population.pairs) + " pairs."
                         : "All " + numeral(pairs) + " pairs.");
}

}  // namespace

void show_study_panel(const Figure& figure, const Palette& palette) {
  if (!figure.editor().has_pairs()) return note("Add points to compare the methods.");
  show_comparison(figure);
  heading("Pairs by value");
  if (figure.inquiry().histogram()) {
    draw_histogram(figure, *figure.inquiry().histogram(), palette);
  } else {
    note(figure.inquiry().answer().state == Answer::State::failed ? "No pairs to count." : "Counting…");
  }
}

}  // namespace diskdepth
