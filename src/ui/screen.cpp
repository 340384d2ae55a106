#include "ui/screen.hpp"

#include <imgui_internal.h>

#include "app/keys.hpp"

namespace diskdepth {
namespace {

constexpr double kNarrow = 720;
constexpr double kBarHeight = kRowHeight + 16;
constexpr double kSideWidth = 312;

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
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  for (int key = 0; key < ImGuiKey_COUNT; ++key) io.KeyMap[key] = key;
}

void Screen::resize(Point size, double pixel_ratio) {
  size_ = {std::max(size.x, 1.0), std::max(size.y, 1.0)};
  pixel_ratio_ = pixel_ratio;
  lay_out();
}

void Screen::lay_out() {
  Box scene{{0, 0}, size_};
  const bool narrow = size_.x < kNarrow;
  if (figure.controls == Controls::full) {
    if (narrow) {
      scene.high.y -= panels_.is_open ? std::round(std::min(300.0, 0.42 * size_.y)) : kBarHeight + 6;
      side_ = {{0, scene.high.y}, size_};
    } else {
      scene.high.x -= kSideWidth;
      side_ = {{scene.high.x, 0}, size_};
    }
    toolbar_ = {{0, 0}, {scene.high.x, kBarHeight}};
    scene.low.y = kBarHeight;
  }
  if (figure.controls != Controls::none) {
    strip_ = {{0, scene.high.y - strip_height(figure, narrow || size_.y < 560)}, scene.high};
    scene.high.y = std::max(strip_.low.y, scene.low.y + 1);
  }
  figure.camera.viewport = scene;
}

void Screen::show_side_panel() {
  const bool narrow = size_.x < kNarrow;
  const bool is_open = !narrow || panels_.is_open;
  if (panels_hold_keys_ && context_->NavWindow == nullptr) ImGui::SetNextWindowFocus();
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {kGutter, 8});
  begin_region("side", side_, is_open ? 0 : ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar();
  if (scroll_by_ != 0)
    ImGui::SetScrollY(ImGui::GetScrollY() + static_cast<float>(std::exchange(scroll_by_, 0)));
  constexpr std::array kTabs{"Solve", "Scene", "Compare"};
  if (const int tab = choice(kTabs, is_open ? panels_.tab : -1, 3); tab >= 0) {
    panels_.is_open = !panels_.is_open || tab != panels_.tab;
    panels_.tab = tab;
  }
  figure.wants_studies = is_open && panels_.tab == 2;
  if (is_open && panels_.tab == 0) show_solve_panel(figure);
  if (is_open && panels_.tab == 1) show_scene_panel(figure, panels_);
  if (figure.wants_studies) show_study_panel(figure, palette);
  ImGui::End();
}

void Screen::run_panels() {
  lay_out();
  ImGui::SetCurrentContext(context_);
  ImGuiIO& io = ImGui::GetIO();
  io.FontDefault = window_.fonts.at_ratio(pixel_ratio_);
  io.DisplaySize = vec(size_.x, size_.y);
  io.DeltaTime = 1.0F / 60;
  io.ConfigFlags = panels_hold_keys_ ? ImGuiConfigFlags_NavEnableKeyboard : 0;
  apply_theme(palette);
  ImGui::NewFrame();
  ImDrawList& rules = *ImGui::GetForegroundDrawList();
  const auto rule = [&](Point from, Point to) {
    rules.AddRectFilled(vec(from.x, from.y), vec(to.x, to.y), packed(palette.tone(0.11)));
  };
  if (figure.controls == Controls::full) {
    show_toolbar(figure, toolbar_);
    show_side_panel();
    rule({0, toolbar_.high.y - 1}, toolbar_.high);
    rule(side_.low, side_.low.x > 0 ? Point{side_.low.x + 1, size_.y} : Point{size_.x, side_.low.y + 1});
  }
  if (figure.controls != Controls::none) {
    show_strip(figure, palette, strip_);
    rule(strip_.low, {strip_.high.x, strip_.low.y + 1});
  }
  show_progress(figure, figure.camera.viewport);
  over_panels_ =
      ImGui::IsWindowHovered(ImGuiHoveredFlags_AnyWindow | ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
  ImGui::Render();
}

void Screen::point_at(Point at) {
  context_->IO.MousePos = vec(at.x, at.y);
  run_panels();
}

bool Screen::press(const PointerEvent& event) {
  panels_hold_keys_ = false;
  if (!gestures_.is_active()) point_at(event.at);
  if (gestures_.is_active() || !over_panels_) return gestures_.press(figure, event);
  panels_hold_pointer_ = true;
  is_swiping_ = false;
  swipe_start_ = event.touch && figure.controls == Controls::full && side_.contains(event.at)
                     ? std::optional(event.at)
                     : std::nullopt;
  // A finger on the side panel may be the start of a scroll, so its press waits until that is clear.
  if (swipe_start_) return figure.zooming;
  context_->IO.MouseDown[0] = true;
  run_panels();
  return false;
}

void Screen::move(const PointerEvent& event) {
  if (swipe_start_) {
    const Point travel = event.at - *swipe_start_;
    if (!is_swiping_ && max_norm(travel) < 7) return;
    is_swiping_ = is_swiping_ || std::abs(travel.y) > std::abs(travel.x);
    if (is_swiping_) {
      scroll_by_ -= travel.y;
      swipe_start_ = event.at;
      return run_panels();
    }
    swipe_start_.reset();
    context_->IO.MouseDown[0] = true;
    run_panels();
  }
  if (!gestures_.is_active()) point_at(event.at);
  if (gestures_.is_active() || !(over_panels_ || panels_hold_pointer_)) return gestures_.move(figure, event);
  gestures_.cancel(figure);
}

void Screen::release(const PointerEvent& event) {
  if (!std::exchange(panels_hold_pointer_, false)) return gestures_.release(figure, event);
  if (std::exchange(swipe_start_, std::nullopt) && !is_swiping_) {
    context_->IO.MouseDown[0] = true;
    run_panels();
  }
  context_->IO.MouseDown[0] = false;
  run_panels();
  if (event.touch) point_at({-1e6, -1e6});
}

void Screen::cancel() {
  gestures_.cancel(figure);
  swipe_start_.reset();
  panels_hold_pointer_ = false;
  context_->IO.MouseDown[0] = false;
  point_at({-FLT_MAX, -FLT_MAX});
}

bool Screen::wheel(Point at, double pixels, bool control) {
  if (!figure.zooming && !control) return false;
  if (figure.camera.viewport.contains(at)) {
    figure.camera.zoom(std::exp(-std::clamp(pixels * (control ? 4 : 1), -200.0, 200.0) / 500), at);
  } else {
    scroll_by_ += pixels;
    run_panels();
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
      context_->IO.KeysDown[code] = down;
      run_panels();
    }
    return true;
  }
  return false;
}

bool Screen::key(std::string_view key, bool shift, bool control) {
  if (!control && figure.controls == Controls::full &&
      (key == "p" || (key == "Escape" && panels_hold_keys_))) {
    panels_hold_keys_ = !panels_hold_keys_;
    panels_.is_open = panels_.is_open || panels_hold_keys_;
    figure.notice = panels_hold_keys_ ? "In the panel: the arrows move, Enter presses, Escape leaves." : "";
    context_->NavWindow = nullptr;
    run_panels();
    context_->NavDisableHighlight = !panels_hold_keys_;
    return true;
  }
  return (panels_hold_keys_ && key_in_panel(key)) || press_key(figure, key, shift, control);
}

void Screen::draw() {
  run_panels();
  if (std::any_of(context_->Windows.begin(), context_->Windows.end(), needs_another_pass)) run_panels();
  paint(figure, palette, picture);
  window_.draw(picture, palette.background, *ImGui::GetDrawData(), {size_, pixel_ratio_});
}

}  // namespace diskdepth
