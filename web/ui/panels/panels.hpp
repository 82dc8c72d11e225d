#pragma once

#include "core/base/text.hpp"
#include "web/ui/widgets/controls.hpp"
#include "web/ui/widgets/regions.hpp"

namespace sudoku::ui {

// A panel is a function that submits Dear ImGui items. It starts in its card, on the line after the title;
// ImGui::SameLine takes it back up beside the title. A figure has no cards and no titles.
void grid_panel(const AppState& state, Memory& memory);
void population_panel(const AppState& state, Memory& memory);
void cost_panel(const AppState& state, Memory& memory);
void filter_panel(const AppState& state, Memory& memory);
void search_panel(const AppState& state, Memory& memory);
void parameters_panel(const AppState& state, Memory& memory);
void race_panel(const AppState& state, Memory& memory);
void operator_panel(const AppState& state, Memory& memory);
void pseudocode_panel(const AppState& state, Memory& memory);

// What a card leaves around the body of its panel. A figure leaves only the room for a focus ring.
inline ImVec2 body_padding(const AppState& state) { return dp(state.is_figure() ? 2 : 8, 2); }

float title_height();
// Adds a remark to the title's line, and leaves `kept` pixels free for what follows.
void subtitle(std::string_view text, float kept = 0, Font font = kBody, ImU32 colour = theme().muted);
// A button at the end of that line.
bool title_button(const Button& look);

// A difficulty, and a button that generates a puzzle of it. Returns whether that was pressed.
bool generator_controls(const AppState& state, Memory& memory, ImVec2 size);

void toolbar(const AppState& state, Memory& memory);
// The card that the menu button opens, with the controls that the toolbar has no room for.
void menu(const AppState& state, Memory& memory, ImVec2 size = room());
// Opens or closes that card. The button continues the present line.
void menu_button(Memory& memory, ImVec2 size);

// All that is under the toolbar while the reader plays.
void play_view(const AppState& state, Memory& memory);
// The play view's part of the menu: the aids, a new puzzle and Restart.
void game_options(const AppState& state, Memory& memory);

// The question, the grid and the verdict, which fill the element.
void exercise_view(const AppState& state, Memory& memory);

// A button with the puzzle's rating and hardest technique, which opens that technique's page. The width is 0
// if the puzzle has no rating.
float rating_width(const AppState& state);
void rating_button(const AppState& state, ImVec2 size);

// The choice of steps a second. With `tight`, its text is shorter.
void speed_combo(const AppState& state, ImVec2 size, bool tight);
float timeline_height(ImVec2 space);
void timeline(const AppState& state, ImVec2 size);

// A panel in its card, for a layout other than the usual one.
void panel_card(const AppState& state, Memory& memory, Panel panel, ImVec2 size);
const char* panel_title(Panel panel);
// A panel with no card and no title, for a figure.
void bare_panel(const AppState& state, Memory& memory, Panel panel);
// Submits all of the above, as one Dear ImGui window that fills the element.
void lay_out(const AppState& state, Memory& memory);
// A phone, either way up, or a small figure.
bool is_small_screen();

}  // namespace sudoku::ui
