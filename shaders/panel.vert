layout(location = 0) in vec4 position_and_glyph;
layout(location = 1) in vec4 color;
out vec2 glyph;
out vec4 paint;

void main() {
  glyph = position_and_glyph.zw;
  paint = color;
  gl_Position = to_clip(position_and_glyph.xy);
}
