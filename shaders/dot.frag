in vec2 local;
in vec3 shape;
in vec4 fill;
in vec4 stroke;
out vec4 result;

void main() {
  // The three shapes have about the same area.
  float circle = length(local) - shape.x;
  float triangle = max(local.y, 0.866 * abs(local.x) - 0.5 * local.y) - 0.72 * shape.x;
  float square = max(abs(local.x), abs(local.y)) - 0.9 * shape.x;
  result = fill_and_stroke(shape.z < 0.5 ? circle : shape.z < 1.5 ? triangle : square, shape.y, fill, stroke);
}
