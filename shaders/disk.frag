in vec2 offset;
in vec4 shape;
in vec4 fill;
in vec4 stroke;
out vec4 result;

void main() {
  // The distance to the rim, in a form that tends to the distance to a line as the curvature vanishes.
  float power = shape.z * dot(offset, offset) - 2.0 * dot(shape.xy, offset);
  float gap = power / (1.0 + sqrt(max(0.0, 1.0 + shape.z * power)));
  result = fill_and_stroke(gap, shape.w, fill, stroke);
}
