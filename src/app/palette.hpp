#pragma once

#include <array>
#include <cstdint>

namespace diskdepth {

struct Rgba {
  std::uint8_t r = 0;
  std::uint8_t g = 0;
  std::uint8_t b = 0;
  std::uint8_t a = 0;

  friend bool operator==(const Rgba&, const Rgba&) = default;
  Rgba faded(double opacity) const { return {r, g, b, static_cast<std::uint8_t>(a * opacity)}; }
  Rgba mixed(Rgba other, double share) const {
    const auto mix = [&](int from, int to) { return static_cast<std::uint8_t>(from + (to - from) * share); };
    return {mix(r, other.r), mix(g, other.g), mix(b, other.b), mix(a, other.a)};
  }
};

enum class Hue : std::uint8_t { background, ink, pair, disk, highlight, red, blue };

/// The page gives these from the element's CSS custom properties.
struct Palette {
  Rgba canvas;      ///< What a frame starts from. It may be transparent.
  Rgba background;  ///< What the reader sees there, opaque.
  Rgba ink;
  Rgba pair;
  Rgba disk;
  Rgba highlight;
  Rgba red;
  Rgba blue;

  Rgba color(Hue hue) const {
    return std::array{background, ink, pair, disk, highlight, red, blue}[static_cast<int>(hue)];
  }
  /// From the background (0) to the ink (1).
  Rgba tone(double strength) const { return background.mixed(ink, strength); }
  /// From the least weight (0) to the greatest (1).
  Rgba ramp(double share) const {
    return share < 0.5 ? highlight.mixed(disk, 2 * share) : disk.mixed(pair, 2 * share - 1);
  }
};

}  // namespace diskdepth
