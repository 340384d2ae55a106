in vec2 local;
in vec2 half_size;
in float dash;
in vec4 paint;
out vec4 result;

void main() {
  float gap = length(vec2(max(abs(local.x) - half_size.x, 0.0), local.y));
  result = paint * (coverage(gap - half_size.y) - coverage(gap + half_size.y));
  if (dash > -0.5) result *= dash_coverage(dash + half_size.x + local.x);
}
