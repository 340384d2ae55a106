in vec2 local;
flat in vec3 shape;
flat in vec4 fill;
flat in vec4 stroke;
out vec4 result;

void main() {
  // The three shapes have about the same area.
  float circle = length(local) - shape.x;
  float triangle = max(local.y, 0.866 * abs(local.x) - 0.5 * local.y) - 0.72 * shape.x;
  float square = max(abs(local.x), abs(local.y)) - 0.9 * shape.x;
  result = fill_and_stroke(shape.z == 0.0 ? circle : shape.z == 1.0 ? triangle : square, shape.y, fill, stroke);
}
