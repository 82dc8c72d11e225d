#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/grid/grid_window.hpp"

namespace sudoku::ui {
namespace {

int typed_value(int side) {
  for (int value = 1; value <= side; ++value) {
    if (typed() == symbol_of(value)) return value;
  }
  return kBlank;
}

}  // namespace

void select_cell(const AppState& state, int cell, int value) {
  send(Select{{cell, value, state.selection.nest}});
}

void explain_next_value(const AppState& state, const Scene& scene) {
  const ValueSet struck = scene.cells[state.selection.cell].struck;
  const ValueSet later = struck >> state.selection.value << state.selection.value;
  if (struck != 0) select_cell(state, state.selection.cell, lowest(later != 0 ? later : struck));
}

int enter_value(const AppState& state, Memory& memory, int value) {
  const int cell = state.selection.cell;
  send(SetCell{cell, value});
  if (memory.typed_to != cell) memory.typed_from = cell;
  memory.typed_to = cell + 1;
  const int next = std::min(cell + 1, state.shape().cells() - 1);
  select_cell(state, next);
  return next;
}

int erase_value(const AppState& state, Memory& memory) {
  int cell = state.selection.cell;
  if (memory.typed_to > memory.typed_from) cell = --memory.typed_to;
  send(SetCell{cell, kBlank});
  select_cell(state, cell);
  return cell;
}

std::optional<int> board_keys(const AppState& state, Memory& memory, const Scene& scene) {
  const int cell = state.selection.cell;
  if (ImGui::GetIO().KeyCtrl) return std::nullopt;
  if (const auto moved = moved_by_key(cell, state.shape().side())) {
    select_cell(state, *moved);
    return moved;
  }
  if (cell < 0) return std::nullopt;
  const int value = typed_value(state.shape().side());
  const bool blank = typed() == '0' || typed() == '.' || typed() == ' ';
  if (state.editing && (value != kBlank || blank)) return enter_value(state, memory, value);
  if (state.editing && ImGui::IsKeyPressed(ImGuiKey_Backspace)) return erase_value(state, memory);
  if (state.editing && ImGui::IsKeyPressed(ImGuiKey_Delete)) {
    send(SetCell{cell, kBlank});
  } else if (value != kBlank) {
    select_cell(state, cell, contains(scene.cells[cell].struck, value) ? value : 0);
  } else if (!state.editing && ImGui::IsKeyPressed(ImGuiKey_Enter)) {
    explain_next_value(state, scene);
  } else {
    return std::nullopt;
  }
  return cell;
}

}  // namespace sudoku::ui
