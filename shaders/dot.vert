layout(location = 0) in vec2 center;
layout(location = 1) in vec3 form; // Radius, stroke width and shape.
layout(location = 2) in vec4 fill_color;
layout(location = 3) in vec4 stroke_color;
out vec2 local;
out vec3 shape;
out vec4 fill;
out vec4 stroke;

void main() {
  local = quad_corner(gl_VertexID) * (form.x * (form.z == 1.0 ? 1.5 : 1.0) + form.y + 1.0 / frame.z);
  shape = form;
  fill = fill_color;
  stroke = stroke_color;
  gl_Position = to_clip(center + local);
}
