#include "core/filter/narration.hpp"

#include <initializer_list>

namespace sudoku::filter {
namespace {

// Replaces each "%" with the next word. One loop is far less code than chains of string additions.
[[gnu::cold, gnu::noinline]] std::string fill(std::string_view pattern,
                                              std::initializer_list<std::string_view> words) {
  std::string text;
  const std::string_view* word = words.begin();
  for (const char& letter : pattern) text += letter == '%' ? *word++ : std::string_view(&letter, 1);
  return text;
}

// "5, 6 or 8"
[[gnu::cold, gnu::noinline]] std::string any_of(ValueSet values) {
  std::string text = list_values(values);
  if (!is_single(values)) text.replace(text.size() - 5, 3, "or");
  return text;
}

int shared_unit(const Shape& shape, int cell, int peer) {
  int kind = 0;
  while (shape.units_of(cell)[kind] != shape.units_of(peer)[kind]) ++kind;
  return shape.units_of(cell)[kind];
}

[[gnu::cold]] Removal explain(const Deduction& deduction, const Shape& shape) {
  auto [cell, values, cause, cause_values, unit, cause_cell, places] = deduction;
  // A Hall set of one cell is simply a decided peer.
  if (cause == CauseKind::kHallSet && is_single(cause_values)) cause = CauseKind::kPeer;
  if (cause == CauseKind::kPeer && unit < 0) unit = shared_unit(shape, cell, cause_cell);
  Removal removal{cell, values, cause, {}, cause_values, unit};

  if (cause_cell >= 0) removal.cause_cells.push_back(cause_cell);
  for (; places != 0; places &= places - 1)
    removal.cause_cells.push_back(shape.cells_of(unit)[std::countr_zero(places)]);
  std::string names;
  for (const int other : removal.cause_cells) {
    if (!names.empty()) names += other == removal.cause_cells.back() ? " and " : ", ";
    names += shape.cell_name(other);
  }

  const std::string where = unit < 0 ? "" : shape.unit_name(unit);
  const std::string which = any_of(cause_values);
  const std::string reason =
      cause == CauseKind::kPeer           ? fill("%, also in %, is %", {names, where, which})
      : cause == CauseKind::kHiddenSingle ? fill("it is the only place left for % in %", {which, where})
      : cause == CauseKind::kRefuted      ? fill("assuming so leaves % with no value", {names})
                                          : fill("in % the % cells % can only be %, and so use them all up",
                                                 {where, std::to_string(size_of(cause_values)), names, which});
  removal.sentence = fill("% cannot be %, because %.", {shape.cell_name(cell), any_of(values), reason});
  return removal;
}

[[gnu::cold]] std::string why_nothing_goes(const Entry& entry, const Domains& domains) {
  const Shape& shape = *domains.shape;
  if (entry.kind == Entry::kUnit) return fill("Revising % rules nothing out.", {shape.unit_name(entry.unit)});
  const std::string cell = shape.cell_name(entry.cell);
  if (entry.kind == Entry::kTrial) {
    return fill("Assuming that % is % reaches no dead end, so the value stays.", {cell, any_of(entry.value)});
  }
  if (entry.kind == Entry::kDecidedCell) {
    return fill("% is %, which none of its peers can still be, so nothing goes.",
                {cell, any_of(domains[entry.cell])});
  }
  const std::string other = shape.cell_name(entry.other);
  return is_single(domains[entry.other])
             ? fill("% is %, which % already cannot be, so nothing goes.",
                    {other, any_of(domains[entry.other]), cell})
             : fill("% still has a choice of values, so it rules nothing out for %.", {other, cell});
}

}  // namespace

std::string label_of(const Entry& entry, const Domains& domains) {
  const Shape& shape = *domains.shape;
  if (entry.kind == Entry::kUnit) return shape.unit_name(entry.unit);
  const std::string cell = shape.cell_name(entry.cell);
  if (entry.kind == Entry::kArc) return fill("% ≠ %", {cell, shape.cell_name(entry.other)});
  const bool trial = entry.kind == Entry::kTrial;
  return fill(trial ? "try % = %" : "% = %", {cell, any_of(trial ? entry.value : domains[entry.cell])});
}

std::string dead_end_sentence(const Shape& shape, int cell) {
  return fill("% has run out of values, so the puzzle has no solution.", {shape.cell_name(cell)});
}

Revision narrate(const Entry& entry, int line, std::span<const Deduction> deductions,
                 const Domains& domains) {
  const Shape& shape = *domains.shape;
  Revision revision{.line = line, .label = label_of(entry, domains), .unit = entry.unit};
  if (entry.kind != Entry::kUnit) revision.cells.push_back(entry.cell);
  if (entry.kind == Entry::kArc) revision.cells.push_back(entry.other);
  int values = 0;
  for (const Deduction& deduction : deductions) {
    revision.removals.push_back(explain(deduction, shape));
    values += size_of(deduction.values);
  }
  if (deductions.empty()) {
    revision.sentence = why_nothing_goes(entry, domains);
  } else if (const Removal& last = revision.removals.back(); domains[last.cell] == 0) {
    revision.sentence = fill("% %", {last.sentence, dead_end_sentence(shape, last.cell)});
  } else if (deductions.size() == 1) {
    revision.sentence = last.sentence;
  } else if (entry.kind == Entry::kUnit) {
    revision.sentence = fill("Revising % rules out % values.", {revision.label, std::to_string(values)});
  } else {
    revision.sentence = fill("% is %, so % of its peers lose that value.",
                             {shape.cell_name(entry.cell), any_of(last.values), std::to_string(values)});
  }
  return revision;
}

}  // namespace sudoku::filter
