#pragma once

#include <GLES3/gl3.h>

#include <cstdint>

#include "diskdepth/point.hpp"

namespace diskdepth {

/// A frame in the lower left corner of the drawing buffer.
struct Frame {
  Point size;  ///< In layout pixels.
  double pixel_ratio = 1;

  int device(double pixels) const { return static_cast<int>(std::lround(pixels * pixel_ratio)); }
  void clip_to(const Box& box) const {
    const int left = device(box.low.x);
    const int bottom = device(size.y - box.high.y);
    glScissor(left, bottom, std::max(0, device(box.high.x) - left),
              std::max(0, device(size.y - box.low.y) - bottom));
  }
};

/// A program and the buffer that feeds it. It lives as long as its context.
class Pass {
 public:
  /// `floats` lists the sizes of the leading float attributes; `colors` RGBA attributes follow them.
  /// With GL_TRIANGLE_STRIP each item is an instance of a strip; with other modes it is a vertex.
  Pass(const char* vertex, const char* fragment, std::initializer_list<int> floats, int colors, GLenum mode);

  GLint uniform(const char* name) const { return glGetUniformLocation(program_, name); }
  /// Makes the pass current, with the items that it last had.
  void use(const Frame& frame) const;
  /// Makes the pass current, with these items.
  void load(const void* items, int count, const Frame& frame) const;
  void draw(const void* items, int count, const Frame& frame, int strip_corners = 4) const;

 private:
  GLuint program_;
  GLuint layout_ = 0;
  GLuint buffer_ = 0;
  GLint frame_ = 0;
  int stride_ = 0;
  GLenum mode_;
};

/// GL takes offsets into buffers as pointers.
inline const void* buffer_offset(std::uintptr_t bytes) {
  return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace diskdepth
