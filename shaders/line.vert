layout(location = 0) in vec4 ends;
layout(location = 1) in vec2 width_and_dash;
layout(location = 2) in vec4 color;
out vec2 local;
out vec2 half_size;
out float dash;
out vec4 paint;

void main() {
  vec2 along = ends.zw - ends.xy;
  half_size = vec2(length(along), width_and_dash.x) / 2.0;
  vec2 unit = half_size.x > 0.0 ? normalize(along) : vec2(1.0, 0.0);
  local = quad_corner(gl_VertexID) * (vec2(half_size.x, 0.0) + half_size.y + 1.0 / frame.z);
  dash = width_and_dash.y;
  paint = premultiplied(color);
  gl_Position = to_clip((ends.xy + ends.zw) / 2.0 + unit * local.x + vec2(-unit.y, unit.x) * local.y);
}
