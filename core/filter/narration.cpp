#include "core/filter/narration.hpp"

#include "core/base/wording.hpp"
#include "core/techniques/catalogue.hpp"
#include "core/techniques/geometry.hpp"
#include "core/techniques/sentences.hpp"

namespace sudoku::filter {
namespace {

// "5, 6 or 8"
[[gnu::cold, gnu::noinline]] std::string any_of(ValueSet values) {
  std::string text = list_values(values);
  if (!is_single(values)) text.replace(text.size() - 5, 3, "or");
  return text;
}

[[gnu::cold]] Removal explain(const Deduction& deduction, const Shape& shape) {
  auto [cell, values, cause, cause_values, unit, cause_cell, places] = deduction;
  // A Hall set of one cell is simply a decided peer.
  if (cause == CauseKind::kHallSet && is_single(cause_values)) cause = CauseKind::kPeer;
  if (cause == CauseKind::kPeer && unit < 0) unit = techniques::shared_unit(shape, cell, cause_cell);
  Removal removal{cell, values, cause, {}, cause_values, unit};

  if (cause_cell >= 0) removal.cause_cells.push_back(cause_cell);
  for (; places != 0; places &= places - 1)
    removal.cause_cells.push_back(shape.cells_of(unit)[std::countr_zero(places)]);
  const std::string names = techniques::say(shape, "%0", {techniques::the_cells(removal.cause_cells)});

  const std::string where = unit < 0 ? "" : shape.unit_name(unit);
  const std::string which = any_of(cause_values);
  const std::string reason =
      cause == CauseKind::kPeer           ? join({names, ", also in ", where, ", is ", which})
      : cause == CauseKind::kHiddenSingle ? join({"it is the only place left for ", which, " in ", where})
      : cause == CauseKind::kRefuted      ? join({"assuming so leaves ", names, " with no value"})
                                     : join({"in ", where, " the ", size_of(cause_values), " cells ", names,
                                             " can only be ", which, ", and so use them all up"});
  removal.sentence = join({shape.cell_name(cell), " cannot be ", any_of(values), ", because ", reason, "."});
  return removal;
}

[[gnu::cold]] std::string why_nothing_goes(const Entry& entry, const Domains& domains) {
  const Shape& shape = *domains.shape;
  if (entry.kind == Entry::kUnit)
    return join({"Revising ", shape.unit_name(entry.unit), " rules nothing out."});
  const std::string cell = shape.cell_name(entry.cell);
  if (entry.kind == Entry::kTrial) {
    return join(
        {"Assuming that ", cell, " is ", any_of(entry.value), " reaches no dead end, so the value stays."});
  }
  if (entry.kind == Entry::kDecidedCell) {
    return join({cell, " is ", any_of(domains[entry.cell]),
                 ", which none of its peers can still be, so nothing goes."});
  }
  const std::string other = shape.cell_name(entry.other);
  return is_single(domains[entry.other])
             ? join({other, " is ", any_of(domains[entry.other]), ", which ", cell,
                     " already cannot be, so nothing goes."})
             : join({other, " still has a choice of values, so it rules nothing out for ", cell, "."});
}

}  // namespace

std::string label_of(const Entry& entry, const Domains& domains) {
  const Shape& shape = *domains.shape;
  if (entry.kind == Entry::kUnit) return shape.unit_name(entry.unit);
  const std::string cell = shape.cell_name(entry.cell);
  if (entry.kind == Entry::kArc) return join({cell, " ≠ ", shape.cell_name(entry.other)});
  const bool trial = entry.kind == Entry::kTrial;
  return join({trial ? "try " : "", cell, " = ", any_of(trial ? entry.value : domains[entry.cell])});
}

std::string dead_end_sentence(const Shape& shape, int cell) {
  return join({shape.cell_name(cell), " has run out of values, so the puzzle has no solution."});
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
    revision.sentence = join({last.sentence, " ", dead_end_sentence(shape, last.cell)});
  } else if (deductions.size() == 1) {
    revision.sentence = last.sentence;
  } else if (entry.kind == Entry::kUnit) {
    revision.sentence = join({"Revising ", revision.label, " rules out ", values, " values."});
  } else {
    revision.sentence = join({shape.cell_name(entry.cell), " is ", any_of(last.values), ", so ", values,
                              " of its peers lose that value."});
  }
  return revision;
}

Revision narrate_step(const techniques::Step* step, int line, std::span<const Deduction> deductions,
                      const Domains& domains) {
  if (step == nullptr)
    return {.line = line, .label = "every technique", .sentence = "No technique rules anything more out."};
  const Shape& shape = *domains.shape;
  const std::string_view title = techniques::technique_named(step->technique).title;
  Revision revision{.line = line,
                    .label = std::string(title),
                    .sentence = join({title, ": ", step->sentence}),
                    .step = *step};
  for (const Deduction& deduction : deductions) {
    const std::string sentence = join(
        {shape.cell_name(deduction.cell), " cannot be ", any_of(deduction.values), ". ", revision.sentence});
    revision.removals.push_back(
        {deduction.cell, deduction.values, deduction.cause, step->cells, 0, -1, sentence, *step});
    if (domains[deduction.cell] == 0)
      revision.sentence += join({" ", dead_end_sentence(shape, deduction.cell)});
  }
  return revision;
}

}  // namespace sudoku::filter
