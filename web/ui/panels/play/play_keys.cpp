// The keyboard in play. web/element/canvas/shortcuts.ts lists these keys for the help dialog.
#include "web/ui/panels/grid/grid_window.hpp"
#include "web/ui/panels/hint/hint.hpp"
#include "web/ui/panels/play/play.hpp"

namespace sudoku::ui {
namespace {

// The digit of a key in the top row or the numpad, or -1. It goes by the key's place, since what Shift makes
// of a digit depends on the layout.
int pressed_digit() {
  std::string_view code = frame().key_code;
  const bool by_place = (skip_prefix(code, "Digit") || skip_prefix(code, "Numpad")) && code.size() == 1;
  const char symbol = by_place ? code[0] : typed();
  return is_digit(symbol) ? symbol - '0' : -1;
}

// The letter on the key or, on a keyboard with another alphabet, the one in its place. Otherwise 0.
char pressed_letter() {
  for (int index = 0; index < 26; ++index) {
    if (ImGui::IsKeyPressed(static_cast<ImGuiKey>(ImGuiKey_A + index))) return static_cast<char>('A' + index);
  }
  std::string_view code = frame().key_code;
  return typed() == '\0' && skip_prefix(code, "Key") && code.size() == 1 ? code[0] : '\0';
}

play::Layer layer_for_key(const Memory& memory) {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.KeyCtrl) return io.KeyShift ? play::Layer::kColour : play::Layer::kCentre;
  return io.KeyShift ? play::Layer::kCorner : memory.layer;
}

// These two return whether the key meant something.

bool ctrl_letter_key(const GameScene& scene, char letter) {
  if (letter == 'A') {
    send(SelectCells{play::with_all_cells(scene.state.selected, scene.state.shape())});
  } else if (letter == 'Y' || (letter == 'Z' && ImGui::GetIO().KeyShift)) {
    redo_move(scene);
  } else if (letter == 'Z') {
    undo_move(scene);
  } else {
    return false;
  }
  return true;
}

bool writing_key(const GameScene& scene, Memory& memory, int digit, char letter) {
  const int value = letter != '\0' ? value_of_letter(letter) : digit;
  const std::size_t layer = std::string_view("ZXCV").find(letter);
  if (value > 0 && value <= std::max(scene.state.shape().side(), play::kColours)) {
    write_value(scene, memory, layer_for_key(memory), value);
  } else if (erase_key_pressed() || (digit == 0 && !ImGui::GetIO().KeyCtrl)) {
    erase_selected(scene, layer_for_key(memory));
  } else if (layer != std::string_view::npos) {
    memory.layer = play::kLayers[layer];
  } else if (typed() == ' ') {
    const int step = ImGui::GetIO().KeyShift ? play::kLayers.size() - 1 : 1;
    memory.layer = play::kLayers[(static_cast<int>(memory.layer) + step) % play::kLayers.size()];
  } else if (letter == 'F') {
    fill_candidates(scene);
  } else if (letter == 'H' || letter == 'Q') {
    ask_for_hint(scene);
  } else if (letter == 'P') {
    send(SwitchPause{});
  } else {
    return false;
  }
  return true;
}

}  // namespace

std::optional<int> play_keys(const GameScene& scene, Memory& memory) {
  const ImGuiIO& io = ImGui::GetIO();
  const play::Cells& selected = scene.state.selected;
  const int digit = pressed_digit();
  const char letter = pressed_letter();
  bool& used = frame().input_used;
  if (used) return std::nullopt;
  if (scene.state.paused) {
    used = !io.KeyCtrl && (letter == 'P' || typed() == ' ');
    if (used) send(SwitchPause{});
  } else if (io.KeyCtrl && letter != '\0') {
    used = ctrl_letter_key(scene, letter);
  } else if (const auto moved =
                 moved_by_key(selected.empty() ? -1 : selected.back(), scene.state.shape().side());
             moved && digit < 0) {
    send(SelectCells{play::with_cell(io.KeyShift || io.KeyCtrl ? selected : play::Cells{}, *moved)});
    used = true;
    return moved;
  } else if (ImGui::IsKeyPressed(ImGuiKey_Escape) && !memory.menu_open && shows_hint(scene)) {
    used = true;
    send(CloseHint{});
  } else if (ImGui::IsKeyPressed(ImGuiKey_Escape) && !memory.menu_open) {
    used = !selected.empty() || memory.sought != 0;
    memory.sought = 0;
    if (used) send(SelectCells{});
  } else if (!scene.solved) {
    used = writing_key(scene, memory, digit, letter);
  }
  return std::nullopt;
}

}  // namespace sudoku::ui
