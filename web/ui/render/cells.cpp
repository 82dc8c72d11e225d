#include "web/ui/render/cells.hpp"

#include <cmath>

#include "web/ui/embedded.hpp"
#include "web/ui/render/back_end.hpp"
#include "web/ui/style/theme.hpp"

namespace sudoku::ui {
namespace {

constexpr int kTextureWidth = 1024;

struct Quad {
  Box box;
  ImU32 bytes;  // as shaders/quad.glsl reads them
};

struct {
  GLuint program = 0;
  GLuint texture = 0;
  int side = 0;
  std::vector<std::uint8_t> bytes;
  std::vector<Quad> waiting;
} cells;

void set_colour(const char* name, ImU32 colour) {
  const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(colour);
  glUniform3f(glGetUniformLocation(cells.program, name), parts.x, parts.y, parts.z);
}

}  // namespace

void start_cells() {
  cells.program = make_program(kCellsShader);
  glGenTextures(1, &cells.texture);
  glBindTexture(GL_TEXTURE_2D, cells.texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
}

void clear_cells() {
  cells.bytes.clear();
  cells.waiting.clear();
}

std::span<std::uint8_t> queue_cells(const Box& box, const Shape& shape, CellStyle style) {
  const int slot = cells.bytes.size() / shape.cells();
  cells.side = shape.side();
  cells.waiting.push_back(
      {box, IM_COL32(slot & 0xFF, slot >> 8, shape.has_boxes() ? shape.box_height() : 0, style)});
  cells.bytes.resize(cells.bytes.size() + shape.cells());
  return std::span(cells.bytes).last(shape.cells());
}

void flush_cells() {
  if (cells.waiting.empty()) return;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddCallback([](const ImDrawList*, const ImDrawCmd*) { glUseProgram(cells.program); }, nullptr);
  canvas.PushTexture(ImTextureID{cells.texture});
  const float side = cells.side;
  for (const auto& [box, bytes] : cells.waiting) {
    const ImVec2 corner{std::round(box.x), std::round(box.y)};
    canvas.PrimReserve(6, 4);
    canvas.PrimRectUV(corner, corner + box.size(), {0, 0}, {side, side}, bytes);
  }
  canvas.PopTexture();
  canvas.AddCallback(ImDrawCallback_ResetRenderState, nullptr);  // NOLINT(performance-no-int-to-ptr)
  cells.waiting.clear();
}

void upload_cells() {
  if (cells.bytes.empty()) return;
  const int height = (cells.bytes.size() + kTextureWidth - 1) / kTextureWidth;
  cells.bytes.resize(height * kTextureWidth);
  glBindTexture(GL_TEXTURE_2D, cells.texture);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, kTextureWidth, height, 0, GL_RED, GL_UNSIGNED_BYTE,
               cells.bytes.data());
  use_program(cells.program);
  glUniform1i(glGetUniformLocation(cells.program, "side"), cells.side);
  set_colour("paper", colour_of(kBlankCell));
  set_colour("given", colour_of(kGivenCell));
  set_colour("same", colour_of(kSameCell));
  set_colour("different", colour_of(kDifferentCell));
  set_colour("conflict", colour_of(kConflictCell));
  set_colour("rule", mix(theme().border, theme().faint, 0.6F));
  set_colour("agree", theme().accent);
  set_colour("disagree", wash(theme().accent, 0.45F));
}

ImU32 colour_of(EggCell kind) {
  return std::array{theme().card, theme().well, wash(theme().accent, 0.12F), wash(theme().marker, 0.6F),
                    theme().danger}[kind];
}

}  // namespace sudoku::ui
