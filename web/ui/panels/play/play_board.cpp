#include "web/ui/panels/grid/clues.hpp"
#include "web/ui/panels/grid/grid_window.hpp"
#include "web/ui/panels/grid/highlighter.hpp"
#include "web/ui/panels/hint/hint.hpp"
#include "web/ui/panels/play/play.hpp"

namespace sudoku::ui {
namespace {

// What a click or a tap on a cell makes of the selection.
play::Cells picked(const play::Cells& selected, Memory& memory, int cell) {
  const bool adds = memory.adds_cells || ImGui::GetIO().KeyShift;
  memory.deselects = adds && play::holds(selected, cell);
  return memory.deselects ? play::without_cell(selected, cell)
                          : play::with_cell(adds ? selected : play::Cells{}, cell);
}

play::Cells swept(play::Cells cells, const Memory& memory, const Geometry& geometry) {
  for (const int cell : swept_cells(geometry, 0.65F))
    cells = memory.deselects ? play::without_cell(std::move(cells), cell)
                             : play::with_cell(std::move(cells), cell);
  return cells;
}

// A drag selects. On a zoomed grid it pans instead, unless cells are being added.
void select_by_pointer(const play::Cells& selected, Memory& memory, const Geometry& geometry) {
  const bool released = cells_button(geometry);
  if (ImGui::IsItemActivated())
    memory.sweeps = memory.zoom == 1 || memory.adds_cells || ImGui::GetIO().KeyShift;
  if (!memory.sweeps) follow_pan(memory);
  play::Cells cells = selected;
  if (memory.sweeps ? ImGui::IsItemActivated() : released && !memory.panned) {
    cells = picked(selected, memory, geometry.cell_at(ImGui::GetMousePos()));
  } else if (memory.sweeps && ImGui::IsItemActive()) {
    cells = swept(selected, memory, geometry);
  }
  if (cells != selected) send(SelectCells{std::move(cells)});
}

// The value that all the selected cells hold, or else 0.
int selected_value(const GameScene& scene) {
  const play::Cells& cells = scene.state.selected;
  const Value value = scene.grid[cells.back()];
  return std::ranges::all_of(cells, [&](int cell) { return scene.grid[cell] == value; }) ? value : 0;
}

void draw_played_cells(const GameScene& scene, const Memory& memory, const Geometry& geometry) {
  const play::Cells& selected = scene.state.selected;
  const bool highlights = scene.state.aids.highlight && !scene.solved;
  const int sought = !highlights ? 0 : selected.empty() ? memory.sought : selected_value(scene);
  std::vector<float> tints(geometry.shape.cells());
  if (highlights && selected.size() == 1) {
    const Puzzle puzzle = scene.state.puzzle.puzzle();
    for (const Cell peer : puzzle.peers_of(selected[0])) tints[peer] = 0.07F;
  }
  for (const int cell : selected) tints[cell] = 0.2F;
  for (int cell = 0; cell < geometry.shape.cells(); ++cell)
    draw_played_background(scene, cell, geometry.cell(cell), wash(theme().accent, tints[cell]));
  draw_clues(geometry);
  for (int cell = 0; cell < geometry.shape.cells(); ++cell) {
    if (geometry.cell(cell).visible()) draw_played_cell(scene, cell, geometry, sought);
  }
}

// Draws one line round each group of selected cells that touch, since a line shows on any colour of cell. If
// several are selected, a keyboard's cursor has a thin frame too.
void outline_selection(const play::Cells& selected, const Geometry& geometry) {
  const int side = geometry.shape.side();
  const float width = dp(geometry.size < dp(48) ? 2 : 3);
  std::vector<char> chosen(geometry.shape.cells());
  for (const int cell : selected) chosen[cell] = 1;
  for (const int cell : selected) {
    const Box box = geometry.cell(cell);
    const auto edge = [&](bool at_rim, int neighbour, const Box& line) {
      if (at_rim || chosen[neighbour] == 0) fill(line, theme().accent);
    };
    edge(cell % side == 0, cell - 1, {box.x, box.y, width, box.h});
    edge(cell % side == side - 1, cell + 1, {box.right() - width, box.y, width, box.h});
    edge(cell / side == 0, cell - side, {box.x, box.y, box.w, width});
    edge(cell / side == side - 1, cell + side, {box.x, box.bottom() - width, box.w, width});
  }
  if (selected.size() > 1 && frame().surface.keyboard)
    outline(geometry.cell(selected.back()).inset(width + dp(1)), theme().accent);
}

// In a pause the grid is left out altogether, so that nobody can go on solving it, by eye or by screen
// reader.
void paused_board(const GameScene& scene, Memory& memory, const Box& window) {
  ImGui::SetCursorScreenPos(window.min());
  const Region region = card("Paused", window.size());
  const Box middle = window.centred({std::min(window.w - dp(16), dp(160)), dp(80)});
  ImGui::SetCursorScreenPos(middle.min());
  label("Paused", kFigure, theme().muted, {middle.w, dp(32)}, Align::kCentre);
  ImGui::SetCursorScreenPos({middle.x, middle.y + dp(40)});
  if (button({.name = "Resume", .icon = icons::kPlay, .text = "Resume", .look = Look::kPrimary},
             {middle.w, dp(40)}))
    send(SwitchPause{});
  play_keys(scene, memory);
}

void open_board(const GameScene& scene, Memory& memory, Geometry& geometry, float zoom_by) {
  const play::Cells& selected = scene.state.selected;
  const char* help = "Arrow keys move. Type a value, with Shift for a corner mark or Ctrl for a centre mark.";
  const Region region = grid_window(geometry, help, !scene.solved, true);
  geometry.origin = ImGui::GetCursorScreenPos();
  select_by_pointer(selected, memory, geometry);
  if (const auto cell = play_keys(scene, memory)) scroll_to_cell(geometry, *cell);
  follow_zoom(geometry, memory, zoom_by);
  const Highlighter highlighter(scene.state);
  const auto node_of = [&](int cell) {
    const bool on = play::holds(selected, cell);
    return Node{.name = scene.describe(cell) + picture::clues_at(scene.state.rules(), cell) +
                        highlighter.describe(cell),
                .on = on,
                .value = on && cell != selected.back() ? 1.0 : 0.0};
  };
  if (const auto cell = mirror_cells(geometry, node_of)) send(SelectCells{picked(selected, memory, *cell)});

  if (shows_hint_picture(scene)) {
    draw_hint_picture(scene, geometry);
  } else {
    draw_played_cells(scene, memory, geometry);
    draw_grid_lines(geometry);
    highlighter.draw(geometry);
    for (int cell = 0; cell < geometry.shape.cells(); ++cell)
      highlighter.mark_value(cell, scene.grid[cell], geometry.cell(cell));
    frame_hinted_place(scene, geometry);
  }
  if (!scene.solved || frame().surface.keyboard) outline_selection(selected, geometry);
  if (scene.solved) outline(geometry.window, theme().teal, 0, 3);
}

}  // namespace

void play_board(const GameScene& scene, Memory& memory, ImVec2 size, float zoom_by) {
  const Box box = Box::at(ImGui::GetCursorScreenPos(), size);
  Geometry geometry{scene.state.shape(), window_in(box, scene.state.shape())};
  geometry.size = geometry.size_at(memory.zoom);
  if (!scene.state.selected.empty()) memory.sought = 0;
  scene.state.paused ? paused_board(scene, memory, geometry.window)
                     : open_board(scene, memory, geometry, zoom_by);
  ImGui::SetCursorScreenPos(box.min());
  ImGui::Dummy(size);
  if (scene.state.paused) return;
  draw_clues_outside(scene.state, geometry);
  draw_line_numbers(geometry);
}

}  // namespace sudoku::ui
