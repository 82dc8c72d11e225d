#version 300 es
// Takes Dear ImGui's vertices, for both fragment shaders.
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 corner;  // in the font's atlas, or in the cells of a small grid
// A colour, or for a small grid its slot (two bytes), the height of its boxes or 0, and its style.
layout(location = 2) in vec4 bytes;

uniform vec2 screen;

out vec2 place;
out vec4 tint;
flat out ivec3 grid;

void main() {
  ivec4 whole = ivec4(bytes * 255.0 + 0.5);
  grid = ivec3(whole.r + 256 * whole.g, whole.ba);
  place = corner;
  tint = bytes;
  gl_Position = vec4((position / screen - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
}
