#pragma once

#include "render/renderer.hpp"
#include "ui/panel_renderer.hpp"

struct GLFWwindow;

namespace diskdepth {

/// The one GLFW window and GL context, off screen. Every figure of a page draws into it in turn, and the page
/// copies each frame out: browsers allow only about sixteen contexts.
class Window {
 public:
  explicit Window(std::vector<std::uint8_t> typeface) : fonts(std::move(typeface)) {}

  /// Makes the context and its objects, at first and again after a loss. False when there is no WebGL 2,
  /// or natively no OpenGL ES 3. A page sizes the window itself, through its canvas.
  bool open(int width = 1, int height = 1);
  void draw(const Picture& picture, Rgba background, const ImDrawData& panels, const Frame& frame);

  Fonts fonts;

 private:
  GLFWwindow* window_ = nullptr;
  std::optional<Renderer> renderer_;
  std::optional<PanelRenderer> panel_renderer_;
};

}  // namespace diskdepth
