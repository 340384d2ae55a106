#include <numeric>

#include "ui/panels.hpp"

namespace diskdepth {
namespace {

constexpr float kRowPitch = kRowHeight + 7;

bool has_order_row(const Figure& figure) {
  return figure.presentation().controls == Controls::minimal && figure.choices().order > 0 &&
         figure.choices().more_orders.empty() && figure.rules().settings && !figure.playback().is_open();
}
bool has_plot(const Figure& figure) {
  // Only some of a method's steps have a pair. A plot that came and went would move Next from under the
  // pointer.
  if (figure.playback().subject() == Playback::Subject::method) return false;
  // While the first answer or the first pick is awaited the plot keeps its place, so that the scene does not
  // jump.
  const bool is_searching = figure.inquiry().answer().state == Answer::State::searching;
  const bool awaits_pair = figure.editor().has_pairs() &&
                           (figure.rules().best ? figure.wants_best() && is_searching : figure.rules().pick);
  const bool can_slide = figure.shown() != nullptr ? figure.shown()->profile().segments() > 1 : awaits_pair;
  return can_slide && figure.rules().disk && figure.rules().slide && figure.shows(Layer::disk) &&
         (figure.presentation().controls == Controls::full || !figure.playback().is_open());
}

/// Ends an item of the step-through's row. The Tab key reaches those, since they lead the reader on.
void make_tab_stop() {
  const ImVec2 low = ImGui::GetItemRectMin();
  const ImVec2 high = ImGui::GetItemRectMax();
  Mirror::stop_at({{low.x, low.y}, {high.x, high.y}});
}

void show_playback_row(const PanelContext& context) {
  const Playback& playback = context.figure.playback();
  const int before = playback.index();
  int index = before;
  // The four buttons come first. In a very narrow figure they share the row, and the track gives way.
  constexpr float kLeastTrack = 40;
  // A guided reader could not open the step-through again.
  const bool may_close = !context.figure.is_guided();
  const std::array wanted{width_for({"pause", "play"}), width_for({"previous"}), width_for({"next"}),
                          may_close ? width_for({"close"}) : 0};
  const float spare =
      ImGui::GetContentRegionAvail().x - std::accumulate(wanted.begin(), wanted.end(), 4 * 6.0F);
  const bool has_track = spare >= kLeastTrack;
  const float share = share_of_row(may_close ? 4 : 3);
  const auto width_of = [&](int i) { return has_track ? wanted[i] : share; };
  if (button(playback.is_playing() ? "pause" : "play", width_of(0),
             playback.length() > 0 || context.figure.inquiry().answer().state != Answer::State::failed))
    context.issue([](Figure& target) { target.change_playback().toggle(); });
  make_tab_stop();
  ImGui::SameLine();
  if (button("previous", width_of(1), playback.chapter() > 0))
    context.issue([](Figure& target) { target.change_playback().turn(false); });
  make_tab_stop();
  ImGui::SameLine();
  if (button("next", width_of(2), index + 1 < playback.length(), true))
    context.issue([](Figure& target) { target.change_playback().turn(true); });
  make_tab_stop();
  ImGui::SameLine();
  // The small steps need their own buttons only where they differ from the chapters, and fit.
  const bool has_steps =
      playback.chapters() < playback.length() && spare > 2 * (kRowHeight + 6) + kLeastTrack;
  const bool scrubbed = has_track && track("step", index, 0, std::max(0, playback.length() - 1),
                                           spare - (has_steps ? 2 * (kRowHeight + 6) : 0));
  if (has_track) make_tab_stop();
  if (has_track) ImGui::SameLine();
  if (has_steps) {
    index -= static_cast<int>(step_button("–1", index > 0));
    ImGui::SameLine();
    index += static_cast<int>(step_button("+1", index + 1 < playback.length()));
    ImGui::SameLine();
  }
  if (scrubbed || index != before)
    context.issue([&](Figure& target) { target.change_playback().seek(index); });
  if (!may_close) return ImGui::NewLine();
  if (button("close", width_of(3))) context.issue(&Figure::start_playback, Playback::Subject::none);
  make_tab_stop();
}

}  // namespace

double Strip::height() const {
  const double needed =
      plot + kRowPitch * static_cast<double>(static_cast<int>(playback) + static_cast<int>(order) +
                                             static_cast<int>(buttons));
  return needed == 0 ? 0 : needed + 9;
}

Strip strip_for(const Figure& figure, bool compact, double room) {
  const Controls controls = figure.presentation().controls;
  if (controls == Controls::none) return {};
  const double plot = !has_plot(figure)            ? 0
                      : !figure.rules().values     ? kRowPitch
                      : compact                    ? 58
                      : controls == Controls::full ? 108
                                                   : 84;
  Strip strip{figure.playback().is_open(), has_order_row(figure), plot, controls == Controls::minimal};
  if (strip.height() > room) strip.plot = 0;
  if (strip.height() > room) strip.order = false;
  if (strip.height() > room) strip.buttons = false;
  return strip;
}

void show_strip(const PanelContext& context, const Strip& strip, const Box& box) {
  const Figure& figure = context.figure;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {kGutter, 8});
  begin_region("strip", box, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const bool plots = strip.plot > 0;
  if (strip.playback) show_playback_row(context);
  if (strip.order) show_order(context);
  if (plots && !strip.buttons && ImGui::GetContentRegionAvail().y > 90)
    ImGui::TextDisabled("%s", label_of("plot-long").c_str());
  const ImVec2 room = ImGui::GetContentRegionAvail();
  if (plots) show_weight_plot(context, {room.x, std::max(10.0F, room.y - (strip.buttons ? kRowPitch : 0))});
  if (strip.buttons) {
    if (plots && figure.shown() != nullptr && room.x > 600) {
      ImGui::AlignTextToFramePadding();
      ImGui::TextDisabled("%s", label_of(figure.rules().values ? "plot" : "slide").c_str());
      ImGui::SameLine();
    }
    show_view_buttons(context);
  }
  ImGui::End();
  ImGui::PopStyleVar();
}

}  // namespace diskdepth
