#include "render/renderer.hpp"

#include <numeric>

#include "shaders.hpp"

namespace diskdepth {

Renderer::Pass::Pass(const char* vertex, const char* fragment, std::initializer_list<int> floats, int colors, bool instanced)
    : program_(glCreateProgram()), stride_(4 * std::accumulate(floats.begin(), floats.end(), colors)), instanced_(instanced) {
  for (const auto& [kind, source] : {std::pair{GL_VERTEX_SHADER, vertex}, {GL_FRAGMENT_SHADER, fragment}}) {
    const GLuint shader = glCreateShader(kind);
    const std::array parts{shaders::common_glsl, source};
    glShaderSource(shader, 2, parts.data(), nullptr);
    glCompileShader(shader);
    glAttachShader(program_, shader);
  }
  glLinkProgram(program_);
  frame_ = glGetUniformLocation(program_, "frame");

  glGenVertexArrays(1, &layout_);
  glGenBuffers(1, &buffer_);
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  GLuint location = 0;
  std::uintptr_t offset = 0;
  const auto add_attribute = [&](int size, bool is_color) {
    glEnableVertexAttribArray(location);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes buffer offsets as pointers.
    const auto* const start = reinterpret_cast<const void*>(offset);
    glVertexAttribPointer(location, size, is_color ? GL_UNSIGNED_BYTE : GL_FLOAT, is_color ? GL_TRUE : GL_FALSE, stride_, start);
    glVertexAttribDivisor(location++, instanced ? 1 : 0);
    offset += is_color ? 4 : 4 * size;
  };
  for (const int size : floats) add_attribute(size, false);
  for (int i = 0; i < colors; ++i) add_attribute(4, true);
}

void Renderer::Pass::draw(const void* marks, int count, Point size, double pixel_ratio) const {
  if (count == 0) return;
  glUseProgram(program_);
  glUniform3f(frame_, static_cast<float>(size.x), static_cast<float>(size.y), static_cast<float>(pixel_ratio));
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(count) * stride_, marks, GL_STREAM_DRAW);
  instanced_ ? glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count) : glDrawArrays(GL_TRIANGLES, 0, count);
}

Renderer::Renderer()
    : areas_(shaders::area_vert, shaders::area_frag, {2}, 1, false),
      disks_(shaders::disk_vert, shaders::disk_frag, {4, 2}, 2, true),
      lines_(shaders::line_vert, shaders::line_frag, {4, 1}, 1, true),
      dots_(shaders::dot_vert, shaders::dot_frag, {2, 3}, 2, true) {}

void Renderer::draw(const Picture& picture, Rgba background, Point size, double pixel_ratio) const {
  const auto device = [&](double pixels) { return static_cast<int>(std::lround(pixels * pixel_ratio)); };
  const auto unit = [](std::uint8_t channel) { return static_cast<float>(channel) / 255; };
  glViewport(0, 0, device(size.x), device(size.y));
  glDisable(GL_SCISSOR_TEST);
  glClearColor(unit(background.r), unit(background.g), unit(background.b), 1);
  glClear(GL_COLOR_BUFFER_BIT);
  const Box& view = picture.viewport;
  glEnable(GL_SCISSOR_TEST);
  glScissor(device(view.low.x), device(size.y - view.high.y), device(view.high.x - view.low.x), device(view.high.y - view.low.y));
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  areas_.draw(picture.triangles.data(), count_of(picture.triangles), size, pixel_ratio);
  disks_.draw(picture.rounds.data(), count_of(picture.rounds), size, pixel_ratio);
  lines_.draw(picture.lines.data(), count_of(picture.lines), size, pixel_ratio);
  dots_.draw(picture.dots.data(), count_of(picture.dots), size, pixel_ratio);
}

}  // namespace diskdepth
