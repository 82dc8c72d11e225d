#include "web/ui/panels/grid/board.hpp"

namespace sudoku::ui {
namespace {

int keypad_rows(const Shape& shape, float width) {
  return shape.side() / std::max<int>(1, width / dp(shape.side() > 12 ? 36 : 42)) + 1;
}

int tool_rows(float width) { return width < dp(640) ? 2 : 1; }
float key_gap() { return dp(4); }
float line_height() { return dp(36); }

void keypad(const AppState& state, Memory& memory, int rows, float height) {
  const Group group("Keypad");
  const int side = state.shape().side();
  const int columns = side / rows + 1;
  const ImVec2 size{std::floor((room().x + key_gap()) / columns) - key_gap(), height};
  for (int place = 0; place <= side; ++place) {
    const int value = place < side ? place + 1 : kBlank;
    const std::string symbol(1, symbol_of(value));
    Button key = value == kBlank ? Button{"Erase", icons::kErase} : Button{.name = symbol, .text = symbol};
    key.look = Look::kOutlined;
    key.enabled = state.selection.cell >= 0;
    key.acts_on_grid = true;
    if (place % columns > 0) ImGui::SameLine();
    if (button(key, size)) value == kBlank ? erase_value(state, memory) : enter_value(state, memory, value);
  }
}

void history_tools(const AppState& state, float width) {
  const ImVec2 size{std::floor((width + key_gap()) / 3) - key_gap(), line_height()};
  if (button({.name = "Undo",
              .icon = icons::kUndo,
              .text = "Undo",
              .enabled = state.can_undo,
              .acts_on_grid = true},
             size))
    send(Undo{});
  ImGui::SameLine();
  if (button({.name = "Redo",
              .icon = icons::kRedo,
              .text = "Redo",
              .enabled = state.can_redo,
              .acts_on_grid = true},
             size))
    send(Redo{});
  ImGui::SameLine();
  if (button({.name = "Clear",
              .icon = icons::kCross,
              .text = "Clear",
              .help = "Clear the grid",
              .acts_on_grid = true},
             size))
    send(BlankPuzzle{state.shape().side()});
}

void new_puzzle_tools(const AppState& state, Memory& memory) {
  const float width = room().x;
  Combo sizes{.name = "Size", .help = "Start a blank grid of another size"};
  for (const int side : kSides) {
    if (side == state.shape().side()) sizes.chosen = sizes.options.size();
    sizes.options.push_back(printed("%d×%d", side, side));
  }
  if (const auto index = combo(sizes, {std::floor(width * 0.28F), line_height()}))
    send(BlankPuzzle{kSides[*index]});
  ImGui::SameLine();
  generator_controls(state, memory, {room().x, line_height()});
}

}  // namespace

bool generator_controls(const AppState& state, Memory& memory, ImVec2 size) {
  const std::vector<std::string>& offered = state.catalogue.difficulties;
  if (offered.empty()) return false;
  Combo levels{.name = "Difficulty",
               .chosen = std::min<int>(memory.difficulty, offered.size() - 1),
               .help = "Of the next new puzzle"};
  for (const std::string& name : offered) levels.options.push_back(capitalised(name));
  memory.difficulty = combo(levels, {std::floor(size.x * 0.45F), size.y}).value_or(memory.difficulty);

  ImGui::SameLine();
  const char* name = state.busy.empty() ? "New puzzle" : "Stop";
  const bool pressed =
      button({.name = name, .text = name, .look = Look::kOutlined, .key = "generate", .single_click = true},
             {room().x, size.y});
  if (pressed) state.busy.empty() ? send(Generate{offered[levels.chosen]}) : send(Cancel{});
  return pressed;
}

float editor_height(const Shape& shape, float width) {
  width -= 2 * dp(5);
  return (keypad_rows(shape, width) + tool_rows(width)) * (line_height() + key_gap()) + key_gap();
}

void editor(const AppState& state, Memory& memory) {
  const Region region("Editor", room(), dp(5, 2));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {key_gap(), key_gap()});
  const ImVec2 size = room();
  const int rows = keypad_rows(state.shape(), size.x);
  const float spare = size.y - tool_rows(size.x) * (line_height() + key_gap());
  keypad(state, memory, rows, std::clamp(std::floor((spare + key_gap()) / rows) - key_gap(), dp(28), dp(52)));
  history_tools(state, tool_rows(size.x) == 1 ? size.x * 0.4F : size.x);
  if (tool_rows(size.x) == 1) ImGui::SameLine();
  new_puzzle_tools(state, memory);
  ImGui::PopStyleVar();
}

}  // namespace sudoku::ui
