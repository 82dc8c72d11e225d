// Where the board, the clock and the keypad go, on a screen of any size.
#include "web/ui/panels/grid/clues.hpp"
#include "web/ui/panels/grid/grid_window.hpp"
#include "web/ui/panels/hint/hint.hpp"
#include "web/ui/panels/play/play.hpp"

namespace sudoku::ui {
namespace {

float status_height() { return dp(is_small_screen() ? 32 : 36); }

// The page writes the time into this place. Drawing it here would take a frame every second.
void clock_place(ImVec2 size) {
  frame().mirror.add(
      {.role = Role::kTimer, .name = "Time", .box = reserve(size), .id = ImGui::GetID("Time")});
}

// A remark on the puzzle, and the clock. Returns the factor that its buttons ask to zoom by.
float status_line(const GameScene& scene, Memory& memory, float width) {
  const AppState& state = scene.state;
  const ImVec2 size{dp(34), status_height()};
  const ImVec2 clock{dp(62), size.y};
  const bool zooms = offers_zoom(state.shape(), memory);
  const int buttons = 1 + (zooms ? 2 : 0) + (state.toolbar ? 0 : 1);
  const std::string remark = scene.remark();
  if (float rules = rules_button_width(state); rules > 0) {
    if (!remark.empty() && width < dp(340)) rules = dp(28);
    rules_button({rules, size.y - dp(2)});
    ImGui::SameLine(0, dp(4));
    width -= rules + dp(4);
  }
  const ImVec2 words{width - clock.x - buttons * size.x, size.y};
  if (remark.empty() && state.rating) {
    rating_button(state, words);
  } else {
    sentence_region("Status", remark, {11.5F, true}, theme().amber, words);
  }
  ImGui::SameLine(0, 0);
  const float zoom_by = zooms ? zoom_buttons(state.shape(), memory, size) : 1;
  clock_place(clock);
  ImGui::SameLine(0, 0);
  if (button({.name = "Pause",
              .icon = icons::kPause,
              .enabled = !scene.solved,
              .on = state.paused,
              .acts_on_grid = true},
             size))
    send(SwitchPause{});
  if (!state.toolbar) menu_button(memory, size);
  return zoom_by;
}

void restart_button(const GameScene& scene, Memory& memory, ImVec2 size) {
  const char* help = "Clear the grid and the clock. Undo brings them back.";
  if (!button({.name = "Restart",
               .icon = icons::kRewind,
               .text = "Restart",
               .help = help,
               .look = Look::kOutlined,
               .single_click = true},
              size))
    return;
  play::Game game = scene.game;
  game.restart();
  send(MakeMove{game.saved(), "The puzzle is as it was given.", true});
  memory.menu_open = false;
}

// Takes the keypad's place once the puzzle is solved.
void solved_card(const GameScene& scene, Memory& memory, ImVec2 size) {
  const AppState& state = scene.state;
  const bool low = size.y < dp(180);
  const Region region = card("Solved", size, low ? dp(8, 4) : dp(12, 10));
  label(join({"Solved in ", state.time}), low ? kTitle : kFigure, theme().teal, {room().x, 0},
        Align::kCentre);
  const char* checked = state.rules().classic()  ? "Every row, column and box checks out."
                        : state.may_hide_rules() ? "Every clue checks out. The rest is yours to check."
                                                 : "Every rule checks out.";
  if (!low) label(checked, kBody, theme().muted, {room().x, dp(24)}, Align::kCentre);
  const float height = dp(low ? 32 : 44);
  if (!state.toolbar) return restart_button(scene, memory, {room().x, height});
  generator_controls(state, memory, {room().x, height});
  if (button({.name = "Share this puzzle",
              .icon = icons::kShare,
              .text = "Share",
              .look = Look::kOutlined,
              .single_click = true},
             {std::floor(room().x * 0.45F), height}))
    send(OpenDialog{Dialog::kShare});
  ImGui::SameLine();
  if (button({.name = "Watch the cuckoo search",
              .text = room().x < dp(130) ? "Watch" : "Watch the cuckoo",
              .look = Look::kOutlined,
              .single_click = true},
             {room().x, height}))
    send(SetView{ViewKind::kWatch});
}

// Where a hint has no room of its own, it takes the keypad's.
void keypad_or_card(const GameScene& scene, Memory& memory, ImVec2 size, bool hint_apart = false) {
  if (!hint_apart && shows_hint(scene)) {
    // A player who selects a cell before the whole step is shown has seen enough, and wants the keypad back.
    const auto selects = [](const Command& command) { return std::holds_alternative<SelectCells>(command); };
    if (scene.state.help.presses < kStepPress && std::ranges::any_of(frame().commands, selects))
      send(CloseHint{});
    return hint_card(scene, size);
  }
  scene.solved ? solved_card(scene, memory, {size.x, std::min(size.y, dp(180))})
               : play_keypad(scene, memory, size);
}

// The rules and the main keys, which a large screen has room for under the keypad.
void side_notes(const AppState& state, ImVec2 size) {
  const Region region(state.rules().classic() ? "Keys" : "Rules and keys", size, dp(4, 6));
  for (const std::string& text : rule_paragraphs(state)) paragraph(text, kBody, theme().ink);
  paragraph(
      "Arrows move, and Shift with them or a drag selects several cells. Hold Shift for a corner mark, or "
      "Ctrl for a centre mark. ? lists all the keys.",
      kSmall, theme().muted);
}

void board_above_keypad(const GameScene& scene, Memory& memory) {
  const float gap = ImGui::GetStyle().ItemSpacing.y;
  const float width = room().x;
  const float zoom_by = status_line(scene, memory, width);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - gap);
  const float height = room().y - gap;
  const float keypad = std::clamp(std::max(height - width, height * 0.3F),
                                  least_keypad_height(scene.state.shape(), width), dp(320));
  play_board(scene, memory, {width, std::max(height - keypad, dp(40))}, zoom_by);
  const float keypad_width = std::min(width, dp(560));
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::floor((width - keypad_width) / 2));
  keypad_or_card(scene, memory, {keypad_width, room().y});
}

void board_beside_keypad(const GameScene& scene, Memory& memory) {
  const ImVec2 size = room();
  const float gap = 2 * ImGui::GetStyle().ItemSpacing.x;
  const float column =
      std::clamp(std::max(size.x - size.y - gap, std::floor(size.x * 0.36F)), dp(170), dp(360));
  const float side = std::min(size.y, size.x - column - gap);
  const ImVec2 corner = ImGui::GetCursorPos() + ImVec2{std::floor((size.x - side - gap - column) / 2), 0};
  const float left = corner.x + side + gap;

  ImGui::SetCursorPos({left, corner.y});
  const float zoom_by = status_line(scene, memory, column);
  const float top = ImGui::GetCursorPosY();
  ImGui::SetCursorPos(corner);
  play_board(scene, memory, {side, side}, zoom_by);

  ImGui::SetCursorPos({left, top});
  if (memory.menu_open) return menu(scene.state, memory, {column, room().y});
  // The keypad shrinks, where it must, to let a hint be read whole.
  const float above_notes = shows_hint(scene) ? std::clamp(room().y - dp(340), dp(196), dp(340)) : dp(340);
  const bool with_notes = room().y >= dp(500);
  keypad_or_card(scene, memory, {column, with_notes ? above_notes : std::min(room().y, dp(400))}, with_notes);
  if (!with_notes || scene.solved) return;
  ImGui::SetCursorPosX(left);
  shows_hint(scene) ? hint_card(scene, {column, std::min(room().y, dp(400))})
                    : side_notes(scene.state, {column, room().y});
}

}  // namespace

void play_view(const AppState& state, Memory& memory) {
  const GameScene scene(state);
  if (state.appearance.on_paper) return play_board(scene, memory, room(), 1);
  if (state.help.open && !shows_hint(scene)) send(CloseHint{});
  if (room().x > std::max(room().y * 1.15F, dp(340))) return board_beside_keypad(scene, memory);
  if (!memory.menu_open) return board_above_keypad(scene, memory);
  if (!state.toolbar) status_line(scene, memory, room().x);
  menu(state, memory);
}

void game_options(const AppState& state, Memory& memory) {
  struct Option {
    const char* name;
    const char* help;
    bool Aids::* on;
  };
  static constexpr std::array<Option, 4> kOptions{{
      {"Highlight", "Show the selected value everywhere, and the selected cell’s row, column and box",
       &Aids::highlight},
      {"Mark clashes", "Flag a value that repeats in a row, column or box", &Aids::clashes},
      {"Mark mistakes", "Strike an entry that differs from the puzzle’s one solution", &Aids::mistakes},
      {"Tidy marks", "A digit takes its marks out of its row, column and box", &Aids::tidy},
  }};
  for (const auto& [name, help, on] : kOptions) {
    draw_text(reserve({room().x - dp(50), dp(32)}), name, kBody, theme().ink);
    ImGui::SameLine();
    Aids aids = state.aids;
    aids.*on = !(aids.*on);
    if (switch_button(name, state.aids.*on, help)) send(SetAids{aids});
  }
  ImGui::Dummy(dp(0, 4));
  if (state.toolbar && generator_controls(state, memory, {room().x, dp(44)})) memory.menu_open = false;
  restart_button(GameScene(state), memory, {room().x, dp(44)});
}

}  // namespace sudoku::ui
