// A dot too small to have a shape. There may be millions, so each is a single vertex.
layout(location = 0) in vec3 disk; // Centre and radius.
layout(location = 1) in vec4 color;
flat out float radius;
flat out vec4 paint;

void main() {
  radius = disk.z;
  paint = premultiplied(color);
  gl_PointSize = 2.0 * radius * frame.z + 1.0;
  gl_Position = to_clip(disk.xy);
}
