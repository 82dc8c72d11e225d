#include "web/ui/panels/grid/grid_window.hpp"

namespace sudoku::ui {
namespace {

constexpr const char* kGridName = "Sudoku grid";
constexpr float kZoomStep = 1.5F;

float most_zoom(const Shape& shape) { return shape.side() / 3.F; }

void scroll_by(ImVec2 step) {
  ImGui::SetScrollX(ImGui::GetScrollX() + step.x);
  ImGui::SetScrollY(ImGui::GetScrollY() + step.y);
}

// The factor that a key, a pinch or the wheel asks to zoom by. The key 0 gives 0, which is then clamped to
// the whole grid.
float zoom_input() {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.KeyCtrl && ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem))
    return std::exp(io.MouseWheel);
  if (frame().input_used || io.WantTextInput) return 1;
  return typed() == '+' || typed() == '=' ? kZoomStep
         : typed() == '-'                 ? 1 / kZoomStep
         : typed() == '0'                 ? 0
                                          : 1;
}

}  // namespace

Region grid_window(const Geometry& geometry, const char* help, bool takes_values, bool selects_several) {
  ImGui::SetCursorScreenPos(geometry.window.min());
  ImGui::SetNextWindowContentSize(geometry.whole().size());
  return Region(
      {.role = Role::kGrid, .name = kGridName, .help = help, .enabled = takes_values, .on = selects_several},
      geometry.window.size(), {}, 0, ImGuiWindowFlags_NoScrollbar);
}

bool grid_has_focus() { return frame().surface.focused == ImGui::GetID(kGridName); }

bool cells_button(const Geometry& geometry) {
  const bool released = ImGui::InvisibleButton("cells", geometry.whole().size());
  frame().input_used |= ImGui::IsItemDeactivated();
  return released;
}

std::optional<int> mirror_cells(const Geometry& geometry, const std::function<Node(int cell)>& node_of) {
  std::optional<int> activated;
  Mirror& mirror = frame().mirror;
  for (int row = 0; frame().surface.describe && row < geometry.shape.side(); ++row) {
    mirror.open({.role = Role::kRow});
    for (const int cell : geometry.shape.cells_of(row)) {
      Node node = node_of(cell);
      node.role = Role::kCell;
      node.box = geometry.cell(cell);
      node.id = ImGui::GetID(row * kMaxSide + geometry.shape.column_of(cell));
      if (mirror.add(std::move(node))) activated = cell;
    }
    mirror.close(geometry.unit(row));
  }
  return activated;
}

char typed() {
  const ImVector<ImWchar>& characters = ImGui::GetIO().InputQueueCharacters;
  return characters.empty() || characters[0] > 127 ? '\0' : to_upper(static_cast<char>(characters[0]));
}

bool erase_key_pressed() {
  return ImGui::IsKeyPressed(ImGuiKey_Delete) || ImGui::IsKeyPressed(ImGuiKey_Backspace);
}

std::optional<int> moved_by_key(int cell, int side) {
  if (cell < 0) return moved_by_key(0, side) ? std::optional(0) : std::nullopt;
  const int column = cell % side;
  if (ImGui::IsKeyPressed(ImGuiKey_LeftArrow)) return column > 0 ? cell - 1 : cell;
  if (ImGui::IsKeyPressed(ImGuiKey_RightArrow)) return column < side - 1 ? cell + 1 : cell;
  if (ImGui::IsKeyPressed(ImGuiKey_UpArrow)) return cell >= side ? cell - side : cell;
  if (ImGui::IsKeyPressed(ImGuiKey_DownArrow)) return cell + side < side * side ? cell + side : cell;
  if (ImGui::IsKeyPressed(ImGuiKey_Home)) return cell - column;
  if (ImGui::IsKeyPressed(ImGuiKey_End)) return cell - column + side - 1;
  return std::nullopt;
}

void scroll_to_cell(const Geometry& geometry, int cell) {
  const Box& window = geometry.window;
  const Box box = geometry.cell(cell);
  scroll_by({std::min(0.F, box.x - window.x) + std::max(0.F, box.right() - window.right()),
             std::min(0.F, box.y - window.y) + std::max(0.F, box.bottom() - window.bottom())});
}

// A quick drag passes several cells between two events, so the pointer's path is sampled four times a cell.
std::vector<int> swept_cells(const Geometry& geometry, float reach) {
  std::vector<int> cells;
  const ImVec2 way = ImGui::GetIO().MouseDelta;
  const int steps = std::ceil((std::abs(way.x) + std::abs(way.y)) / geometry.size * 4);
  for (int step = steps - 1; step >= 0; --step) {
    const ImVec2 point = ImGui::GetMousePos() - way * step / steps;
    const int cell = geometry.cell_at(point);
    const ImVec2 off = point - geometry.cell(cell).centre();
    if (std::abs(off.x) + std::abs(off.y) <= geometry.size * reach && geometry.window.holds(point))
      cells.push_back(cell);
  }
  return cells;
}

void follow_pan(Memory& memory) {
  if (ImGui::IsItemActivated()) memory.panned = false;
  if (ImGui::IsItemActive() && memory.zoom > 1 && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
    scroll_by(-ImGui::GetMouseDragDelta());
    ImGui::ResetMouseDragDelta();
    memory.panned = true;
  }
}

bool offers_zoom(const Shape& shape, const Memory& memory) { return shape.side() > 9 || memory.zoom > 1; }

float zoom_buttons(const Shape& shape, const Memory& memory, ImVec2 size) {
  float zoom_by = 1;
  if (button({.name = "Zoom out", .icon = icons::kMinus, .enabled = memory.zoom > 1}, size))
    zoom_by /= kZoomStep;
  ImGui::SameLine(0, 0);
  if (button({.name = "Zoom in", .icon = icons::kPlus, .enabled = memory.zoom < most_zoom(shape)}, size))
    zoom_by *= kZoomStep;
  ImGui::SameLine(0, 0);
  return zoom_by;
}

void follow_zoom(const Geometry& geometry, Memory& memory, float zoom_by) {
  zoom_by *= zoom_input();
  frame().input_used |= zoom_by != 1;
  memory.zoom = std::clamp(memory.zoom * zoom_by, 1.F, most_zoom(geometry.shape));
  if (zoom_by == 1) return;
  const ImVec2 anchor = ImGui::GetIO().MouseWheel != 0 ? ImGui::GetMousePos() : geometry.window.centre();
  scroll_by((anchor - geometry.origin) * (geometry.size_at(memory.zoom) / geometry.size - 1));
}

}  // namespace sudoku::ui
