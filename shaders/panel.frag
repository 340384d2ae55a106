uniform sampler2D atlas;
in vec2 glyph;
in vec4 paint;
out vec4 result;

void main() { result = premultiplied(paint) * texture(atlas, glyph).r; }
