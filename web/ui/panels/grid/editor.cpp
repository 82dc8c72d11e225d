#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/grid/rule_editor.hpp"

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
  const ImVec2 size{share_of(room().x, columns, key_gap()), height};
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
  const ImVec2 size{share_of(width, 3, key_gap()), line_height()};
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
  // The classic sizes come first, and then those that only a variant can have.
  std::vector<int> sides(kSides.begin(), kSides.end());
  for (int side = kLeastVariantSide; side <= kMaxVariantSide; ++side) {
    if (Shape::of_side(side) == nullptr) sides.push_back(side);
  }
  for (const int side : sides) {
    if (side == state.shape().side()) sizes.chosen = sizes.options.size();
    sizes.options.push_back(printed(Shape::of_side(side) != nullptr ? "%d×%d" : "%d×%d variant", side, side));
  }
  sizes.preview = Shape::of_side(state.shape().side()) != nullptr
                      ? ""
                      : printed("%d×%d", state.shape().side(), state.shape().side());
  if (const auto index = combo(sizes, {std::floor(width * 0.28F), line_height()}))
    send(BlankPuzzle{sides[*index]});
  ImGui::SameLine();
  generator_controls(state, memory, {room().x, line_height()});
}

}  // namespace

bool generator_controls(const AppState& state, Memory& memory, ImVec2 size) {
  std::vector<Generate> offered;
  Combo levels{.name = "Difficulty", .help = "Of the next new puzzle, or which variant it is"};
  for (const std::string& name : state.catalogue.difficulties) {
    offered.push_back({.difficulty = name});
    levels.options.push_back(capitalised(name));
  }
  for (const replay::Titled& variant : state.catalogue.variants) {
    offered.push_back({.variant = variant.name});
    levels.options.push_back(variant.title);
  }
  if (offered.empty()) return false;
  // The choice is remembered by its name and not its index, since the list differs from size to size.
  const auto chosen = std::ranges::find(levels.options, memory.difficulty);
  levels.chosen = chosen != levels.options.end()
                      ? chosen - levels.options.begin()
                      : std::max<int>(std::ssize(state.catalogue.difficulties) - 1, 0);
  if (const auto index = combo(levels, {std::floor(size.x * 0.45F), size.y}))
    memory.difficulty = levels.options[*index];

  ImGui::SameLine();
  const char* name = state.busy.empty() ? "New puzzle" : "Stop";
  const bool pressed =
      button({.name = name, .text = name, .look = Look::kOutlined, .key = "generate", .single_click = true},
             {room().x, size.y});
  if (pressed) state.busy.empty() ? send(offered[levels.chosen]) : send(Cancel{});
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
  const float key = std::clamp(share_of(spare, rows, key_gap()), dp(28), dp(52));
  state.draws_rules() ? rule_tools(state, {size.x, std::max(rows * (key + key_gap()) - key_gap(), dp(32))})
                      : keypad(state, memory, rows, key);
  history_tools(state, tool_rows(size.x) == 1 ? size.x * 0.4F : size.x);
  if (tool_rows(size.x) == 1) ImGui::SameLine();
  new_puzzle_tools(state, memory);
  ImGui::PopStyleVar();
}

}  // namespace sudoku::ui
