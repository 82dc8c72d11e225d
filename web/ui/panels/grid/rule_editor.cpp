#include "web/ui/panels/grid/rule_editor.hpp"

#include <utility>

#include "core/picture/clues/pen.hpp"
#include "core/play/selection.hpp"
#include "core/variants/catalogue.hpp"
#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/grid/grid_window.hpp"

namespace sudoku::ui {
namespace {

using Form = RuleKind::Form;
using variants::RuleEdit;

struct Tool {
  std::string title;
  std::string rule;
};

const std::vector<Tool>& drawing_tools() {
  static const std::vector<Tool> kTools = [] {
    std::vector<Tool> tools{{"Givens", ""}, {"Regions", std::string(variants::kRegionsTool)}};
    for (const RuleKind* kind : variants::rule_kinds()) {
      const char* way = kind == &variants::kRisingDiagonal    ? ", rising"
                        : kind == &variants::kFallingDiagonal ? ", falling"
                                                              : "";
      Tool tool{capitalised(join({kind->name, way})), variants::code_name(*kind)};
      tools.insert(std::ranges::lower_bound(tools.begin() + 2, tools.end(), tool.title, {}, &Tool::title),
                   tool);
    }
    return tools;
  }();
  return kTools;
}

// The rule that is being drawn, or null while regions are.
const RuleKind* drafted_kind(const AppState& state) { return variants::kind_named(state.draft.rule); }

bool covers_grid(const RuleKind* kind) {
  return kind != nullptr && (kind->form == Form::kSwitch || kind->form == Form::kNegative);
}

const char* value_name_of(const RuleKind* kind) {
  return kind == nullptr ? nullptr : picture::look_of(*kind).value_name;
}

void send_cells(const AppState& state, play::Cells cells) {
  if (cells != state.draft.cells && !covers_grid(drafted_kind(state)))
    send(SetDraft{{state.draft.rule, std::move(cells), state.draft.value}});
}

// A line keeps the order in which its cells were first chosen.
play::Cells extended(play::Cells cells, int cell) {
  if (!play::holds(cells, cell)) cells.push_back(cell);
  return cells;
}

// Adds or erases the drafted clue. With no cells chosen, it goes on the cell with the cursor.
void send_edit(const AppState& state, bool erases) {
  RuleEdit edit = state.draft;
  if (edit.cells.empty() && state.selection.cell >= 0) edit.cells = {state.selection.cell};
  edit.erases = erases;
  send(EditRules{std::move(edit)});
}

void whole_grid_switch(const AppState& state, const RuleKind& kind, float height) {
  const bool on =
      !state.rules().classic() && std::ranges::count(state.rules().variant().clues, Clue{&kind}) > 0;
  const std::string_view meaning = picture::look_of(kind).meaning;
  if (switch_button("Use this rule", on, "")) send_edit(state, on);
  ImGui::SameLine();
  sentence_region("The rule", meaning, kSmall, theme().ink, {room().x, height});
}

void clue_buttons(const AppState& state, const char* value_name, float height) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const ImVec2 size{share_of(room().x, value_name != nullptr ? 4 : 3, gap), height};
  if (value_name != nullptr) {
    if (const auto value = number_field(value_name, state.draft.value.value_or(NAN), "", size.x, value_name))
      send(SetDraft{{state.draft.rule, state.draft.cells, std::isnan(*value) ? std::nullopt : value}});
    ImGui::SameLine();
  }
  const auto tool = [&](const char* name, const char* help, Look look, bool enabled) {
    return button(
        {.name = name, .text = name, .help = help, .look = look, .enabled = enabled, .acts_on_grid = true},
        size);
  };
  const bool has_cells = !state.draft.cells.empty();
  const bool has_place = has_cells || state.selection.cell >= 0;
  if (tool("Add", "Add it on the chosen cells (Enter)", Look::kPrimary, has_place)) send_edit(state, false);
  ImGui::SameLine();
  if (tool("Erase", "Erase what is on the chosen cells (Delete)", Look::kOutlined, has_place))
    send_edit(state, true);
  ImGui::SameLine();
  if (tool("Deselect", "Choose no cells (Esc)", Look::kOutlined, has_cells)) send_cells(state, {});
}

// Digits add to the value, and Backspace takes the last away. Returns whether the key was one of those.
bool value_key(const AppState& state) {
  const bool shortens = ImGui::IsKeyPressed(ImGuiKey_Backspace) && state.draft.value;
  if (!shortens && !is_digit(typed())) return false;
  const double before = state.draft.value.value_or(0);
  const double value = shortens ? std::floor(before / 10) : before * 10 + (typed() - '0');
  if (value_name_of(drafted_kind(state)) != nullptr && value < 10'000)
    send(SetDraft{
        {state.draft.rule, state.draft.cells, shortens && value == 0 ? std::nullopt : std::optional(value)}});
  return true;
}

}  // namespace

void tool_combo(const AppState& state, ImVec2 size) {
  Combo choices{.name = "Draw", .help = "What to put on the grid: givens, or a variant’s regions and clues"};
  for (const Tool& tool : drawing_tools()) {
    if (tool.rule == state.draft.rule) choices.chosen = choices.options.size();
    choices.options.push_back(tool.title);
  }
  if (choices.chosen == 0) choices.preview = "Givens or rules";
  if (const auto index = combo(std::move(choices), size)) send(SetDraft{{drawing_tools()[*index].rule}});
}

void rule_tools(const AppState& state, ImVec2 size) {
  const Region region("Rule tools", size, {});
  const RuleKind* kind = drafted_kind(state);
  if (covers_grid(kind)) return whole_grid_switch(state, *kind, size.y);
  clue_buttons(state, value_name_of(kind), dp(32));
  if (room().y < dp(24)) return;
  sentence_region("The rule",
                  kind != nullptr
                      ? picture::look_of(*kind).meaning
                      : "A new region replaces those that it overlaps. The last one is filled in for you.",
                  kSmall, theme().muted, room());
}

const char* drawing_hint(const AppState& state) {
  const RuleKind* kind = drafted_kind(state);
  if (kind == nullptr) return "Choose the cells of one region, then Add.";
  switch (kind->form) {
    case Form::kSwitch:
    case Form::kNegative:
      return "This rule holds over the whole grid.";
    case Form::kPair:
      return kind == &variants::kGreaterThan ? "Choose the greater cell, the lesser, then Add."
                                             : "Choose two neighbours, then Add.";
    case Form::kCorner:
      return "Choose four cells, give values such as 126, then Add.";
    case Form::kClone:
      return "Choose an area, then its copy in the same order.";
    case Form::kLine:
      return "Drag along the line from its start, then Add.";
    case Form::kArrow:
      return "Drag from the circle to the tip, then Add.";
    case Form::kOutside:
    case Form::kDiagonal:
      return "Choose the first two cells from the edge, then Add.";
    default:
      return "Drag over the cells, or tap them, then Add.";
  }
}

// A tap switches a cell, and a drag adds those that it crosses.
void draw_by_pointer(const AppState& state, Memory& memory, const Geometry& geometry) {
  cells_button(geometry);
  if (ImGui::IsItemActivated()) {
    const int cell = geometry.cell_at(ImGui::GetMousePos());
    memory.deselects = play::holds(state.draft.cells, cell);
    return switch_drafted(state, cell);
  }
  if (!ImGui::IsItemActive()) return;
  play::Cells cells = state.draft.cells;
  for (const int cell : swept_cells(geometry, 0.5F)) {
    if (memory.deselects && cell == state.selection.cell) continue;
    // The press took its cell out of the draft. If it turns into a drag, the user meant to go on from that
    // cell, so the cell is put back.
    if (std::exchange(memory.deselects, false)) cells = extended(std::move(cells), state.selection.cell);
    cells = extended(std::move(cells), cell);
  }
  send_cells(state, std::move(cells));
}

std::optional<int> drawing_keys(const AppState& state) {
  const int cell = std::max(state.selection.cell, 0);
  if (ImGui::GetIO().KeyCtrl) return std::nullopt;
  if (value_key(state)) return cell;
  if (const auto moved = moved_by_key(state.selection.cell, state.shape().side())) {
    if (ImGui::GetIO().KeyShift) send_cells(state, extended(extended(state.draft.cells, cell), *moved));
    select_cell(state, *moved);
    return moved;
  }
  if (typed() == ' ') {
    switch_drafted(state, cell);
  } else if (ImGui::IsKeyPressed(ImGuiKey_Enter)) {
    send_edit(state, false);
  } else if (erase_key_pressed()) {
    send_edit(state, true);
  } else if (ImGui::IsKeyPressed(ImGuiKey_Escape) && !state.draft.cells.empty()) {
    send_cells(state, {});
  } else {
    return std::nullopt;
  }
  return cell;
}

void switch_drafted(const AppState& state, int cell) {
  const play::Cells& cells = state.draft.cells;
  send_cells(state, play::holds(cells, cell) ? play::without_cell(cells, cell) : extended(cells, cell));
  select_cell(state, cell);
}

void draw_draft(const AppState& state, const Geometry& geometry) {
  const RuleKind* kind = drafted_kind(state);
  const bool is_ordered = kind != nullptr && kind->form != Form::kCell && kind->form != Form::kCells &&
                          kind->form != Form::kCorner;
  std::vector<ImVec2> path;
  for (const int cell : state.draft.cells) {
    if (cell >= geometry.shape.cells()) continue;
    fill(geometry.cell(cell), fade(theme().accent, 0.22F));
    path.push_back(geometry.cell(cell).centre());
  }
  if (!is_ordered || path.size() < 2) return;
  disc(path[0], dp(4), theme().accent);
  stroke(std::span(path).first(path.size() - 1), theme().accent, 2);
  arrow(path.end()[-2], path.back(), theme().accent, 2);
}

}  // namespace sudoku::ui
