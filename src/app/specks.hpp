#pragma once

#include "app/camera.hpp"
#include "app/palette.hpp"
#include "diskdepth/problem.hpp"

namespace diskdepth {

/// Points too many and too small to have a shape. They are laid out once, in double precision, for all views
/// near the current one. A pan or a zoom then changes only their placement, and they stay on the GPU.
class Specks {
 public:
  struct Speck {
    float x, y;
    Rgba color;
  };
  /// All that the specks depend on, apart from the view.
  struct Look {
    int scene_revision = -1;
    std::array<Rgba, 6> colors;  ///< Hollow, then solid, for plain, red and blue points.
    std::vector<bool> solid;     ///< Empty when all are.

    friend bool operator==(const Look&, const Look&) = default;
  };
  /// A speck is drawn at the pixel origin + (x, y) * zoom.
  struct Placement {
    Point origin;
    double zoom = 1;
    double radius = 0;
  };

  void show(const Scene& scene, Look look, const Camera& camera, double radius);
  void hide() { is_shown_ = false; }

  std::span<const Speck> items() const { return {items_.data(), is_shown_ ? items_.size() : 0}; }
  const Placement& placement() const { return placement_; }
  Point pixel_of(const Speck& speck) const {
    return placement_.origin + Point{speck.x, speck.y} * placement_.zoom;
  }
  /// Differs whenever the items do, between figures too.
  int serial() const { return serial_; }

 private:
  bool covers(const Camera& camera) const;
  void lay_out(const Scene& scene, const Camera& camera);

  std::vector<Speck> items_;
  Look look_;
  Camera::Mapping mapping_{};  ///< From the scene to the items.
  double reach_ = 0;           ///< Points beyond this are left out.
  Placement placement_;
  int serial_ = 0;
  bool is_shown_ = false;
};

}  // namespace diskdepth
