layout(location = 0) in vec2 position;
layout(location = 1) in vec4 color;
out vec4 paint;

void main() {
  paint = premultiplied(color);
  gl_Position = to_clip(position);
}
