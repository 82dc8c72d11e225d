#include "core/picture/scene.hpp"

#include "core/grid/rules.hpp"

namespace sudoku::picture {

bool follows_events(const replay::Snapshot& snapshot, bool by_operator) {
  if (!snapshot.search || !snapshot.search->event || !snapshot.solution.empty()) return false;
  return snapshot.position.operation > 0 || by_operator;
}

bool studies_filter(const replay::Snapshot& snapshot, const Attention& attention) {
  if (!snapshot.search) return false;
  if (snapshot.explanation && attention.explains && !attention.playing) return true;
  if (snapshot.position != replay::Position{} || attention.nest >= 0) return false;
  return snapshot.comparison || (attention.filter_panel && !attention.search_panel);
}

void Scene::add_domains(const std::vector<ValueSet>& start, const std::vector<ValueSet>& now) {
  for (std::size_t index = 0; index < cells.size(); ++index) {
    CellScene& cell = cells[index];
    cell.domain = now[index];
    cell.struck = start[index] & ~cell.domain;
    if (is_single(cell.domain)) {
      cell.source = CellScene::Source::kFilter;
      cell.value = lowest(cell.domain);
    }
  }
}

void Scene::add_filter(const replay::Snapshot& snapshot) {
  if (snapshot.filter.domains.size() != cells.size()) return;
  add_domains(snapshot.starting_domains, snapshot.filter.domains);
  for (std::size_t index = 0; snapshot.comparison && index < cells.size(); ++index)
    cells[index].compared = cells[index].domain & ~snapshot.comparison->domains[index];
  if (snapshot.filter.dead_cell < 0) return;
  CellScene& dead = cells[snapshot.filter.dead_cell];
  dead.dead = true;
  dead.going = dead.struck;
}

void Scene::add_marks(const std::vector<ValueSet>& marks) {
  for (std::size_t index = 0; index < marks.size(); ++index)
    cells[index].domain = marks[index] == shape->all_values() ? 0 : marks[index];
}

void Scene::add_values(const std::vector<Value>& values) {
  if (values.size() != cells.size()) return;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    CellScene& cell = cells[index];
    if (values[index] == kBlank || values[index] == cell.value) continue;
    cell.source = CellScene::Source::kEgg;
    cell.value = values[index];
  }
  for (const int cell : clashing_cells({*shape, values}, rules)) cells[cell].conflict = true;
}

void Scene::add_egg(const replay::Snapshot& snapshot, const Attention& attention) {
  const auto show = [&](Egg whose, const search::Egg& shown) {
    if (shown.values.size() != cells.size()) return;
    egg = whose;
    cost = shown.cost;
    add_values(shown.values);
    unit_costs = grid::unit_costs({*shape, shown.values});
    if (!shape->has_boxes()) unit_costs.resize(2 * shape->side());
  };
  const auto& search = snapshot.search;
  if (search && attention.nest >= 0 && attention.nest < std::ssize(search->population)) {
    show(Egg::kNest, search->population[attention.nest]);
  } else if (!snapshot.solution.empty()) {
    egg = Egg::kSolution;
    solved = true;
    add_values(snapshot.solution);
  } else if (follows_events(snapshot, attention.by_operator) && search->event->egg) {
    show(Egg::kLatest, *search->event->egg);
  } else if (search) {
    show(Egg::kBest, search->best);
  }
}

void Scene::add_removal(const filter::Removal& removal) {
  cells[removal.cell].subject = true;
  cells[removal.cell].going |= removal.values;
  for (const int cell : removal.cause_cells) cells[cell].cause = true;
}

void Scene::add_work(const replay::Snapshot& snapshot, bool by_operator, int selected_value) {
  if (snapshot.explanation && selected_value > 0) {
    const filter::Removal& removal = *snapshot.explanation;
    step = removal.step ? &*removal.step : nullptr;
    if (step != nullptr) return;
    add_removal(removal);
    cells[removal.cell].going &= set_of(selected_value);
    if (removal.unit >= 0) units = {removal.unit};
    if (removal.cause_cells.size() == 1) arrows = {{removal.cause_cells[0], removal.cell}};
  } else if (snapshot.position.revision && snapshot.filter.last) {
    const filter::Revision& revision = *snapshot.filter.last;
    step = revision.step ? &*revision.step : nullptr;
    if (step != nullptr) return;
    for (const filter::Removal& removal : revision.removals) add_removal(removal);
    if (!rules.classic()) {
      // A variant's filter revises all the cells of a constraint at once.
      for (const int cell : revision.cells) cells[cell].in_unit = true;
    } else if (!revision.cells.empty()) {
      cells[revision.cells[0]].subject = true;
    }
    if (revision.cells.size() == 2 && rules.classic()) {
      cells[revision.cells[1]].cause = true;
      arrows = {{revision.cells[1], revision.cells[0]}};
    }
    if (revision.unit >= 0) units = {revision.unit};
  } else if (follows_events(snapshot, by_operator)) {
    const search::Event& event = *snapshot.search->event;
    for (const int cell : event.cells) cells[cell].cause = true;
    units = event.units;
  }
}

void Scene::add_givens(const std::vector<Value>& givens) {
  for (const int unit : units) {
    for (const int cell : shape->cells_of(unit)) cells[cell].in_unit = true;
  }
  for (const int cell : clashing_cells({*shape, givens}, rules)) cells[cell].conflict = true;
  for (std::size_t index = 0; index < cells.size(); ++index) {
    if (givens[index] == kBlank) continue;
    cells[index].source = CellScene::Source::kGiven;
    cells[index].value = givens[index];
    cells[index].domain = 0;
  }
}

}  // namespace sudoku::picture
