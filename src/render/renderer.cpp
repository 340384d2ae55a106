#include "render/renderer.hpp"

#include <utility>

#include "shaders.hpp"

namespace diskdepth {

Renderer::Renderer()
    : areas_(shaders::area_vert, shaders::area_frag, {2}, 1, GL_TRIANGLES),
      disks_(shaders::disk_vert, shaders::disk_frag, {4, 2}, 2, GL_TRIANGLE_STRIP),
      lines_(shaders::line_vert, shaders::line_frag, {4, 1}, 1, GL_TRIANGLE_STRIP),
      specks_(shaders::speck_vert, shaders::speck_frag, {2}, 1, GL_POINTS),
      dots_(shaders::dot_vert, shaders::dot_frag, {2, 3}, 2, GL_TRIANGLE_STRIP),
      placement_(specks_.uniform("placement")) {}

void Renderer::draw(const Picture& picture, Rgba background, const Frame& frame) {
  const auto unit = [](std::uint8_t channel) { return static_cast<float>(channel) / 255; };
  glViewport(0, 0, frame.device(frame.size.x), frame.device(frame.size.y));
  glDisable(GL_SCISSOR_TEST);
  glClearColor(unit(background.r), unit(background.g), unit(background.b), 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glEnable(GL_SCISSOR_TEST);
  frame.clip_to(picture.viewport);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  areas_.draw(picture.triangles.data(), count_of(picture.triangles), frame);
  disks_.draw(picture.rounds.data(), count_of(picture.rounds), frame);
  draw_specks(picture.specks, frame);
  lines_.draw(picture.lines.data(), count_of(picture.lines), frame);
  dots_.draw(picture.dots.data(), count_of(picture.dots), frame);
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
