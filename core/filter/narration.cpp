#include "core/filter/sentences.hpp"

#include <initializer_list>

namespace sudoku::filter::tell {
namespace {

// Replaces each "%" with the next word. One loop is far less code than chains of string additions.
[[gnu::noinline]] std::string fill(std::string_view pattern, std::initializer_list<std::string_view> words) {
  std::string text;
  const std::string_view* word = words.begin();
  for (const char& letter : pattern) text += letter == '%' ? *word++ : std::string_view(&letter, 1);
  return text;
}

// "5, 6 or 8"
[[gnu::noinline]] std::string any_of(ValueSet values) {
  std::string text = list_values(values);
  if (!is_single(values)) text.replace(text.size() - 5, 3, "or");
  return text;
}

int shared_unit(const Shape& shape, int cell, int peer) {
  int kind = 0;
  while (shape.units_of(cell)[kind] != shape.units_of(peer)[kind]) ++kind;
  return shape.units_of(cell)[kind];
}

[[gnu::noinline]] Removal& add_removal(Revision& told, const Shape& shape, int cell, ValueSet values,
                                       CauseKind cause, ValueSet cause_values, int unit,
                                       const std::string& reason) {
  Removal& removal = told.removals.emplace_back();
  removal.cell = cell;
  removal.values = values;
  removal.cause = cause;
  removal.cause_values = cause_values;
  removal.unit = unit;
  removal.sentence = fill("% cannot be %, because %.", {shape.cell_name(cell), any_of(values), reason});
  return removal;
}

}  // namespace

std::string arc_label(const Shape& shape, int cell, int other) {
  return fill("% ≠ %", {shape.cell_name(cell), shape.cell_name(other)});
}

std::string decided_label(const Shape& shape, int cell, ValueSet value) {
  return fill("% = %", {shape.cell_name(cell), any_of(value)});
}

std::string trial_label(const Shape& shape, int cell, ValueSet value) {
  return fill("try %", {decided_label(shape, cell, value)});
}

std::string dead_end(const Shape& shape, int cell) {
  return fill("% has run out of values, so the puzzle has no solution.", {shape.cell_name(cell)});
}

void arc(Revision& told, int line, const Domains& domains, int cell, int other) {
  const Shape& shape = *domains.shape;
  told.line = line;
  told.label = arc_label(shape, cell, other);
  told.cells = {cell, other};
  told.sentence = is_single(domains[other])
                      ? fill("% is %, which % already cannot be, so nothing goes.",
                             {shape.cell_name(other), any_of(domains[other]), shape.cell_name(cell)})
                      : fill("% still has a choice of values, so it rules nothing out for %.",
                             {shape.cell_name(other), shape.cell_name(cell)});
}

void decided_cell(Revision& told, int line, const Domains& domains, int cell) {
  told.line = line;
  told.label = decided_label(*domains.shape, cell, domains[cell]);
  told.cells = {cell};
  told.sentence = fill("% is %, which none of its peers can still be, so nothing goes.",
                       {domains.shape->cell_name(cell), any_of(domains[cell])});
}

void unit(Revision& told, int line, const Shape& shape, int unit) {
  told.line = line;
  told.label = shape.unit_name(unit);
  told.unit = unit;
  told.sentence = fill("Revising % rules nothing out.", {told.label});
}

void trial(Revision& told, int line, const Shape& shape, int cell, ValueSet value) {
  told.line = line;
  told.label = trial_label(shape, cell, value);
  told.cells = {cell};
  told.sentence = fill("Assuming that % is % reaches no dead end, so the value stays.",
                       {shape.cell_name(cell), any_of(value)});
}

void taken_by_peer(Revision& told, const Shape& shape, int cell, ValueSet value, int peer, int unit) {
  if (unit < 0) unit = shared_unit(shape, cell, peer);
  const std::string reason =
      fill("%, also in %, is %", {shape.cell_name(peer), shape.unit_name(unit), any_of(value)});
  add_removal(told, shape, cell, value, CauseKind::kPeer, value, unit, reason).cause_cells.push_back(peer);
}

void hidden_single(Revision& told, const Shape& shape, int cell, ValueSet values, ValueSet kept, int unit) {
  const std::string reason =
      fill("it is the only place left for % in %", {any_of(kept), shape.unit_name(unit)});
  add_removal(told, shape, cell, values, CauseKind::kHiddenSingle, kept, unit, reason);
}

void hall_set(Revision& told, const Shape& shape, int cell, ValueSet values, ValueSet shared,
              std::uint32_t places, int unit) {
  const auto members = shape.cells_of(unit);
  if (is_single(shared))
    return taken_by_peer(told, shape, cell, values, members[std::countr_zero(places)], unit);
  std::vector<int> cells;
  std::string names;
  for (; places != 0; places &= places - 1) {
    if (!cells.empty()) names += is_single(places) ? " and " : ", ";
    cells.push_back(members[std::countr_zero(places)]);
    names += shape.cell_name(cells.back());
  }
  const std::string reason =
      fill("in % the % cells % can only be %, and so use them all up",
           {shape.unit_name(unit), std::to_string(size_of(shared)), names, any_of(shared)});
  add_removal(told, shape, cell, values, CauseKind::kHallSet, shared, unit, reason).cause_cells.swap(cells);
}

void refuted(Revision& told, const Shape& shape, int cell, ValueSet value, int emptied_cell) {
  const std::string reason = fill("assuming so leaves % with no value", {shape.cell_name(emptied_cell)});
  add_removal(told, shape, cell, value, CauseKind::kRefuted, value, -1, reason)
      .cause_cells.push_back(emptied_cell);
}

void outcome(Revision& told, const Domains& domains) {
  if (told.removals.empty()) return;
  const Shape& shape = *domains.shape;
  const Removal& last = told.removals.back();
  int values = 0;
  for (const Removal& removal : told.removals) values += size_of(removal.values);
  if (told.removals.size() == 1 || domains[last.cell] == 0) {
    told.sentence = last.sentence;
  } else if (told.unit >= 0) {
    told.sentence = fill("Revising % rules out % values.", {told.label, std::to_string(values)});
  } else {
    told.sentence = fill("% is %, so % of its peers lose that value.",
                         {shape.cell_name(told.cells[0]), any_of(last.values), std::to_string(values)});
  }
  if (domains[last.cell] == 0) told.sentence += fill(" %", {dead_end(shape, last.cell)});
}

}  // namespace sudoku::filter::tell
