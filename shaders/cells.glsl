#version 300 es
// Draws a whole small grid from a byte a cell: an egg, or the map of where the eggs agree.
// Shape says what colour says, so that neither is needed alone.
precision highp float;
precision highp int;

const int NUMBERED_EGG = 1, AGREEMENT = 2;
const int BLANK = 0, GIVEN = 1, SAME = 2, DIFFERENT = 3;  // any other byte is a conflict

uniform sampler2D cells;
uniform int side;
uniform vec3 paper, given, same, different, conflict, rule, agree, disagree;

in vec2 place;
flat in ivec3 grid;
out vec4 colour;

// How much of this pixel lies where the signed distance is negative.
float cover(float distance, float pixel) { return clamp(0.5 - distance / pixel, 0.0, 1.0); }

vec3 egg(int kind, vec2 offset, float pixel) {
  if (kind == BLANK) return paper;
  if (kind == GIVEN) return given;
  if (kind == SAME) return same;
  // A conflict is a diamond and a difference a tile, unless the cell is too small for either.
  float diamond = pixel > 0.22 ? 0.8 : cover((abs(offset.x) + abs(offset.y) - 0.4) * 0.7, pixel);
  if (kind == DIFFERENT) return different;
  if (grid.z == NUMBERED_EGG) return mix(same, conflict, 0.3);
  return mix(mix(same, conflict, 0.1), conflict, diamond);
}

// A full square where all eggs agree, shrinking to a dot where none do. Byte 0 is a given.
vec3 agreement(int byte, vec2 offset, float pixel) {
  if (byte == 0) return given;
  float share = float(byte) / 255.0;
  float reach = mix(0.06, 0.42, share);
  float radius = min(reach, mix(0.5, 0.1, share));
  float distance = length(max(abs(offset) - reach + radius, 0.0)) - radius;
  return mix(paper, mix(disagree, agree, smoothstep(0.4, 1.0, share)), cover(distance, pixel));
}

void main() {
  float pixel = dFdx(place.x);
  ivec2 cell = clamp(ivec2(place), 0, side - 1);
  int index = (grid.x * side + cell.y) * side + cell.x;
  int width = textureSize(cells, 0).x;
  int byte = int(texelFetch(cells, ivec2(index % width, index / width), 0).r * 255.0 + 0.5);

  vec2 offset = fract(place) - 0.5;
  vec3 ink = grid.z == AGREEMENT ? agreement(byte, offset, pixel) : egg(byte, offset, pixel);

  vec2 box = grid.y == 0 ? vec2(side) : vec2(side / grid.y, grid.y);
  vec2 into = mod(place, box);
  bool on_rule = min(into.x, into.y) < pixel || max(place.x, place.y) > float(side) - pixel;
  colour = vec4(on_rule ? rule : ink, 1.0);
}
