#pragma once

#include <GLES3/gl3.h>

#include "app/picture.hpp"

namespace diskdepth {

/// Draws pictures with WebGL 2: one call for each kind of mark. It lives as long as its context.
class Renderer {
 public:
  Renderer();

  /// Fills the lower left corner of the drawing buffer with a frame of `size` layout pixels.
  void draw(const Picture& picture, Rgba background, Point size, double pixel_ratio) const;

 private:
  /// A program and the buffer that feeds it.
  class Pass {
   public:
    /// `floats` lists the sizes of the leading float attributes; `colors` RGBA attributes follow them.
    Pass(const char* vertex, const char* fragment, std::initializer_list<int> floats, int colors, bool instanced);

    void draw(const void* marks, int count, Point size, double pixel_ratio) const;

   private:
    GLuint program_;
    GLuint layout_ = 0;
    GLuint buffer_ = 0;
    GLint frame_ = 0;
    int stride_ = 0;
    bool instanced_;
  };

  Pass areas_;
  Pass disks_;
  Pass lines_;
  Pass dots_;
};

}  // namespace diskdepth
