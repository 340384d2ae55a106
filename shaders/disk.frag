in vec2 offset;
in vec4 shape;
in float dash;
in vec4 fill;
in vec4 stroke;
out vec4 result;

void main() {
  // The distance to the rim, in a form that tends to the distance to a line as the curvature vanishes.
  float power = shape.z * dot(offset, offset) - 2.0 * dot(shape.xy, offset);
  float gap = power / (1.0 + sqrt(max(0.0, 1.0 + shape.z * power)));
  float shown = 1.0;
  if (dash > 0.5) {
    // A whole number of dashes go round.
    float across = shape.x * offset.y - shape.y * offset.x;
    float turns = atan(shape.z * across, 1.0 - shape.z * dot(shape.xy, offset)) / TURN;
    shown = dash_coverage(shape.z < 1e-5 ? across : DASH * turns * ceil(TURN / (shape.z * DASH)));
  }
  result = fill_and_stroke(gap, shape.w, fill, vec4(stroke.rgb, stroke.a * shown));
}
