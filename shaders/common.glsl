#version 300 es
// Put before every shader. Positions are in layout pixels, with y down.
// No varying is declared flat, since Apple's GPUs are slow at that. One that is constant may be off by a rounding.
precision highp float;

uniform vec3 frame; // Width, height, and device pixels for one layout pixel.

const float TURN = 6.2831853;
const float DASH = 10.0; // Picture::kDashPeriod.

vec4 to_clip(vec2 pixel) { return vec4(2.0 * pixel.x / frame.x - 1.0, 1.0 - 2.0 * pixel.y / frame.y, 0.0, 1.0); }

// Corner i of a strip that covers the square from -1 to 1.
vec2 quad_corner(int i) { return vec2(float(i & 1), float(i >> 1)) * 2.0 - 1.0; }

// How much of a device pixel lies inside an edge that is `gap` away.
float coverage(float gap) { return clamp(0.5 - gap * frame.z, 0.0, 1.0); }

// How much of a device pixel lies in a dash, this far along a dashed line.
float dash_coverage(float along) { return coverage(abs(mod(along + 0.2 * DASH, DASH) - 0.5 * DASH) - 0.3 * DASH); }

vec4 premultiplied(vec4 color) { return vec4(color.rgb * color.a, color.a); }

// A shape's fill, under a stroke of `width` centred on its edge.
vec4 fill_and_stroke(float gap, float width, vec4 fill, vec4 stroke) {
  vec4 over = premultiplied(stroke) * (coverage(gap - width / 2.0) - coverage(gap + width / 2.0));
  return over + premultiplied(fill) * coverage(gap) * (1.0 - over.a);
}
