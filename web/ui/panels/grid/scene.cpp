#include "web/ui/panels/grid/scene.hpp"

#include "core/base/text.hpp"

namespace sudoku::ui {

namespace {

// No 9×9 puzzle with under 17 givens has one solution. With fewer, two solutions differ nearly everywhere,
// and showing where would only hide the givens. A fifth of the cells is about that bound at each size.
bool could_be_unique(const replay::PlainPuzzle& puzzle) {
  const auto cells = std::ssize(puzzle.givens);
  return 5 * (cells - std::ranges::count(puzzle.givens, kBlank)) >= cells;
}

}  // namespace

Scene::Scene(const AppState& state, const Memory& memory)
    : picture::Scene(state.puzzle.shape(), state.rules()) {
  if (state.snapshot && !state.shows_givens_alone()) {
    add_run(state);
    if (state.shows(Panel::kFilter) && memory.previewed_unit >= 0 &&
        memory.previewed_unit < state.shape().units())
      units = {memory.previewed_unit};
  }
  const bool shows_used = state.editing && state.used;
  for (std::size_t index = 0; shows_used && index < state.used->used.size() && index < cells.size(); ++index)
    cells[index].domain = state.puzzle.givens[index] == kBlank ? state.used->used[index] : 0;
  add_givens(state.puzzle.givens);
  two_solutions = !shows_used && state.has_several_solutions() &&
                  (memory.both_solutions || could_be_unique(state.puzzle));
  for (std::size_t index = 0; two_solutions && index < cells.size(); ++index) {
    const auto& both = state.uniqueness.solutions;
    if (both[0][index] != both[1][index]) cells[index].solutions = {both[0][index], both[1][index]};
  }
}

void Scene::add_run(const AppState& state) {
  const replay::Snapshot& snapshot = *state.snapshot;
  const picture::Attention attention{.nest = state.selection.nest,
                                     .explains = state.selection.value > 0,
                                     .playing = state.playing,
                                     .by_operator = state.steps_by_operator(),
                                     .filter_panel = state.shows(Panel::kFilter) || state.is_figure(),
                                     .search_panel = state.shows(Panel::kPopulation) ||
                                                     state.shows(Panel::kCost) ||
                                                     state.shows(Panel::kSearch)};
  add_filter(snapshot);
  if (!picture::studies_filter(snapshot, attention)) add_egg(snapshot, attention);
  // At the story's pace, the work's highlights would only flicker.
  if (!state.chapter) add_work(snapshot, attention.by_operator, state.selection.value);

  static constexpr std::array kTitles{"Domains", "", "Solution", "This step", "Best so far"};
  title = egg == Egg::kNest ? state.member_name(attention.nest) : kTitles[static_cast<int>(egg)];
  if (!unit_costs.empty()) title += printed(" · cost %d", cost);
}

std::string Scene::describe(const Shape& shape, int index) const {
  static constexpr std::array kSources{"blank", "given ", "decided ", "holds "};
  const CellScene& cell = cells[index];
  std::string text = shape.cell_name(index) + ", " + kSources[static_cast<int>(cell.source)];
  if (cell.value != kBlank) text += symbol_of(cell.value);
  if (cell.conflict) text += ", in conflict";
  if (cell.dead) text += ", no value left";
  if (size_of(cell.domain) > 1) text.append(", candidates ").append(list_values(cell.domain));
  if (cell.struck != 0) text.append(", struck ").append(list_values(cell.struck));
  if (cell.solutions[0] != kBlank) {
    text +=
        printed(", two solutions have %c and %c", symbol_of(cell.solutions[0]), symbol_of(cell.solutions[1]));
  }
  return text;
}

}  // namespace sudoku::ui
