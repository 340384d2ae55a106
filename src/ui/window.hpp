#pragma once

#include <memory>

#include "render/renderer.hpp"
#include "ui/theme.hpp"

struct GLFWwindow;

namespace diskdepth {

/// The one GLFW window and GL context, off screen. Every figure of a page draws into it in turn, and the page
/// copies each frame out: browsers allow only about sixteen contexts.
class Window {
 public:
  explicit Window(std::string typeface) : fonts(std::move(typeface)) {}

  /// Makes the context and its objects, at first and again after a loss. False when there is no WebGL 2.
  bool open();
  void draw(const Picture& picture, Rgba background, ImDrawData* interface, Point size, double pixel_ratio);

  Fonts fonts;

 private:
  GLFWwindow* window_ = nullptr;
  ImGuiContext* backend_ = nullptr;  ///< Holds the state of ImGui's GL back end for all figures.
  std::unique_ptr<Renderer> renderer_;
  int uploaded_fonts_ = -1;
};

}  // namespace diskdepth
