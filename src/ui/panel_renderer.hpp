#pragma once

#include "render/pass.hpp"
#include "ui/theme.hpp"

namespace diskdepth {

inline Box clip_of(const ImDrawCmd& command) {
  return {{command.ClipRect.x, command.ClipRect.y}, {command.ClipRect.z, command.ClipRect.w}};
}

/// Draws ImGui's output. ImGui's own GL back end reads the GL state back on every frame, and in a browser
/// each such read makes the page wait for the GPU.
class PanelRenderer {
 public:
  PanelRenderer();

  /// Continues a frame that `Renderer` has begun.
  void draw(const ImDrawData& panels, const Fonts& fonts, const Frame& frame);

 private:
  Pass pass_;
  GLuint indices_ = 0;
  GLuint atlas_ = 0;
  int atlas_revision_ = -1;
};

}  // namespace diskdepth
