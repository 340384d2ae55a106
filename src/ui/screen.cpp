#include "ui/screen.hpp"

#include <imgui_internal.h>

#include "app/keys.hpp"
#include "ui/panel_input.hpp"

namespace diskdepth {
namespace {

constexpr double kNarrow = 720;
constexpr double kBarHeight = kRowHeight + 16;
constexpr double kSideWidth = 312;
constexpr double kTabsHeight = kBarHeight + 6;
constexpr double kLeastPicture = 70;

/// ImGui lays a window out by what it held on the pass before.
bool needs_another_pass(const ImGuiWindow* window) {
  const float content_height = window->DC.CursorMaxPos.y - window->DC.CursorStartPos.y;
  return window->Active && !window->IsFallbackWindow &&
         (window->Appearing || window->ScrollTarget.y < FLT_MAX ||
          std::abs(content_height - window->ContentSize.y) >= 1);
}

}  // namespace

Screen::Screen(Window& window) : window_(window), context_(ImGui::CreateContext(&window.fonts.atlas())) {
  ImGui::SetCurrentContext(context_);
  ImGui::GetIO().IniFilename = nullptr;
  panel_input::set_up();
}

void Screen::pass_time(double seconds) {
  if (seconds > 0) since_drawn_ = Changed::anything;
  lay_out();
  figure_.pass_time(seconds);
}

void Screen::resize(Point size, double pixel_ratio) {
  size_ = {std::max(size.x, 1.0), std::max(size.y, 1.0)};
  pixel_ratio_ = pixel_ratio;
  lay_out();
}

bool Screen::is_narrow() const { return size_.x < kNarrow; }

bool Screen::has_side() const {
  return figure_.presentation().controls == Controls::full && figure_.interaction().tool() != Tool::mark;
}

bool Screen::is_side_open() const { return has_side() && (!is_narrow() || panels_.is_open); }

double Screen::least_height() const {
  const double bars = figure_.presentation().controls != Controls::full ? 0
                      : is_narrow()                                     ? kBarHeight + kTabsHeight
                                                                        : kBarHeight;
  return bars + strip_for(figure_, true, 0).height() + kLeastPicture;
}

void Screen::lay_out() {
  Box scene{{0, 0}, size_};
  const bool narrow = is_narrow();
  if (figure_.presentation().controls == Controls::full) {
    if (narrow && !has_side()) {
      side_ = {{0, size_.y}, size_};  // The toolbar may bring the panel back before the next layout.
    } else if (narrow) {
      const double spare = std::max(0.0, size_.y - least_height());
      scene.high.y -=
          panels_.is_open
              ? std::round(std::clamp(std::min(300.0, 0.42 * size_.y), kTabsHeight, kTabsHeight + spare))
              : kTabsHeight;
      side_ = {{0, scene.high.y}, size_};
    } else {
      scene.high.x -= kSideWidth;
      side_ = {{scene.high.x, 0}, size_};
    }
    toolbar_ = {{0, 0}, {scene.high.x, kBarHeight}};
    scene.low.y = kBarHeight;
  }
  const double height = scene.high.y - scene.low.y;
  strip_ = strip_for(figure_, narrow || size_.y < 560, std::min(height / 2 + 9, height - kLeastPicture));
  strip_box_ = {{0, scene.high.y - strip_.height()}, scene.high};
  scene.high.y = std::max(strip_box_.low.y, scene.low.y + 1);
  figure_.change_camera().viewport = scene;
}

void Screen::show_side_panel(const PanelContext& context) {
  const bool is_open = is_side_open();
  if (panels_hold_keys_ && context_->NavWindow == nullptr) ImGui::SetNextWindowFocus();
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {kGutter, 8});
  begin_region("side", side_, is_open ? 0 : ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar();
  if (scroll_by_ != 0)
    ImGui::SetScrollY(ImGui::GetScrollY() + static_cast<float>(std::exchange(scroll_by_, 0)));
  constexpr std::array kTabs{"solve", "scene", "show"};
  if (const int tab = choice(kTabs, is_open ? panels_.tab : -1, 3); tab >= 0) {
    panels_.is_open = !panels_.is_open || tab != panels_.tab;
    panels_.tab = tab;
  }
  if (is_open && panels_.tab == 0) show_solve_panel(context, panels_);
  if (is_open && panels_.tab == 1) show_scene_panel(context, panels_);
  if (is_open && panels_.tab == 2) show_layer_panel(context);
  ImGui::End();
}

void Screen::run_for_input() {
  const Playback::Subject before = figure_.playback().subject();
  run_panels(PanelContext::for_input(figure_, palette_));
  // On a narrow screen the panel makes way for the step-through that it has opened.
  if (figure_.playback().is_open() && figure_.playback().subject() != before && !panels_hold_keys_)
    panels_.is_open = false;
  lay_out();
}

void Screen::run_panels(const PanelContext& context) {
  ImGui::SetCurrentContext(context_);
  ImGuiIO& io = ImGui::GetIO();
  io.FontDefault = window_.fonts.at_ratio(pixel_ratio_);
  io.DisplaySize = vec(size_.x, size_.y);
  io.DeltaTime = 1.0F / 60;
  io.ConfigFlags = panels_hold_keys_ ? ImGuiConfigFlags_NavEnableKeyboard : 0;
  apply_theme(palette_);
  ImGui::NewFrame();
  ImDrawList& rules = *ImGui::GetForegroundDrawList();
  const auto rule = [&](Point from, Point to) {
    rules.AddRectFilled(vec(from.x, from.y), vec(to.x, to.y), packed(palette_.tone(0.11)));
  };
  if (figure_.presentation().controls == Controls::full) {
    show_toolbar(context, toolbar_);
    if (has_side()) show_side_panel(context);
    rule({0, toolbar_.high.y - 1}, toolbar_.high);
    if (has_side() || !is_narrow())
      rule(side_.low, side_.low.x > 0 ? Point{side_.low.x + 1, size_.y} : Point{size_.x, side_.low.y + 1});
  }
  if (strip_.height() > 0) {
    show_strip(context, strip_, strip_box_);
    rule(strip_box_.low, {strip_box_.high.x, strip_box_.low.y + 1});
  }
  show_progress(context, figure_.camera().viewport);
  if (Mirror::is_active()) list_scene(context);
  over_panels_ =
      ImGui::IsWindowHovered(ImGuiHoveredFlags_AnyWindow | ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
  ImGui::Render();
}

void Screen::point_at(Point at) {
  ImGui::SetCurrentContext(context_);
  panel_input::point_at(vec(at.x, at.y));
  run_for_input();
}

void Screen::set_button(bool down) {
  ImGui::SetCurrentContext(context_);
  panel_input::set_button(down);
  run_for_input();
}

bool Screen::press(const PointerEvent& event) {
  panels_hold_keys_ = false;
  if (!gestures_.is_active()) point_at(event.at);
  if (gestures_.is_active() || !over_panels_) return gestures_.press(figure_, event);
  figure_.change_interaction().set_notice({});
  panels_hold_pointer_ = true;
  is_swiping_ = false;
  swipe_start_ = event.touch && figure_.presentation().controls == Controls::full && side_.contains(event.at)
                     ? std::optional(event.at)
                     : std::nullopt;
  // A finger on the side panel may be the start of a scroll, so its press waits until that is clear.
  if (swipe_start_) return figure_.presentation().zooming;
  set_button(true);
  return false;
}

bool Screen::move(const PointerEvent& event) {
  if (swipe_start_) {
    const Point travel = event.at - *swipe_start_;
    if (!is_swiping_ && max_norm(travel) < 7) return false;
    is_swiping_ = is_swiping_ || std::abs(travel.y) > std::abs(travel.x);
    if (is_swiping_) {
      scroll_by_ -= travel.y;
      swipe_start_ = event.at;
      run_for_input();
      return false;
    }
    swipe_start_.reset();
    set_button(true);
  }
  if (!gestures_.is_active()) point_at(event.at);
  if (gestures_.is_active() || !(over_panels_ || panels_hold_pointer_)) return gestures_.move(figure_, event);
  gestures_.cancel(figure_);
  return false;
}

void Screen::release(const PointerEvent& event) {
  if (!std::exchange(panels_hold_pointer_, false)) return gestures_.release(figure_, event);
  if (std::exchange(swipe_start_, std::nullopt) && !is_swiping_) {
    set_button(true);
  }
  set_button(false);
  if (event.touch) point_at({-1e6, -1e6});
}

void Screen::cancel() {
  gestures_.cancel(figure_);
  swipe_start_.reset();
  panels_hold_pointer_ = false;
  point_at({-FLT_MAX, -FLT_MAX});
  set_button(false);
}

bool Screen::wheel(Point at, double pixels, bool control) {
  if (!figure_.presentation().zooming && !control) return false;
  if (figure_.camera().viewport.contains(at)) {
    figure_.change_camera().zoom(std::exp(-std::clamp(pixels * (control ? 4 : 1), -200.0, 200.0) / 500), at);
  } else {
    scroll_by_ += pixels;
    run_for_input();
  }
  return true;
}

bool Screen::key_in_panel(std::string_view key) {
  constexpr std::array<std::pair<std::string_view, ImGuiKey>, 6> kKeys{{{"ArrowLeft", ImGuiKey_LeftArrow},
                                                                        {"ArrowRight", ImGuiKey_RightArrow},
                                                                        {"ArrowUp", ImGuiKey_UpArrow},
                                                                        {"ArrowDown", ImGuiKey_DownArrow},
                                                                        {" ", ImGuiKey_Space},
                                                                        {"Enter", ImGuiKey_Space}}};
  for (const auto& [name, code] : kKeys) {
    if (name != key) continue;
    for (const bool down : {true, false}) {
      ImGui::SetCurrentContext(context_);
      panel_input::set_key(code, down);
      run_for_input();
    }
    return true;
  }
  return false;
}

bool Screen::key(std::string_view key, bool shift, bool control) {
  if (!control && figure_.presentation().controls == Controls::full &&
      (key == "p" || (key == "Escape" && panels_hold_keys_))) {
    panels_hold_keys_ = !panels_hold_keys_;
    panels_.is_open = panels_.is_open || panels_hold_keys_;
    figure_.change_interaction().set_notice(panels_hold_keys_ ? say("notice.panel") : "");
    context_->NavWindow = nullptr;
    context_->NavId = 0;  // ImGui assumes that the focused widget has a focused window.
    context_->NavInitRequest = context_->NavAnyRequest = false;
    run_for_input();
    context_->NavDisableHighlight = !panels_hold_keys_;
    return true;
  }
  return (panels_hold_keys_ && key_in_panel(key)) || press_key(figure_, key, shift, control);
}

bool Screen::handle(const Input& input) {
  const Document before = figure_.document();
  const int revision = figure_.history().revision();
  const bool is_claimed = dispatch(input);
  keys_came_last_ = input.kind == Input::Kind::key || (keys_came_last_ && input.kind == Input::Kind::cancel);
  const Document after = figure_.document();
  if (is_claimed || input.kind == Input::Kind::release || input.kind == Input::Kind::control ||
      after.scene != before.scene || after.view != before.view)
    figure_.note_reader(before);
  pass_time(0);
  if (figure_.history().revision() != revision) {
    is_remembered_ = false;
  } else if (!figure_.document().is_same_work(before) && !std::exchange(is_remembered_, true)) {
    figure_.change_history().remember(before);
  }
  is_remembered_ = is_remembered_ && is_held();
  return is_claimed;
}

bool Screen::dispatch(const Input& input) {
  const bool moves_camera = input.kind == Input::Kind::wheel
                                ? figure_.camera().viewport.contains(input.at)
                                : input.kind == Input::Kind::move && gestures_.is_panning();
  since_drawn_ = std::max(since_drawn_, moves_camera ? Changed::camera : Changed::anything);
  bool is_claimed = false;
  switch (input.kind) {
    case Input::Kind::press:
      is_claimed = press(input.pointer());
      break;
    case Input::Kind::move:
      is_claimed = move(input.pointer());
      break;
    case Input::Kind::release:
      release(input.pointer());
      break;
    case Input::Kind::cancel:
      cancel();
      break;
    case Input::Kind::wheel:
      is_claimed = wheel(input.at, input.pixels, input.control);
      break;
    case Input::Kind::key:
      is_claimed = key(input.key, input.shift, input.control);
      break;
    case Input::Kind::control: {
      const Mirror mirror(input.key, input.value);
      figure_.change_interaction().set_notice({});
      run_for_input();
    }
  }
  return is_claimed;
}

const Picture& Screen::draw() {
  // No panel depends on the camera.
  if (std::exchange(since_drawn_, Changed::nothing) != Changed::camera ||
      drawn_fonts_ != fonts().revision()) {
    const PanelContext context(figure_, palette_);
    run_panels(context);
    if (std::any_of(context_->Windows.begin(), context_->Windows.end(), needs_another_pass))
      run_panels(context);
    drawn_fonts_ = fonts().revision();
  }
  paint(figure_, palette_, picture_);
  window_.draw(picture_, palette_.canvas, panels(), {size_, pixel_ratio_});
  return picture_;
}

std::vector<Control> Screen::controls() {
  Mirror mirror;
  since_drawn_ = Changed::anything;
  run_panels(PanelContext(figure_, palette_));
  return std::move(mirror.controls);
}

const ImDrawData& Screen::panels() const {
  ImGui::SetCurrentContext(context_);
  return *ImGui::GetDrawData();
}

}  // namespace diskdepth
