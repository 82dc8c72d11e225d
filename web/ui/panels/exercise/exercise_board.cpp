#include "web/ui/panels/exercise/exercise.hpp"
#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/grid/cell_painter.hpp"
#include "web/ui/panels/grid/grid_window.hpp"
#include "web/ui/panels/grid/highlighter.hpp"
#include "web/ui/panels/hint/step_on_grid.hpp"

namespace sudoku::ui {
namespace {

CellScene exercise_cell(const AppState& state, int cell) {
  using Source = CellScene::Source;
  const Exercise& exercise = *state.exercise;
  const exercise::Task& task = exercise.task;
  const ValueSet candidates = task.candidates[cell];
  const ValueSet struck = exercise.struck[cell];
  const bool is_revised = task.is_arc && cell == task.cells[0];
  CellScene scene{
      .cause = cell == task.target || (play::holds(task.cells, cell) && !is_revised),
      .in_unit = task.unit >= 0 && std::ranges::count(state.shape().units_of(cell), task.unit) > 0};
  // To a filter, a cell with one value left is decided.
  const bool is_decided = exercise.kind == "revision" && is_single(candidates);
  if (exercise.entries[cell] != kBlank) {
    scene.source = Source::kEgg;
    scene.value = exercise.entries[cell];
  } else if (struck == 0 && (task.filled[cell] != kBlank || is_decided)) {
    scene.source = state.puzzle.givens[cell] != kBlank ? Source::kGiven : Source::kFilter;
    scene.value = is_decided ? lowest(candidates) : task.filled[cell];
  } else {
    scene.domain = candidates & ~struck;
    scene.struck = scene.going = struck;
  }
  scene.conflict = exercise.feedback && exercise.feedback->faulty_cell == cell;
  return scene;
}

// The candidate that a click would strike, or 0. Only the selected cell counts, so the click that selects a
// cell strikes nothing. A finger never does, since the candidates are too small for it.
int pointed_candidate(const AppState& state, const Geometry& geometry, const CellPainter& painter) {
  const int cell = state.selection.cell;
  if (cell < 0 || !state.exercise->task.strikes || !ImGui::IsItemHovered() ||
      ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen ||
      exercise_cell(state, cell).value != kBlank)
    return 0;
  return painter.struck_at(geometry.cell(cell), {.struck = offered_values(state)}, ImGui::GetMousePos());
}

// The arrows work wherever in the element the focus is. Enter is left to a button that has it.
void exercise_keys(const AppState& state, const Geometry& geometry, bool focused) {
  if (frame().input_used || ImGui::GetIO().KeyCtrl) return;
  if (const auto moved = moved_by_key(state.selection.cell, state.shape().side())) {
    select_cell(state, *moved);
    scroll_to_cell(geometry, *moved);
  } else if (erase_key_pressed()) {
    switch_value(state, kBlank);
  } else if (focused && ImGui::IsKeyPressed(ImGuiKey_Enter)) {
    hand_in(state, ExerciseAction::kCheck);
  } else {
    return;
  }
  frame().input_used = true;
}

void draw_task(const AppState& state, const Geometry& geometry, const CellPainter& painter,
               const Highlighter& highlighter, int pointed_at) {
  const exercise::Task& task = state.exercise->task;
  for (int cell = 0; cell < geometry.shape.cells(); ++cell) {
    const Box box = geometry.cell(cell);
    if (!box.visible()) continue;
    const CellScene scene = exercise_cell(state, cell);
    CellPainter::draw_background(box, scene);
    painter.draw(box, scene, cell == state.selection.cell ? pointed_at : 0);
    highlighter.mark_values(cell, [&](int value) { return painter.place_of(box, scene, value); });
  }
  draw_grid_lines(geometry);
  if (task.unit >= 0) outline(geometry.unit(task.unit), theme().amber, 2, 1.5F);
  if (task.target >= 0) outline(geometry.cell(task.target), theme().amber, 2, 2);
  for (const int cell : task.cells) outline(geometry.cell(cell), theme().amber, 2, 1.5F);
  highlighter.draw(geometry);
}

// The step's own colours take the place of the author's highlight.
void draw_answer(const AppState& state, const Geometry& geometry) {
  const exercise::Task& task = state.exercise->task;
  const exercise::Feedback& feedback = *state.exercise->feedback;
  GridUnderStep grid{.givens = state.puzzle.givens, .filled = feedback.filled, .filled_colour = theme().teal};
  if (task.shows_candidates) grid.candidates = feedback.candidates;
  draw_step_on_grid(geometry, feedback.step, grid);
}

}  // namespace

void exercise_board(const AppState& state, Memory& memory, const Box& box, float zoom_by) {
  const Exercise& exercise = *state.exercise;
  const int selected = state.selection.cell;
  Geometry geometry{state.shape(), window_in(box, state.shape())};
  geometry.size = geometry.size_at(memory.zoom);
  const CellPainter painter(state.shape(), geometry.size, exercise.task.shows_candidates, false);
  const Highlighter highlighter(state);
  const bool focused = grid_has_focus();

  {
    const char* help = exercise.task.strikes
                           ? "Arrow keys move. Type a value to strike it or put it back. Enter checks."
                           : "Arrow keys move. Type a value. Enter checks.";
    const Region region = grid_window(geometry, help, !exercise.is_over(), false);
    geometry.origin = ImGui::GetCursorScreenPos();
    const bool pressed = cells_button(geometry);
    follow_pan(memory);
    const int pointed_at = pointed_candidate(state, geometry, painter);
    if (pressed && !memory.panned)
      pointed_at > 0 ? switch_value(state, pointed_at)
                     : select_cell(state, geometry.cell_at(ImGui::GetMousePos()));
    exercise_keys(state, geometry, focused);
    follow_zoom(geometry, memory, zoom_by);
    const auto node_of = [&](int cell) {
      return Node{.name = describe_exercise_cell(state, cell) + highlighter.describe(cell),
                  .on = cell == selected};
    };
    if (const auto cell = mirror_cells(geometry, node_of)) select_cell(state, *cell);

    exercise.is_over() ? draw_answer(state, geometry)
                       : draw_task(state, geometry, painter, highlighter, pointed_at);
    // If no value can be entered at the cursor, it is drawn only for someone who moves it by keyboard.
    const bool takes_values = !exercise.is_over() && exercise.task.target < 0;
    if (selected >= 0 && !state.appearance.on_paper &&
        (takes_values || (focused && frame().surface.keyboard)))
      outline(geometry.cell(selected), theme().accent, 2, 2.5F);
  }
  highlighter.describe();
  draw_line_numbers(geometry);
}

}  // namespace sudoku::ui
