#include "core/play/game.hpp"
#include "tests/fuzz/require.hpp"

// The input is a stored game: its progress, its undo history and its redo history, a line each.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sudoku;
  std::string_view text(reinterpret_cast<const char*>(data), size);
  play::SavedGame saved;
  for (std::string* part : {&saved.progress, &saved.undo, &saved.redo}) *part = take_until(text, "\n");
  for (const int side : {4, 12}) {
    Puzzle puzzle{Grid(*Shape::of_side(side))};
    puzzle.givens[side] = 1;
    auto game = play::Game::open(puzzle, saved);
    if (!game) {
      require(!game.error().message.empty(), "a refusal has a message");
      require_printable(game.error().message);
      continue;
    }
    const std::string progress = game->saved().progress;
    int undone = 0;
    for (; undone < 8 && game->can_undo(); ++undone) game->undo();
    require(static_cast<bool>(play::Game::open(puzzle, game->saved())), "a game opens again after undoing");
    for (; undone > 0 && game->can_redo(); --undone) game->redo();
    require(game->grid()[side] == 1, "no move changes a given");
    require(!game->go_to(progress) && game->saved().progress == progress, "written progress reads back");
  }
  return 0;
}
