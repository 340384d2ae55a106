in float radius;
in vec4 paint;
out vec4 result;

void main() { result = paint * coverage(length(gl_PointCoord - 0.5) * (2.0 * radius + 1.0 / frame.z) - radius); }
