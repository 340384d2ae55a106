#include "render/renderer.hpp"

#include <utility>

#include "shaders.hpp"

namespace diskdepth {

Renderer::Renderer()
    : areas_(shaders::area_vert, shaders::area_frag, {2}, 1, GL_TRIANGLES),
      disks_(shaders::disk_vert, shaders::disk_frag, {4, 3}, 2, GL_TRIANGLE_STRIP),
      lines_(shaders::line_vert, shaders::line_frag, {4, 2}, 1, GL_TRIANGLE_STRIP),
      specks_(shaders::speck_vert, shaders::speck_frag, {2}, 1, GL_POINTS),
      dots_(shaders::dot_vert, shaders::dot_frag, {2, 3}, 2, GL_TRIANGLE_STRIP),
      placement_(specks_.uniform("placement")) {}

void Renderer::draw(const Picture& picture, Rgba background, const Frame& frame) {
  const auto unit = [](std::uint8_t channel) { return static_cast<float>(channel) / 255; };
  glViewport(0, 0, frame.device(frame.size.x), frame.device(frame.size.y));
  glDisable(GL_SCISSOR_TEST);
  const float opacity = unit(background.a);
  glClearColor(unit(background.r) * opacity, unit(background.g) * opacity, unit(background.b) * opacity,
               opacity);
  glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glEnable(GL_SCISSOR_TEST);
  frame.clip_to(picture.viewport);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  draw_areas(picture.areas, frame);
  constexpr int kSectors = 32;  // As in disk.vert.
  disks_.draw(picture.rounds.data(), count_of(picture.rounds), frame, 2 * (kSectors + 1));
  draw_specks(picture.specks, frame);
  lines_.draw(picture.lines.data(), count_of(picture.lines), frame);
  dots_.draw(picture.dots.data(), count_of(picture.dots), frame);
}

/// Any triangles that span a ring cover its inside an odd number of times. They flip the stencil, and then a
/// box paints where it is set and clears it. Tiles of one colour go together.
void Renderer::draw_areas(std::span<const Picture::Area> areas, const Frame& frame) {
  glEnable(GL_STENCIL_TEST);
  Box box;
  for (std::size_t i = 0; i < areas.size(); ++i) {
    const auto& [ring, color, is_tile] = areas[i];
    const auto add = [&, color = color](std::initializer_list<Point> corners) {
      for (const Point at : corners)
        corners_.push_back({static_cast<float>(at.x), static_cast<float>(at.y), color});
    };
    // Halving the ring again and again keeps most triangles tiny, as a fan would not.
    const int size = count_of(ring);
    for (int step = 1; step < size; step *= 2) {
      for (int at = 0; at + step < size; at += 2 * step)
        add({ring[at], ring[at + step], ring[at + 2 * step < size ? at + 2 * step : 0]});
    }
    for (const Point corner : ring) box.add(corner);
    if (is_tile && i + 1 < areas.size() && areas[i + 1].is_tile && areas[i + 1].color == color) continue;
    const int spanning = count_of(corners_);
    add({box.low, {box.high.x, box.low.y}, box.high, box.low, box.high, {box.low.x, box.high.y}});
    areas_.load(corners_.data(), count_of(corners_), frame);
    glStencilFunc(GL_NEVER, 0, 1);
    glStencilOp(GL_INVERT, GL_KEEP, GL_KEEP);
    glDrawArrays(GL_TRIANGLES, 0, spanning);
    glStencilFunc(GL_NOTEQUAL, 0, 1);
    glStencilOp(GL_KEEP, GL_ZERO, GL_ZERO);
    glDrawArrays(GL_TRIANGLES, spanning, 6);
    corners_.clear();
    box = {};
  }
  glDisable(GL_STENCIL_TEST);
}

void Renderer::draw_specks(const Specks& specks, const Frame& frame) {
  const int count = count_of(specks.items());
  if (count == 0) return;
  if (std::exchange(loaded_specks_, specks.serial()) == specks.serial()) {
    specks_.use(frame);
  } else {
    specks_.load(specks.items().data(), count, frame);
  }
  const auto [origin, zoom, radius] = specks.placement();
  glUniform4f(placement_, static_cast<float>(origin.x), static_cast<float>(origin.y),
              static_cast<float>(zoom), static_cast<float>(radius));
  glDrawArrays(GL_POINTS, 0, count);
}

}  // namespace diskdepth
