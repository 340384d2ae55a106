layout(location = 0) in vec4 rim; // A point of the rim, and the unit vector from it to the centre.
layout(location = 1) in vec3 curvature_width_dash;
layout(location = 2) in vec4 fill_color;
layout(location = 3) in vec4 stroke_color;
out vec2 offset;
out vec4 shape;
out float dash;
out vec4 fill;
out vec4 stroke;

const int SECTORS = 32;

// The strip is a ring that just covers what is painted. Around a huge disk it covers the frame instead.
void main() {
  float radius = 1.0 / curvature_width_dash.x;
  float margin = curvature_width_dash.y / 2.0 + 2.0;
  bool is_huge = radius > 4000.0;
  vec2 center = is_huge ? frame.xy / 2.0 : rim.xy + rim.zw * radius;
  float outer = 1.006 * (is_huge ? length(center) : radius + margin);
  float inner = is_huge || fill_color.a > 0.0 ? 0.0 : max(0.0, radius - margin);
  float angle = TURN * float((gl_VertexID >> 1) % SECTORS) / float(SECTORS);
  vec2 pixel = center + vec2(cos(angle), sin(angle)) * ((gl_VertexID & 1) == 0 ? inner : outer);
  offset = pixel - rim.xy;
  shape = vec4(rim.zw, curvature_width_dash.xy);
  dash = curvature_width_dash.z;
  fill = fill_color;
  stroke = stroke_color;
  gl_Position = to_clip(pixel);
}
