#include "render/pass.hpp"

#include <array>
#include <numeric>

#include "shaders.hpp"

namespace diskdepth {

Pass::Pass(const char* vertex, const char* fragment, std::initializer_list<int> floats, int colors,
           GLenum mode)
    : program_(glCreateProgram()),
      stride_(4 * std::accumulate(floats.begin(), floats.end(), colors)),
      mode_(mode) {
  for (const auto& [kind, source] : {std::pair{GL_VERTEX_SHADER, vertex}, {GL_FRAGMENT_SHADER, fragment}}) {
    const GLuint shader = glCreateShader(kind);
    const std::array parts{shaders::common_glsl, source};
    glShaderSource(shader, 2, parts.data(), nullptr);
    glCompileShader(shader);
    glAttachShader(program_, shader);
  }
  glLinkProgram(program_);
  frame_ = uniform("frame");

  glGenVertexArrays(1, &layout_);
  glGenBuffers(1, &buffer_);
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  GLuint location = 0;
  std::uintptr_t offset = 0;
  const auto add_attribute = [&](int size, bool is_color) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, size, is_color ? GL_UNSIGNED_BYTE : GL_FLOAT,
                          is_color ? GL_TRUE : GL_FALSE, stride_, buffer_offset(offset));
    glVertexAttribDivisor(location++, mode == GL_TRIANGLE_STRIP ? 1 : 0);
    offset += is_color ? 4 : 4 * size;
  };
  for (const int size : floats) add_attribute(size, false);
  for (int i = 0; i < colors; ++i) add_attribute(4, true);
}

void Pass::use(const Frame& frame) const {
  glUseProgram(program_);
  glUniform3f(frame_, static_cast<float>(frame.size.x), static_cast<float>(frame.size.y),
              static_cast<float>(frame.pixel_ratio));
  glBindVertexArray(layout_);
}

void Pass::load(const void* items, int count, const Frame& frame) const {
  use(frame);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(count) * stride_, items, GL_STREAM_DRAW);
}

void Pass::draw(const void* items, int count, const Frame& frame, int strip_corners) const {
  if (count == 0) return;
  load(items, count, frame);
  mode_ == GL_TRIANGLE_STRIP ? glDrawArraysInstanced(mode_, 0, strip_corners, count)
                             : glDrawArrays(mode_, 0, count);
}

}  // namespace diskdepth
