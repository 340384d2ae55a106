// A dot too small to have a shape. There may be millions, so each is a single vertex.
uniform vec4 placement; // Origin, zoom and radius.
layout(location = 0) in vec2 center;
layout(location = 1) in vec4 color;
out float radius;
out vec4 paint;

void main() {
  radius = placement.w;
  paint = premultiplied(color);
  gl_PointSize = 2.0 * radius * frame.z + 1.0;
  gl_Position = to_clip(placement.xy + center * placement.z);
}
