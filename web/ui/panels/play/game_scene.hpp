#pragma once

#include "web/ui/state.hpp"

namespace sudoku::ui {

// What the play view shows of the state, with no geometry in it. It reads no snapshot, and reads the solution
// only to mark mistakes, so it cannot give anything away.
struct GameScene {
  GameScene(const AppState& of, play::Game played);
  explicit GameScene(const AppState& of) : GameScene(of, play::Game(of.puzzle.puzzle(), of.game)) {}

  bool is_given(int cell) const { return state.puzzle.givens[cell] != kBlank; }
  bool is_mistake(int cell) const;
  bool takes_moves() const { return !solved && !state.paused; }
  // "r4c9, empty, centre marks 1 and 2"
  std::string describe(int cell) const;
  // What the player should know of the puzzle, or of a full grid that is wrong. It is usually empty.
  std::string remark() const;

  const AppState& state;
  play::Game game;
  Grid grid;
  play::Cells clashes;  // empty unless they are to be marked
  bool solved;
};

const char* colour_name(int colour);

}  // namespace sudoku::ui
