#include "ui/panel_renderer.hpp"

#include "shaders.hpp"

namespace diskdepth {

PanelRenderer::PanelRenderer() : pass_(shaders::panel_vert, shaders::panel_frag, {4}, 1, GL_TRIANGLES) {
  glGenBuffers(1, &indices_);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_);
  glGenTextures(1, &atlas_);
  glBindTexture(GL_TEXTURE_2D, atlas_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
}

void PanelRenderer::draw(const ImDrawData& panels, const Fonts& fonts, const Frame& frame) {
  if (atlas_revision_ != fonts.revision()) {
    const ImFontAtlas& atlas = fonts.atlas();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, atlas.TexWidth, atlas.TexHeight, 0, GL_RED, GL_UNSIGNED_BYTE,
                 atlas.TexPixelsAlpha8);
    atlas_revision_ = fonts.revision();
  }
  for (int i = 0; i < panels.CmdListsCount; ++i) {
    const ImDrawList* const list = panels.CmdLists[i];
    pass_.load(list->VtxBuffer.Data, list->VtxBuffer.Size, frame);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, list->IdxBuffer.size_in_bytes(), list->IdxBuffer.Data,
                 GL_STREAM_DRAW);
    for (const ImDrawCmd& command : list->CmdBuffer) {
      frame.clip_to(clip_of(command));
      glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_SHORT,
                     buffer_offset(command.IdxOffset * sizeof(ImDrawIdx)));
    }
  }
}

}  // namespace diskdepth
