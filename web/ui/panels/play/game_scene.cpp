#include "web/ui/panels/play/game_scene.hpp"

#include "core/base/wording.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::ui {

using play::Layer;

GameScene::GameScene(const AppState& of, play::Game played)
    : state(of), game(std::move(played)), grid(game.grid()), solved(game.is_solved()) {
  if (state.aids.clashes) clashes = clashing_cells(grid, state.rules());
}

bool GameScene::is_mistake(int cell) const {
  return state.aids.mistakes && state.uniqueness.verdict == Verdict::kUnique && grid[cell] != kBlank &&
         grid[cell] != state.uniqueness.solutions[0][cell];
}

std::string GameScene::describe(int cell) const {
  const play::Notes& notes = game.notes(cell);
  std::string text = state.shape().cell_name(cell);
  if (grid[cell] != kBlank) {
    text += join({is_given(cell) ? ", given " : ", entered ", list_values(set_of(grid[cell]))});
  } else {
    text += ", empty";
    if (notes[Layer::kCorner] != 0) text += join({", corner marks ", list_values(notes[Layer::kCorner])});
    if (notes[Layer::kCentre] != 0) text += join({", centre marks ", list_values(notes[Layer::kCentre])});
  }
  for_each_value(notes[Layer::kColour], [&](int colour) { text += join({", ", colour_name(colour)}); });
  if (play::holds(clashes, cell)) text += ", clashes";
  if (is_mistake(cell)) text += ", mistake";
  return text;
}

std::string GameScene::remark() const {
  if (!state.busy.empty()) return state.busy + "…";
  if (solved) return "";
  if (!state.clashes.empty()) return "The givens clash, so this puzzle has no solution.";
  if (std::ranges::count(grid.values, kBlank) == 0) {
    if (clashing_cells(grid, state.rules()).empty())
      return "The grid is full, but goes against the puzzle’s own pencil marks.";
    return state.rules().classic() ? "The grid is full, but not right: a value repeats."
                                   : "The grid is full, but not right: it breaks a rule.";
  }
  const Verdict verdict = state.uniqueness.verdict;
  if (verdict == Verdict::kNone) return "This puzzle has no solution.";
  if (verdict == Verdict::kMultiple && state.may_hide_rules())
    return "Rules told only in words or drawings are not checked.";
  if (verdict == Verdict::kMultiple) {
    return state.aids.mistakes ? "This puzzle has several solutions, so mistakes are not marked."
                               : "This puzzle has several solutions. Any of them wins.";
  }
  if (verdict == Verdict::kUnknown && state.aids.mistakes)
    return "No single solution is proved, so mistakes are not marked.";
  return "";
}

const char* colour_name(int colour) {
  constexpr std::array<const char*, play::kColours> kNames{"red",  "orange", "yellow", "green", "teal",
                                                           "blue", "violet", "pink",   "grey"};
  return kNames[colour - 1];
}

}  // namespace sudoku::ui
