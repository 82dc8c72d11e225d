#include "web/ui/panels/hint/hint.hpp"
#include "web/ui/panels/play/play.hpp"

namespace sudoku::ui {
namespace {

constexpr int kTools = 5;

float pad_gap() { return dp(4); }
float part_of(float length, int count) { return share_of(length, count, pad_gap()); }

// A button that leaves the focus in the grid. It goes on in the same line, if there is room.
bool pad_button(const GameScene& scene, Button look, ImVec2 size) {
  look.enabled &= scene.takes_moves();
  look.acts_on_grid = true;
  const bool pressed = button(look, size);
  ImGui::SameLine();
  if (room().x < size.x / 2) ImGui::NewLine();
  return pressed;
}

// Whether a capital letter is one of the grid's values. Its key then writes that value, and is no shortcut.
bool is_value_letter(const Shape& shape, char letter) { return value_of_letter(letter) <= shape.side(); }

void tool_buttons(const GameScene& scene, Memory& memory, ImVec2 size) {
  const auto tool = [&](Button look) {
    look.look = Look::kStacked;
    return pad_button(scene, look, size);
  };
  if (tool({.name = "Undo", .icon = icons::kUndo, .text = "Undo", .enabled = scene.game.can_undo()}))
    undo_move(scene);
  if (tool({.name = "Redo", .icon = icons::kRedo, .text = "Redo", .enabled = scene.game.can_redo()}))
    redo_move(scene);
  if (tool({"Fill in candidates", icons::kDomains, "Fill in",
            "Write every cell’s candidates as centre marks"}))
    fill_candidates(scene);
  if (tool({.name = "Select several cells",
            .icon = icons::kSeveral,
            .text = "Select",
            .help = "Each tap adds a cell to the selection",
            .on = memory.adds_cells}))
    memory.adds_cells = !memory.adds_cells;
  const std::string hint_help = join({"Where to look, then which technique, then the whole step ",
                                      is_value_letter(scene.state.shape(), 'H') ? "(Q)" : "(H)"});
  if (tool({"Hint", icons::kBulb, "Hint", hint_help})) ask_for_hint(scene);
}

void layer_buttons(const GameScene& scene, Memory& memory, ImVec2 size) {
  static constexpr std::array<Button, play::kLayers.size()> kButtons{{
      {"Digit", icons::kDigit, "Digit", "Write the cell’s value (Z)"},
      {"Corner marks", icons::kCorner, "Corner", "Note where in a box a value can go (X, or hold Shift)"},
      {"Centre marks", icons::kCentre, "Centre", "Note which values a cell can take (C, or hold Ctrl)"},
      {"Colour", icons::kColour, "Colour", "Colour cells (V)"},
  }};
  for (const play::Layer layer : play::kLayers) {
    Button look = kButtons[static_cast<int>(layer)];
    if (layer == play::Layer::kCentre && is_value_letter(scene.state.shape(), 'C'))
      look.help = "Note which values a cell can take (hold Ctrl for 1 to 9)";
    look.on = layer == memory.layer;
    look.look = *look.on ? Look::kPrimary : Look::kOutlined;
    // A word says more than its icon, where there is room for only one of them.
    if (size.x >= button_width("Centre") - dp(12) && size.x < button_width("Centre", look.icon) - dp(6))
      look.icon = nullptr;
    if (pad_button(scene, look, size)) memory.layer = layer;
  }
}

// A key shows its value as it would be written, and fades once the grid has all of that value.
void draw_key_face(const GameScene& scene, play::Layer layer, int value) {
  const Box box = Box::of_item();
  const float size = std::min({box.w * 0.7F, box.h * 0.55F, dp(30)});
  const float small = std::max(size * 0.62F, dp(11));
  const bool used_up = std::ranges::count(scene.grid.values, value) >= scene.state.shape().side();
  const ImU32 colour = !scene.takes_moves() || used_up ? theme().faint : theme().accent;
  if (layer == play::Layer::kDigit) return Symbols(size, false).draw(box.centre(), value, colour);
  if (layer == play::Layer::kCorner)
    return Symbols(small, false).draw(box.min() + ImVec2{small, small} * 0.85F, value, colour);
  if (layer == play::Layer::kColour) fill(box.inset(dp(4)), cell_colour(value), 5);
  Symbols(small, false).draw(box.centre(), value, layer == play::Layer::kColour ? theme().ink : colour);
}

// How many columns the keys get: about a square if there is height for that, and otherwise whichever number
// gives the largest keys. Erase counts as one more key.
int key_columns(int values, ImVec2 size) {
  const auto key_height = [&](int columns) { return part_of(size.y, values / columns + 1); };
  int best = std::max<int>(3, std::ceil(std::sqrt(values)));
  if (key_height(best) >= dp(44)) return best;
  const auto key_size = [&](int columns) { return std::min(part_of(size.x, columns), key_height(columns)); };
  for (int columns = best + 1; columns <= values + 1; ++columns) {
    if (key_size(columns) > key_size(best)) best = columns;
  }
  return best;
}

void value_keys(const GameScene& scene, Memory& memory, ImVec2 space) {
  const bool colours = memory.layer == play::Layer::kColour;
  const int values = colours ? play::kColours : scene.state.shape().side();
  const int columns = key_columns(values, space);
  const ImVec2 size{part_of(space.x, columns), part_of(space.y, values / columns + 1)};
  for (int value = 1; value <= values; ++value) {
    const std::string symbol(1, symbol_of(value));
    const std::string name = colours ? capitalised(colour_name(value)) : symbol;
    if (pad_button(scene, {.name = name, .look = Look::kOutlined, .key = symbol}, size))
      write_value(scene, memory, memory.layer, value);
    draw_key_face(scene, memory.layer, value);
  }
  const float rest = (columns - values % columns) * (size.x + pad_gap()) - pad_gap();
  if (pad_button(scene, {.name = "Erase", .icon = icons::kErase, .text = "Erase", .look = Look::kOutlined},
                 {rest, size.y}))
    erase_selected(scene, memory.layer);
}

}  // namespace

float least_keypad_height(const Shape& shape, float width) {
  const int columns = std::max<int>(1, width / dp(25));
  const int rows = std::max(shape.side(), play::kColours) / columns + 2;  // with one for the tools
  return rows * (dp(30) + pad_gap());
}

void play_keypad(const GameScene& scene, Memory& memory, ImVec2 size) {
  const Region region("Keypad", size, {});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {pad_gap(), pad_gap()});
  const int layers = play::kLayers.size();
  const bool one_row = size.y < least_keypad_height(scene.state.shape(), size.x) + dp(56);
  const float height = dp(one_row ? 30 : size.y < dp(260) ? 40 : 46);
  tool_buttons(scene, memory, {part_of(size.x, one_row ? kTools + layers : kTools), height});
  layer_buttons(scene, memory, {part_of(size.x, one_row ? kTools + layers : layers), height});
  value_keys(scene, memory, {size.x, room().y});
  ImGui::PopStyleVar();
}

}  // namespace sudoku::ui
