#include "ui/window.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <imgui_impl_opengl3.h>

namespace diskdepth {

bool Window::open() {
  if (window_ == nullptr) {
    glfwInit();
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_ALPHA_BITS, 0);
    window_ = glfwCreateWindow(1, 1, "", nullptr, nullptr);
    if (window_ == nullptr) return false;
    glfwMakeContextCurrent(window_);
    backend_ = ImGui::CreateContext(&fonts.atlas());
    ImGui::SetCurrentContext(backend_);
    ImGui_ImplOpenGL3_Init("#version 300 es");
  }
  ImGui::SetCurrentContext(backend_);
  fonts.at_ratio(1);
  ImGui_ImplOpenGL3_CreateDeviceObjects();
  uploaded_fonts_ = fonts.revision();
  renderer_ = std::make_unique<Renderer>();
  return true;
}

void Window::draw(const Picture& picture, Rgba background, ImDrawData* interface, Point size, double pixel_ratio) {
  if (!renderer_) return;
  renderer_->draw(picture, background, size, pixel_ratio);
  if (interface == nullptr) return;
  ImGui::SetCurrentContext(backend_);
  if (uploaded_fonts_ != fonts.revision()) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
    uploaded_fonts_ = fonts.revision();
  }
  for (ImDrawList* const list : std::span(interface->CmdLists, interface->CmdListsCount)) {
    for (ImDrawCmd& command : list->CmdBuffer) command.TextureId = fonts.atlas().TexID;
  }
  ImGui_ImplOpenGL3_RenderDrawData(interface);
}

}  // namespace diskdepth
