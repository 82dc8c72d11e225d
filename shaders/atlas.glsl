#version 300 es
// Draws text and shapes. The font's atlas holds only coverage, and shapes use an opaque spot of it.
precision highp float;

uniform sampler2D atlas;

in vec2 place;
in vec4 tint;
out vec4 colour;

void main() { colour = vec4(tint.rgb, tint.a * texture(atlas, place).r); }
