#version 300 es
// Takes Dear ImGui's vertices for one small grid (see web/ui/render/cells.cpp).
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 corner;  // in cells
layout(location = 2) in vec4 bytes;   // the grid's slot (two bytes), the height of its boxes or 0, its style

uniform vec2 screen;

out vec2 place;
flat out ivec3 grid;

void main() {
  ivec4 whole = ivec4(bytes * 255.0 + 0.5);
  grid = ivec3(whole.r + 256 * whole.g, whole.ba);
  place = corner;
  gl_Position = vec4((position / screen - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
}
