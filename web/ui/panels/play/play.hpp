#pragma once

#include "web/ui/panels/grid/geometry.hpp"
#include "web/ui/panels/play/game_scene.hpp"

// The parts of the play view.
namespace sudoku::ui {

void play_board(const GameScene& scene, Memory& memory, ImVec2 size, float zoom_by);

// Draws a cell's colours.
void draw_played_background(const GameScene& scene, int cell, const Box& box, ImU32 background);
// Draws a cell's value or its marks. `sought` is the value to highlight, or 0.
void draw_played_cell(const GameScene& scene, int cell, const Geometry& geometry, int sought);
// One of the player's colours, pale enough to write on.
ImU32 cell_colour(int colour);

// The tools, the layers and the values.
void play_keypad(const GameScene& scene, Memory& memory, ImVec2 size);
// The height below which the keypad's keys would be too small to press.
float least_keypad_height(const Shape& shape, float width);

// Acts on a key, wherever in the element the focus is. Returns the cell that it moved to, if it did.
std::optional<int> play_keys(const GameScene& scene, Memory& memory);

// Sends the game as it is after a move, unless that changed nothing. The sentence is for a screen reader.
void send_move(const GameScene& before, const play::Game& after, std::string_view sentence);

// The moves that both a key and a button make. With no cell selected, a value is highlighted instead.
void write_value(const GameScene& scene, Memory& memory, play::Layer layer, int value);
void erase_selected(const GameScene& scene, play::Layer layer);
void fill_candidates(const GameScene& scene);
void undo_move(const GameScene& scene);
void redo_move(const GameScene& scene);

}  // namespace sudoku::ui
