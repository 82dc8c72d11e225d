#pragma once

#include "web/ui/panels/grid/geometry.hpp"
#include "web/ui/panels/play/game_scene.hpp"

// A hint in three presses: where to look, which technique, and the whole step.
namespace sudoku::ui {

inline constexpr int kWherePress = 1;
inline constexpr int kTechniquePress = 2;
inline constexpr int kStepPress = 3;

// Asks for a hint or, if nothing has been written since the last, for more of that one.
void ask_for_hint(const GameScene& scene);
// Whether a hint is open and still speaks of the grid on screen.
bool shows_hint(const GameScene& scene);
// The hint's words and buttons.
void hint_card(const GameScene& scene, ImVec2 size);

// Whether the hint has a picture, which then takes the place of the player's marks and colours.
bool shows_hint_picture(const GameScene& scene);
void draw_hint_picture(const GameScene& scene, const Geometry& geometry);
// Until its picture is shown, a hint only frames where to look.
void frame_hinted_place(const GameScene& scene, const Geometry& geometry);

}  // namespace sudoku::ui
