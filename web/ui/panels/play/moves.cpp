#include "web/ui/panels/play/play.hpp"

namespace sudoku::ui {
namespace {

// Sends a move, with a sentence that says what the cell with the cursor now holds.
void send_change_of_selected(const GameScene& before, const play::Game& after) {
  const play::Cells& cells = before.state.selected;
  if (cells.empty()) return;
  const std::string others = cells.size() > 1 ? join({". ", cells.size(), " cells are selected"}) : "";
  send_move(before, after, join({GameScene(before.state, after).describe(cells.back()), others, "."}));
}

}  // namespace

void send_move(const GameScene& before, const play::Game& after, std::string_view sentence) {
  play::SavedGame saved = after.saved();
  if (saved == before.state.game) return;
  const std::string remark = GameScene(before.state, after).remark();
  const bool is_news = !remark.empty() && remark != before.remark();
  send(MakeMove{std::move(saved), is_news ? join({sentence, " ", remark}) : std::string(sentence)});
}

void write_value(const GameScene& scene, Memory& memory, play::Layer layer, int value) {
  if (scene.state.selected.empty()) memory.sought = memory.sought == value ? 0 : value;
  play::Game game = scene.game;
  game.write(scene.state.selected, layer, value, scene.state.aids.tidy);
  send_change_of_selected(scene, game);
}

void erase_selected(const GameScene& scene, play::Layer layer) {
  play::Game game = scene.game;
  game.erase(scene.state.selected, layer);
  send_change_of_selected(scene, game);
}

void fill_candidates(const GameScene& scene) {
  play::Game game = scene.game;
  game.fill_candidates();
  send_move(scene, game, "The candidates are filled in.");
}

void undo_move(const GameScene& scene) {
  play::Game game = scene.game;
  game.undo();
  send_move(scene, game, "Undone.");
}

void redo_move(const GameScene& scene) {
  play::Game game = scene.game;
  game.redo();
  send_move(scene, game, "Redone.");
}

}  // namespace sudoku::ui
