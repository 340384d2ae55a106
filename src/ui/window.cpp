#include "ui/window.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace diskdepth {

bool Window::open(int width, int height) {
  if (window_ == nullptr) {
    glfwInit();
    glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 8);
    glfwWindowHint(GLFW_ALPHA_BITS, 8);
    window_ = glfwCreateWindow(width, height, "", nullptr, nullptr);
    if (window_ == nullptr) return false;
    glfwMakeContextCurrent(window_);
  }
  renderer_.emplace();
  panel_renderer_.emplace();
  return true;
}

void Window::draw(const Picture& picture, Rgba background, const ImDrawData& panels, const Frame& frame) {
  if (!renderer_ || !panel_renderer_) return;
  renderer_->draw(picture, background, frame);
  panel_renderer_->draw(panels, fonts, frame);
}

}  // namespace diskdepth
