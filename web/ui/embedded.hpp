#pragma once

#include <span>

// Files that embed.js compiles in: two weights of Inter, and shaders/*.glsl.
namespace sudoku::ui {

extern const std::span<const unsigned char> kRegularFont;
extern const std::span<const unsigned char> kBoldFont;

extern const char* const kQuadShader;
extern const char* const kAtlasShader;
extern const char* const kCellsShader;

}  // namespace sudoku::ui
