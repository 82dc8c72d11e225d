#include "web/ui/panels/grid/board.hpp"

#include "web/ui/panels/grid/cell_painter.hpp"
#include "web/ui/panels/grid/clues.hpp"
#include "web/ui/panels/grid/grid_window.hpp"
#include "web/ui/panels/grid/highlighter.hpp"
#include "web/ui/panels/grid/rule_editor.hpp"
#include "web/ui/panels/grid/step_picture.hpp"

namespace sudoku::ui {
namespace {

float cost_gutter() { return dp(17); }
float box_cost_gutter() { return dp(23); }
// A box has no margin of its own, so its cost lies where four of its cells meet, unless it would cover their
// values.
bool fits_box_costs(float cell_size) { return cell_size >= dp(30); }

// As `window_in`, but with room left for the costs of the units.
Box window_beside_costs(Box box, const Shape& shape, float gutter) {
  box.w -= cost_gutter();
  box.h -= cost_gutter();
  if (shape.has_boxes() && !fits_box_costs(window_in(box, shape, gutter).w / shape.side()))
    box.w -= box_cost_gutter();
  return window_in(box, shape, gutter);
}

// A click selects a cell, or a struck value in it, and a drag pans.
void follow_pointer(const AppState& state, Memory& memory, const Scene& scene, const Geometry& geometry,
                    const CellPainter& painter) {
  const bool pressed = cells_button(geometry);
  follow_pan(memory);
  if (!pressed || memory.panned) return;
  memory.typed_to = -1;
  const int cell = geometry.cell_at(ImGui::GetMousePos());
  const int struck = painter.struck_at(geometry.cell(cell), scene.cells[cell], ImGui::GetMousePos());
  select_cell(state, cell, scene.step == nullptr ? struck : 0);
}

void draw_cells(const Scene& scene, const Geometry& geometry, const CellPainter& usual,
                const Highlighter& highlighter) {
  const int hovered = ImGui::IsItemHovered() ? geometry.cell_at(ImGui::GetMousePos()) : -1;
  const CellPainter full = usual.in_full();
  for (int index = 0; index < geometry.shape.cells(); ++index)
    CellPainter::draw_background(geometry.cell(index), scene.cells[index]);
  draw_clues(geometry);
  for (int index = 0; index < geometry.shape.cells(); ++index) {
    const Box box = geometry.cell(index);
    CellScene cell = scene.cells[index];
    if (!box.visible()) continue;
    // A candidate that the author names must be there to be seen, even if it has been struck.
    const ValueSet named = highlighter.named_in(index);
    cell.compared |= cell.struck & named;  // which gives it the highlight's colour
    const CellPainter& painter =
        named == 0 || (cell.value != kBlank && named == set_of(cell.value)) ? usual : full;
    painter.draw(box, cell, index == hovered ? usual.struck_at(box, cell, ImGui::GetMousePos()) : 0);
    highlighter.mark_values(index, [&](int value) {
      return contains(cell.struck & ~named, value) ? Box{} : painter.place_of(box, cell, value);
    });
  }
}

// Draws a technique's step. Struck values would crowd its argument, so they are left out. A cell that the
// step speaks of is drawn with its candidates, even if it has been decided since.
void draw_step(const Scene& scene, const Geometry& geometry, const Highlighter& highlighter) {
  const StepPicture picture(geometry, *scene.step);
  picture.draw_background();
  for (int index = 0; index < geometry.shape.cells(); ++index) {
    const Box box = geometry.cell(index);
    const CellScene& cell = scene.cells[index];
    if (!box.visible()) continue;
    const bool given = cell.source == CellScene::Source::kGiven;
    if (given || (is_single(cell.domain) && picture.mentioned(index) == 0)) {
      Symbols(box.w * 0.54F, given).draw(box.centre(), cell.value, given ? theme().ink : theme().teal);
      highlighter.mark_value(index, cell.value, box);
    } else {
      picture.draw_candidates(index, cell.domain);
      highlighter.mark_candidates(index, geometry, cell.domain | picture.mentioned(index));
    }
  }
  draw_grid_lines(geometry);
  picture.draw_argument();
}

// Outlines the units and the cells that the latest step worked on, with arrows from cause to effect.
void draw_work(const Geometry& geometry, const Scene& scene) {
  // A long flight touches most of the grid, and then shading alone is clearer.
  if (scene.units.size() > 4) return;
  for (const int unit : scene.units) outline_unit(geometry, unit, theme().amber, 2, 1.5F);
  for (int index = 0; index < geometry.shape.cells(); ++index) {
    const CellScene& cell = scene.cells[index];
    if (cell.subject || cell.cause) outline(geometry.cell(index), theme().amber, 2, cell.subject ? 2 : 1);
  }
  for (const auto& [cause, subject] : scene.arrows) draw_arrow(geometry, cause, subject);
}

// A unit's cost, as a badge that shrinks with the cells so that it stays clear of the next. Returns its box.
Box draw_cost(ImVec2 centre, int cost, bool boxed, float cell_size) {
  const float scale = std::min(1.F, cell_size / dp(15));
  const Box box = Box::at(centre, {}).centred(dp(cost > 9 ? 19 : 15, 15) * scale);
  if (boxed || cost > 0) fill(box, cost > 0 ? wash(theme().danger, 0.16F) : theme().card, 4 * scale);
  if (boxed) outline(box, cost > 0 ? theme().danger : theme().faint, 4 * scale);
  draw_text(box.inset(-dp(3)), std::to_string(cost), {std::max(8.F, std::round(11 * scale)), cost > 0},
            cost > 0 ? theme().danger : theme().muted, Align::kCentre);
  return box;
}

void draw_box_costs(const Geometry& geometry, std::span<const int> costs) {
  for (int unit = 2 * geometry.shape.side(); unit < std::ssize(costs); ++unit)
    draw_cost(geometry.cell(geometry.shape.cells_of(unit).back()).min(), costs[unit], true, geometry.size);
}

// For cells too small to carry the costs of the boxes. A band has as many boxes as rows, so their costs can
// be listed beside it, the leftmost box first.
void list_box_costs(const Geometry& geometry, std::span<const int> costs) {
  const Shape& shape = geometry.shape;
  const Box& window = geometry.window;
  const float x = geometry.with_margins().right() + cost_gutter() + box_cost_gutter() / 2 + dp(2);
  draw_text({x - dp(14), window.y - dp(14), dp(28), dp(13)}, "box", kTiny, theme().muted, Align::kCentre);
  for (int index = 0; index < shape.side(); ++index) {
    const int unit = 2 * shape.side() + index;
    const ImVec2 centre{x, geometry.cell(index * shape.side()).centre().y};
    if (!window.holds({window.x, centre.y})) continue;
    const Box badge = draw_cost(centre, costs[unit], true, geometry.size);
    if (!ImGui::IsWindowHovered() || !badge.holds(ImGui::GetMousePos())) continue;
    tooltip(join({capitalised(shape.unit_name(unit)), " lacks ", counted(costs[unit], "value"), "."}));
  }
}

// The costs of rows and columns, as in the paper's Figure 5.
void draw_line_costs(const Geometry& geometry, std::span<const int> costs) {
  const int side = geometry.shape.side();
  const Box& window = geometry.window;
  for (int line = 0; line < side; ++line) {
    const ImVec2 centre = geometry.cell(line * side + line).centre();
    if (window.holds({window.x, centre.y}))
      draw_cost({geometry.with_margins().right() + dp(10), centre.y}, costs[line], false, geometry.size);
    if (window.holds({centre.x, window.y}))
      draw_cost({centre.x, geometry.with_margins().bottom() + dp(10)}, costs[side + line], false,
                geometry.size);
  }
}

void describe_costs(const Shape& shape, std::span<const int> costs) {
  std::string text = "Values missing";
  for (int unit = 0; unit < std::ssize(costs); ++unit) {
    if (costs[unit] > 0) text += join({", ", shape.unit_name(unit), ": ", costs[unit]});
  }
  describe(text);
}

}  // namespace

bool shows_unit_costs(const AppState& state, const Memory& memory) {
  return !state.editing && memory.unit_costs.value_or(state.shows(Panel::kSearch) && !state.is_figure());
}

void board(const AppState& state, Memory& memory, const Scene& scene, ImVec2 size, float zoom_by) {
  const Shape& shape = state.shape();
  const Box box = Box::at(ImGui::GetCursorScreenPos(), size);
  const bool with_costs = shows_unit_costs(state, memory);
  const std::span<const int> costs = with_costs ? scene.unit_costs : std::span<const int>();
  // A small figure gives all its room to the cells.
  const bool numbered = !state.is_figure() || std::min(size.x, size.y) >= dp(290);
  const float gutter = numbered ? label_gutter() : 0;
  Geometry geometry{shape,
                    with_costs ? window_beside_costs(box, shape, gutter) : window_in(box, shape, gutter)};
  geometry.size = geometry.size_at(memory.zoom);
  const bool focused = grid_has_focus();

  // Once the search has succeeded the domains are of no more interest, unless a cell is asked about.
  const int selected = state.selection.cell;
  const bool solution_alone = scene.solved && state.search() != nullptr && selected < 0;
  const CellPainter painter(
      shape, geometry.size,
      state.editing || (memory.domains && !solution_alone && state.chapter < Chapter::kNests),
      state.editing || memory.both_solutions, state.is_figure());
  const Highlighter highlighter(state);

  {
    const bool draws = state.draws_rules();
    const char* help = draws           ? kDrawingKeys
                       : state.editing ? "Arrow keys move. Type a value, or press Delete."
                                       : "Arrow keys move. Enter explains the struck values.";
    const Region region = grid_window(geometry, help, state.editing, draws);
    geometry.origin = ImGui::GetCursorScreenPos();
    draws ? draw_by_pointer(state, memory, geometry)
          : follow_pointer(state, memory, scene, geometry, painter);
    if (const auto cell = !focused ? std::nullopt
                          : draws  ? drawing_keys(state)
                                   : board_keys(state, memory, scene)) {
      frame().input_used = true;
      scroll_to_cell(geometry, *cell);
    }
    follow_zoom(geometry, memory, zoom_by);
    const auto node_of = [&](int cell) {
      const bool drafted = draws && play::holds(state.draft.cells, cell);
      return Node{.name = join({scene.describe(shape, cell), picture::clues_at(state.rules(), cell),
                                highlighter.describe(cell), drafted ? ", chosen" : ""}),
                  .on = cell == selected || drafted,
                  .value = drafted && cell != selected ? 1.0 : 0.0};
    };
    if (const auto cell = mirror_cells(geometry, node_of))
      draws ? switch_drafted(state, *cell) : select_cell(state, *cell);

    if (scene.step != nullptr) {
      draw_step(scene, geometry, highlighter);
    } else {
      draw_cells(scene, geometry, painter, highlighter);
      draw_grid_lines(geometry);
      draw_work(geometry, scene);
    }
    highlighter.draw(geometry);
    if (draws) draw_draft(state, geometry);
    if (selected >= 0 && !scene.cells[selected].subject)
      outline(geometry.cell(selected), theme().accent, 2, 2);
    if (fits_box_costs(geometry.size)) draw_box_costs(geometry, costs);
  }
  ImGui::SetCursorScreenPos(box.min());
  ImGui::Dummy(size);
  draw_clues_outside(state, geometry);
  if (numbered) draw_line_numbers(geometry);
  highlighter.describe();
  if (costs.empty()) return;
  draw_line_costs(geometry, costs);
  if (shape.has_boxes() && !fits_box_costs(geometry.size)) list_box_costs(geometry, costs);
  if (frame().surface.describe) describe_costs(shape, costs);
}

}  // namespace sudoku::ui
