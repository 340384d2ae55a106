layout(location = 0) in vec4 rim; // A point of the rim, and the unit vector from it to the centre.
layout(location = 1) in vec2 curvature_and_width;
layout(location = 2) in vec4 fill_color;
layout(location = 3) in vec4 stroke_color;
out vec2 offset;
out vec4 shape;
out vec4 fill;
out vec4 stroke;

void main() {
  vec2 pixel = (quad_corner(gl_VertexID) + 1.0) / 2.0 * frame.xy;
  offset = pixel - rim.xy;
  shape = vec4(rim.zw, curvature_and_width);
  fill = fill_color;
  stroke = stroke_color;
  gl_Position = to_clip(pixel);
}
