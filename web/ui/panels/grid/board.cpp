#include "web/ui/panels/grid/board.hpp"

#include "web/ui/panels/grid/cell_painter.hpp"

namespace sudoku::ui {
namespace {

float label_gutter() { return dp(is_small_screen() ? 12 : 15); }
float cost_gutter() { return dp(17); }
float box_cost_gutter() { return dp(23); }
// A box has no margin of its own, so its cost lies where four of its cells meet, unless it would cover their
// values.
bool fits_box_costs(float cell_size) { return cell_size >= dp(30); }

// Where the cells are. `window` is the part of the screen through which they are seen.
struct Geometry {
  Box whole() const { return Box::at(origin, ImVec2{size, size} * shape.side()); }
  Box cell(int index) const {
    return Box::at(origin + ImVec2(shape.column_of(index), shape.row_of(index)) * size, {size, size});
  }
  Box unit(int index) const {
    const ImVec2 corner = cell(shape.cells_of(index).front()).min();
    return Box::at(corner, cell(shape.cells_of(index).back()).max() - corner);
  }
  int cell_at(ImVec2 point) const {
    const auto line = [&](float offset) { return std::clamp<int>(offset / size, 0, shape.side() - 1); };
    return line(point.y - origin.y) * shape.side() + line(point.x - origin.x);
  }
  float size_at(float zoom) const { return std::floor(window.w / shape.side() * zoom); }

  const Shape& shape;
  Box window;
  ImVec2 origin;
  float size = 0;
};

// A square of cells with a whole number of pixels each.
Box window_in(const Box& box, const Shape& shape, bool costs) {
  ImVec2 size = box.size() - ImVec2{1, 1} * (label_gutter() + (costs ? cost_gutter() : 0));
  if (costs && !fits_box_costs(std::floor(std::min(size.x, size.y) / shape.side())))
    size.x -= box_cost_gutter();
  const float side = std::max(1.F, std::floor(std::min(size.x, size.y) / shape.side())) * shape.side();
  return {box.x + label_gutter() + std::floor((size.x - side) / 2),
          box.y + label_gutter() + std::floor((size.y - side) / 2), side, side};
}

void scroll_by(ImVec2 step) {
  ImGui::SetScrollX(ImGui::GetScrollX() + step.x);
  ImGui::SetScrollY(ImGui::GetScrollY() + step.y);
}

// Zooms about the pointer or the middle, and scrolls to the cell that a key has moved to.
void follow_keys_and_wheel(const AppState& state, Memory& memory, const Scene& scene,
                           const Geometry& geometry, bool focused, float zoom_by) {
  const Box& window = geometry.window;
  if (const auto cell = focused ? board_keys(state, memory, scene) : std::nullopt) {
    frame().input_used = true;
    const Box box = geometry.cell(*cell);
    scroll_by({std::min(0.F, box.x - window.x) + std::max(0.F, box.right() - window.right()),
               std::min(0.F, box.y - window.y) + std::max(0.F, box.bottom() - window.bottom())});
  }
  zoom_by *= zoom_input();
  frame().input_used |= zoom_by != 1;
  memory.zoom = std::clamp(memory.zoom * zoom_by, 1.F, most_zoom(geometry.shape));
  if (zoom_by == 1) return;
  const ImVec2 anchor = ImGui::GetIO().MouseWheel != 0 ? ImGui::GetMousePos() : window.centre();
  scroll_by((anchor - geometry.origin) * (geometry.size_at(memory.zoom) / geometry.size - 1));
}

// A click selects a cell, or a struck value in it, and a drag pans.
void follow_pointer(const AppState& state, Memory& memory, const Scene& scene, const Geometry& geometry,
                    const CellPainter& painter) {
  const bool pressed = ImGui::InvisibleButton("cells", geometry.whole().size());
  frame().input_used |= ImGui::IsItemDeactivated();
  if (ImGui::IsItemActivated()) memory.panned = false;
  if (ImGui::IsItemActive() && memory.zoom > 1 && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
    scroll_by(-ImGui::GetMouseDragDelta());
    ImGui::ResetMouseDragDelta();
    memory.panned = true;
  }
  if (!pressed || memory.panned) return;
  memory.typed_to = -1;
  const int cell = geometry.cell_at(ImGui::GetMousePos());
  select_cell(state, cell, painter.struck_at(geometry.cell(cell), scene.cells[cell], ImGui::GetMousePos()));
}

void mirror_cells(const AppState& state, const Scene& scene, const Geometry& geometry) {
  if (!frame().surface.describe) return;
  Mirror& mirror = frame().mirror;
  for (int row = 0; row < geometry.shape.side(); ++row) {
    mirror.open({.role = Role::kRow});
    for (const int cell : geometry.shape.cells_of(row)) {
      if (mirror.add({.role = Role::kCell,
                      .name = scene.describe(geometry.shape, cell),
                      .on = cell == state.selection.cell,
                      .box = geometry.cell(cell),
                      .id = ImGui::GetID(row * kMaxSide + geometry.shape.column_of(cell))})) {
        select_cell(state, cell);
      }
    }
    mirror.close(geometry.unit(row));
  }
}

void draw_cells(const Scene& scene, const Geometry& geometry, const CellPainter& painter) {
  const int hovered = ImGui::IsItemHovered() ? geometry.cell_at(ImGui::GetMousePos()) : -1;
  for (int index = 0; index < geometry.shape.cells(); ++index) {
    const Box box = geometry.cell(index);
    const CellScene& cell = scene.cells[index];
    if (box.visible())
      painter.draw(box, cell, index == hovered ? painter.struck_at(box, cell, ImGui::GetMousePos()) : 0);
  }
}

void draw_rules(const Geometry& geometry) {
  const Box whole = geometry.whole();
  const Shape& shape = geometry.shape;
  for (const bool heavy : {false, true}) {
    const float width = std::max(1.F, dp(heavy && geometry.size > dp(16) ? 1.5F : 1));
    const ImU32 colour = heavy ? theme().rule : theme().border;
    for (int line = 1; line < shape.side(); ++line) {
      const float at = line * geometry.size - std::floor(width / 2);
      if ((line % shape.box_width() == 0) == heavy) fill({whole.x + at, whole.y, width, whole.h}, colour);
      if ((line % shape.box_height() == 0) == heavy) fill({whole.x, whole.y + at, whole.w, width}, colour);
    }
  }
  outline(geometry.window, theme().rule, 0, 1.5F);
}

void draw_highlights(const Geometry& geometry, const Scene& scene) {
  // A long flight touches most of the grid, and then shading alone is clearer.
  if (scene.units.size() > 4) return;
  for (const int unit : scene.units) outline(geometry.unit(unit), theme().amber, 2, 1.5F);
  for (int index = 0; index < geometry.shape.cells(); ++index) {
    const CellScene& cell = scene.cells[index];
    if (cell.subject || cell.cause) outline(geometry.cell(index), theme().amber, 2, cell.subject ? 2 : 1);
  }
  for (const auto& [cause, subject] : scene.arrows) {
    const ImVec2 from = geometry.cell(cause).centre();
    const ImVec2 way = geometry.cell(subject).centre() - from;
    const ImVec2 trim = way * (0.36F * geometry.size / std::max({std::abs(way.x), std::abs(way.y), 1.F}));
    arrow(from + trim, from + way - trim * 1.2F, theme().amber, 2);
  }
}

// It shrinks to stay clear of its neighbours, which are a cell away.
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

// A band has as many boxes as rows, so their costs can be listed beside it, the leftmost box first.
void list_box_costs(const Geometry& geometry, std::span<const int> costs) {
  const Shape& shape = geometry.shape;
  const Box& window = geometry.window;
  const float x = window.right() + cost_gutter() + box_cost_gutter() / 2 + dp(2);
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

// The numbers of rows and columns, and their costs as in the paper's Figure 5.
void draw_margins(const Geometry& geometry, std::span<const int> costs) {
  const int side = geometry.shape.side();
  const Box& window = geometry.window;
  const int every = geometry.size < dp(16) ? 2 : 1;
  for (int line = 0; line < side; ++line) {
    const Box cell = geometry.cell(line * side + line);
    const std::string number = line % every == 0 ? std::to_string(line + 1) : "";
    if (window.holds({window.x, cell.centre().y})) {
      draw_text({window.x - dp(19), cell.y, dp(16), cell.h}, number, kTiny, theme().muted, Align::kRight);
      if (!costs.empty())
        draw_cost({window.right() + dp(10), cell.centre().y}, costs[line], false, geometry.size);
    }
    if (window.holds({cell.centre().x, window.y})) {
      draw_text({cell.x - dp(8), window.y - dp(14), cell.w + dp(16), dp(13)}, number, kTiny, theme().muted,
                Align::kCentre);
      if (!costs.empty())
        draw_cost({cell.centre().x, window.bottom() + dp(10)}, costs[side + line], false, geometry.size);
    }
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
  return !state.editing && memory.unit_costs.value_or(state.shows(Panel::kSearch));
}

float most_zoom(const Shape& shape) { return shape.side() / 3.F; }

void board(const AppState& state, Memory& memory, const Scene& scene, ImVec2 size, float zoom_by) {
  const Shape& shape = state.shape();
  const Box box = Box::at(ImGui::GetCursorScreenPos(), size);
  const bool with_costs = shows_unit_costs(state, memory);
  const std::span<const int> costs = with_costs ? scene.unit_costs : std::span<const int>();
  Geometry geometry{shape, window_in(box, shape, with_costs)};
  geometry.size = geometry.size_at(memory.zoom);
  const bool focused = frame().surface.focused == ImGui::GetID("Sudoku grid");

  // Once the search has succeeded the domains are of no more interest, unless a cell is asked about.
  const int selected = state.selection.cell;
  const bool solution_alone = scene.solved && state.search() != nullptr && selected < 0;
  const CellPainter painter(shape, geometry.size,
                            memory.domains && !solution_alone && state.chapter < Chapter::kNests,
                            state.editing || memory.both_solutions);

  ImGui::SetCursorScreenPos(geometry.window.min());
  ImGui::SetNextWindowContentSize(geometry.whole().size());
  {
    const char* help = state.editing ? "Arrow keys move. Type a value, or press Delete."
                                     : "Arrow keys move. Enter explains the struck values.";
    const Region region({.role = Role::kGrid, .name = "Sudoku grid", .help = help, .enabled = state.editing},
                        geometry.window.size(), {}, 0, ImGuiWindowFlags_NoScrollbar);
    geometry.origin = ImGui::GetCursorScreenPos();
    follow_pointer(state, memory, scene, geometry, painter);
    follow_keys_and_wheel(state, memory, scene, geometry, focused, zoom_by);
    mirror_cells(state, scene, geometry);

    draw_cells(scene, geometry, painter);
    draw_rules(geometry);
    draw_highlights(geometry, scene);
    if (selected >= 0 && !scene.cells[selected].subject)
      outline(geometry.cell(selected), theme().accent, 2, 2);
    if (fits_box_costs(geometry.size)) draw_box_costs(geometry, costs);
  }
  ImGui::SetCursorScreenPos(box.min());
  ImGui::Dummy(size);
  draw_margins(geometry, costs);
  if (!costs.empty() && !fits_box_costs(geometry.size)) list_box_costs(geometry, costs);
  if (!costs.empty() && frame().surface.describe) describe_costs(shape, costs);
}

}  // namespace sudoku::ui
