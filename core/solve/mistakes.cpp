#include "core/solve/mistakes.hpp"

#include <utility>

namespace sudoku::solve {
namespace {

using techniques::Hint;

// The box is named and not the cell, so that the player may still find the mistake alone.
Hint mistake_in(const Shape& shape, techniques::Candidate at, Hint::Kind kind, std::string sentence) {
  const bool is_entry = kind == Hint::Kind::kWrongEntry;
  const int box = shape.units_of(at.cell)[2];
  Hint hint{.kind = kind, .title = is_entry ? "A wrong entry" : "A missing mark"};
  hint.step.sentence = std::move(sentence);
  hint.step.where = join({"Check your ", is_entry ? "entries" : "marks", " in ", shape.unit_name(box), "."});
  hint.step.cells = {at.cell};
  hint.step.where_units = {box};
  (is_entry ? hint.step.removals : hint.step.first_colour) = {at};
  return hint;
}

}  // namespace

MistakeSearch::MistakeSearch(const Puzzle& puzzle, Writing writing, const UniquenessProof& proof)
    : accepted_{puzzle.givens, puzzle.domains().sets, "", puzzle.rules},
      unique_(proof.verdict() == exact::Verdict::kUnique),
      solution_(proof.solution()) {
  Grid filled(puzzle.layout(), puzzle.givens.values);
  for (int cell = 0; cell < puzzle.shape().cells(); ++cell) {
    if (writing.entries[cell] == kBlank) continue;
    filled[cell] = writing.entries[cell];
    claims_.push_back({cell, set_of(filled[cell]), true});
  }
  for (int cell = 0; cell < puzzle.shape().cells(); ++cell) {
    if (writing.marks[cell] != 0) claims_.push_back({cell, writing.marks[cell]});
  }
  find_clash(filled);
  gave_up_ = !mistake_ && !solution_ && !claims_.empty();
}

// Looks for an entry that repeats a value in a unit. This is tried before any search, since the player can
// see why it is wrong. Of two entries that clash, one that agrees with the solution is not blamed.
void MistakeSearch::find_clash(const Grid& filled) {
  const Shape& shape = *filled.shape;
  for (const auto& [cell, values, is_entry] : claims_) {
    if (!is_entry) return;
    for (const int unit : shape.units_of(cell)) {
      for (const int peer : shape.cells_of(unit)) {
        if (peer == cell || filled[peer] != filled[cell]) continue;
        if (solution_ && (*solution_)[cell] == filled[cell]) continue;
        const std::string value = list_values(values);
        const bool is_certain = unique_ || accepted_.givens[peer] != kBlank;
        mistake_ =
            mistake_in(shape, {cell, filled[cell]}, Hint::Kind::kWrongEntry,
                       join({"The ", value, " in ", shape.cell_name(cell), " clashes with the ", value,
                             " in ", shape.cell_name(peer), ": ", shape.unit_name(unit),
                             " can hold only one. ", is_certain ? "Erase it." : "Erase one of them."}));
        mistake_->step.cells.push_back(peer);
        mistake_->step.cover_units = {unit};
        return;
      }
    }
  }
}

void MistakeSearch::advance(std::int64_t nodes) {
  while (!finished() && !search_) judge_next();
  if (!search_) return;
  search_->advance(nodes);
  if (!search_->finished()) return;
  const CheckResult found = search_->result();
  search_.reset();
  take(found);
}

// Accepts the next claim if the solution at hand agrees with it. Otherwise the claim is a mistake if the
// puzzle is unique, and if not, a search starts for another solution.
void MistakeSearch::judge_next() {
  const Claim& claim = claims_[next_];
  if (solution_ && contains(claim.values, (*solution_)[claim.cell])) {
    accepted_.candidates[claim.cell] &= claim.values;
    ++next_;
  } else if (unique_) {
    blame(claim);
  } else {
    // Mostly there is no mistake, and one search with all the claims shows that.
    on_trial_ = std::exchange(tried_all_, true) ? next_ + 1 : claims_.size();
    Puzzle narrowed = accepted_;
    for (std::size_t index = next_; index < on_trial_; ++index)
      narrowed.candidates[claims_[index].cell] &= claims_[index].values;
    search_.emplace(std::move(narrowed), 1);
  }
}

// Takes in the result of a search. If several claims together leave no solution, none is blamed yet, and
// `judge_next` goes on to try them one at a time.
void MistakeSearch::take(const CheckResult& found) {
  if (!found.solutions.empty()) {
    solution_.emplace(accepted_.shape(), found.solutions[0]);
  } else if (found.verdict != exact::Verdict::kNone) {
    gave_up_ = true;
  } else if (on_trial_ == next_ + 1) {
    blame(claims_[next_]);
  }
}

void MistakeSearch::blame(const Claim& claim) {
  if (!solution_) return;
  const Shape& shape = accepted_.layout();
  const std::string cell = shape.cell_name(claim.cell);
  const Value value = claim.is_entry ? lowest(claim.values) : (*solution_)[claim.cell];
  const std::string symbol = list_values(set_of(value));
  if (claim.is_entry) {
    const char* fault =
        unique_ ? " is not in the solution" : " leaves no solution, together with your other entries";
    mistake_ = mistake_in(shape, {claim.cell, value}, Hint::Kind::kWrongEntry,
                          join({"The ", symbol, " in ", cell, fault, ". Erase it."}));
  } else {
    mistake_ = mistake_in(shape, {claim.cell, value}, Hint::Kind::kErasedMark,
                          join({"Your marks in ", cell, " leave out ", symbol,
                                ", but nothing rules it out there. Write that mark again."}));
  }
}

}  // namespace sudoku::solve
