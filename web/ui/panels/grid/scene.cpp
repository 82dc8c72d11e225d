#include "web/ui/panels/grid/scene.hpp"

#include "core/base/text.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::ui {

namespace {

// An egg would only crowd the domains while the filter is what the user is looking into.
bool studies_filter(const AppState& state) {
  const replay::Snapshot& snapshot = *state.snapshot;
  if (snapshot.search && snapshot.explanation && state.selection.value > 0 && !state.playing) return true;
  if (!snapshot.search || snapshot.position != replay::Position{} || state.selection.nest >= 0) return false;
  const bool search_on_show =
      state.shows(Panel::kPopulation) || state.shows(Panel::kCost) || state.shows(Panel::kSearch);
  return snapshot.comparison || ((state.shows(Panel::kFilter) || state.is_figure()) && !search_on_show);
}

// No 9×9 puzzle with under 17 givens has one solution. With fewer, two solutions differ nearly everywhere,
// and showing where would only hide the givens. A fifth of the cells is about that bound at each size.
bool could_be_unique(const replay::PlainPuzzle& puzzle) {
  const auto cells = std::ssize(puzzle.givens);
  return 5 * (cells - std::ranges::count(puzzle.givens, kBlank)) >= cells;
}

}  // namespace

Scene::Scene(const AppState& state, const Memory& memory) : cells(state.shape().cells()) {
  if (state.snapshot && !state.shows_givens_alone()) {
    add_domains(state);
    if (!studies_filter(state)) add_egg(state);
    if (!state.chapter) add_highlights(state);  // at the story's pace they would only flicker
    if (state.shows(Panel::kFilter) && memory.previewed_unit >= 0 &&
        memory.previewed_unit < state.shape().units())
      units = {memory.previewed_unit};
  }
  for (const int unit : units) {
    for (const int cell : state.shape().cells_of(unit)) cells[cell].in_unit = true;
  }
  for (const int cell : state.clashes) cells[cell].conflict = true;
  two_solutions = state.has_several_solutions() && (memory.both_solutions || could_be_unique(state.puzzle));
  for (std::size_t index = 0; index < cells.size(); ++index) {
    CellScene& cell = cells[index];
    if (state.puzzle.givens[index] != kBlank) {
      cell.source = CellScene::Source::kGiven;
      cell.value = state.puzzle.givens[index];
      cell.domain = 0;
    }
    if (!two_solutions) continue;
    const auto& both = state.uniqueness.solutions;
    if (both[0][index] != both[1][index]) cell.solutions = {both[0][index], both[1][index]};
  }
}

void Scene::add_domains(const AppState& state) {
  const replay::Snapshot& snapshot = *state.snapshot;
  if (snapshot.filter.domains.size() != cells.size()) return;
  title = "Domains";
  for (std::size_t index = 0; index < cells.size(); ++index) {
    CellScene& cell = cells[index];
    cell.domain = snapshot.filter.domains[index];
    cell.struck = snapshot.starting_domains[index] & ~cell.domain;
    if (snapshot.comparison) cell.compared = cell.domain & ~snapshot.comparison->domains[index];
    if (is_single(cell.domain)) {
      cell.source = CellScene::Source::kFilter;
      cell.value = lowest(cell.domain);
    }
  }
  if (snapshot.filter.dead_cell < 0) return;
  CellScene& dead = cells[snapshot.filter.dead_cell];
  dead.dead = true;
  dead.going = dead.struck;
}

void Scene::add_egg(const AppState& state) {
  const replay::SearchView* search = state.search();
  const int nest = state.selection.nest;
  const search::Egg* egg = nullptr;
  if (search != nullptr && nest >= 0 && nest < std::ssize(search->population)) {
    egg = &search->population[nest];
    title = state.member_name(nest);
  } else if (!state.snapshot->solution.empty()) {
    solved = true;
    title = "Solution";
  } else if (state.follows_events() && search->event->egg) {
    egg = &*search->event->egg;
    title = "This step";
  } else if (search != nullptr) {
    egg = &search->best;
    title = "Best so far";
  } else {
    return;
  }
  const std::vector<Value>& values = solved ? state.snapshot->solution : egg->values;
  if (values.size() != cells.size()) return;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    CellScene& cell = cells[index];
    if (values[index] == kBlank || values[index] == cell.value) continue;
    cell.source = CellScene::Source::kEgg;
    cell.value = values[index];
  }
  if (solved) return;
  title += printed(" · cost %d", egg->cost);
  const Grid grid(state.shape(), values);
  for (const int cell : clashing_cells(grid)) cells[cell].conflict = true;
  unit_costs = sudoku::unit_costs(grid);
}

void Scene::add_removal(const filter::Removal& removal) {
  cells[removal.cell].subject = true;
  cells[removal.cell].going |= removal.values;
  for (const int cell : removal.cause_cells) cells[cell].cause = true;
}

void Scene::add_highlights(const AppState& state) {
  const replay::Snapshot& snapshot = *state.snapshot;
  if (snapshot.explanation && state.selection.value > 0) {
    const filter::Removal& removal = *snapshot.explanation;
    step = removal.step ? &*removal.step : nullptr;
    if (step != nullptr) return;
    add_removal(removal);
    cells[removal.cell].going &= set_of(state.selection.value);
    if (removal.unit >= 0) units = {removal.unit};
    if (removal.cause_cells.size() == 1) arrows = {{removal.cause_cells[0], removal.cell}};
  } else if (snapshot.position.revision && snapshot.filter.last) {
    const filter::Revision& revision = *snapshot.filter.last;
    step = revision.step ? &*revision.step : nullptr;
    if (step != nullptr) return;
    for (const filter::Removal& removal : revision.removals) add_removal(removal);
    if (!revision.cells.empty()) cells[revision.cells[0]].subject = true;
    if (revision.cells.size() == 2) {
      cells[revision.cells[1]].cause = true;
      arrows = {{revision.cells[1], revision.cells[0]}};
    }
    if (revision.unit >= 0) units = {revision.unit};
  } else if (state.follows_events()) {
    const search::Event& event = *snapshot.search->event;
    for (const int cell : event.cells) cells[cell].cause = true;
    units = event.units;
  }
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
