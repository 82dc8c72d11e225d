#include "core/techniques/position.hpp"

#include "core/grid/rules.hpp"
#include "core/techniques/geometry.hpp"
#include "core/techniques/sentences.hpp"

namespace sudoku::techniques {

Position::Position(const Puzzle& puzzle, Uniqueness uniqueness, std::shared_ptr<const RuleFinder> finder)
    : rules_(puzzle.rules),
      rule_finder_(std::move(finder)),
      filled_(puzzle.layout(), puzzle.givens.values),
      candidates_(shape().cells()),
      places_(shape().units() * shape().side()),
      missing_(shape().units(), shape().all_values()),
      uniqueness_(uniqueness),
      open_cells_(shape().cells()) {
  if (uniqueness == Uniqueness::kWithMarks) marks_ = puzzle.candidates;
  for (int cell = 0; cell < shape().cells(); ++cell) {
    if (filled_[cell] == kBlank) continue;
    --open_cells_;
    for (const int unit : shape().units_of(cell)) {
      broken_ |= !contains(missing_[unit], filled_[cell]);
      missing_[unit] &= ~set_of(filled_[cell]);
    }
  }
  for (int cell = 0; cell < shape().cells(); ++cell) {
    if (filled_[cell] != kBlank) continue;
    ValueSet left = puzzle.candidates.empty() ? shape().all_values() : puzzle.candidates[cell];
    for (const int unit : shape().units_of(cell)) left &= missing_[unit];
    candidates_[cell] = left;
    broken_ |= left == 0;
    for (const int kind : {kRow, kColumn, kBox}) {
      const int first = shape().units_of(cell)[kind] * shape().side();
      for (const int index : Bits(left)) places_[first + index] |= bit(place_in(shape(), cell, kind));
    }
  }
  for (int unit = 0; unit < shape().units(); ++unit) {
    for (const int value : values_in(missing_[unit])) broken_ |= places(unit, value) == 0;
  }
  for (int cell = 0; !rules_.classic() && cell < shape().cells(); ++cell) {
    if (filled_[cell] != kBlank) remove_from_variant_peers(cell);
  }
}

// A variant's clues may keep cells from being equal that share no unit. This removes a filled cell's value
// from all of its peers, including those.
void Position::remove_from_variant_peers(int cell) {
  for (const Cell peer : rules_.constraints().peers_of(cell)) {
    broken_ |= filled_[peer] == filled_[cell];
    remove({peer, filled_[cell]});
  }
}

std::string Position::why_dead_end() const {
  if (const auto clash = find_clash(filled_)) return clash->message;
  for (int cell = 0; cell < shape().cells(); ++cell) {
    if (filled_[cell] == kBlank && candidates_[cell] == 0) {
      return say(shape(), "%0 has no candidate left.", {the_cell(cell)});
    }
  }
  for (int unit = 0; unit < shape().units(); ++unit) {
    for (const int value : values_in(missing_[unit])) {
      if (places(unit, value) == 0) {
        return say(shape(), "No place is left for %0 in %1.", {the_value(value), the_unit(unit)});
      }
    }
  }
  return "";
}

void Position::apply(const Step& step) {
  for (const Candidate& removal : step.removals) remove(removal);
  for (const Candidate& placement : step.placements) place(placement);
}

void Position::remove(Candidate candidate) {
  const auto [cell, value] = candidate;
  if (!has(cell, value)) return;
  candidates_[cell] &= ~set_of(value);
  broken_ |= candidates_[cell] == 0 && filled_[cell] == kBlank;
  for (const int kind : {kRow, kColumn, kBox}) {
    const int unit = shape().units_of(cell)[kind];
    Places& left = places_[unit * shape().side() + value - 1];
    left &= ~bit(place_in(shape(), cell, kind));
    broken_ |= left == 0 && contains(missing_[unit], value);
  }
}

void Position::place(Candidate candidate) {
  const auto [cell, value] = candidate;
  if (filled_[cell] != kBlank) return;
  filled_[cell] = value;
  --open_cells_;
  for (const int unit : shape().units_of(cell)) {
    broken_ |= !contains(missing_[unit], value);
    missing_[unit] &= ~set_of(value);
  }
  for (const int other : values_in(candidates_[cell])) remove({cell, other});
  for (const int unit : shape().units_of(cell)) {
    for (const int place : Bits(places(unit, value))) remove({shape().cells_of(unit)[place], value});
  }
  if (!rules_.classic()) remove_from_variant_peers(cell);
}

}  // namespace sudoku::techniques
