#pragma once

#include "app/picture.hpp"
#include "render/pass.hpp"

namespace diskdepth {

/// Draws pictures with WebGL 2: one call for each kind of mark. It lives as long as its context.
class Renderer {
 public:
  Renderer();

  void draw(const Picture& picture, Rgba background, const Frame& frame);

 private:
  struct Corner {
    float x, y;
    Rgba color;
  };

  void draw_areas(std::span<const Picture::Area> areas, const Frame& frame);
  void draw_specks(const Specks& specks, const Frame& frame);

  Pass areas_;
  Pass disks_;
  Pass lines_;
  Pass specks_;
  Pass dots_;
  std::vector<Corner> corners_;
  GLint placement_;
  int loaded_specks_ = 0;  ///< Their serial.
};

}  // namespace diskdepth
