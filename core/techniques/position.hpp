#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/grid/puzzle.hpp"
#include "core/techniques/rule_finder.hpp"
#include "core/techniques/step.hpp"

namespace sudoku::techniques {

// What the caller has proved about the number of solutions. The techniques never count solutions themselves.
enum class Uniqueness {
  kUnproved,       // so the uniqueness techniques do not apply
  kWithMarks,      // exactly one solution keeps both the filled cells and the pencil marks
  kByFilledCells,  // the filled cells alone have exactly one solution, and the pencil marks allow it
};

// Some cells of one unit: bit i stands for Shape::cells_of(unit)[i].
using Places = std::uint32_t;

// A puzzle part of the way to its solution: the filled cells, and the candidates of the others.
// A cell with one candidate left is still open, until a step fills it.
class Position {
 public:
  // The candidates are the puzzle's pencil marks, if it has any, less what the filled cells rule out.
  // Without a finder, a variant's clues count only where they keep two cells from being equal.
  explicit Position(const Puzzle& puzzle, Uniqueness uniqueness = Uniqueness::kUnproved,
                    std::shared_ptr<const RuleFinder> finder = nullptr);

  const Shape& shape() const { return *filled_.shape; }  // with a variant's regions as its boxes
  const RuleFinder* rule_finder() const { return rule_finder_.get(); }
  const Grid& filled() const { return filled_; }
  int open_cells() const { return open_cells_; }
  ValueSet candidates(int cell) const { return candidates_[cell]; }  // none in a filled cell
  bool has(int cell, int value) const { return contains(candidates_[cell], value); }
  // The cells of a unit that have this candidate.
  Places places(int unit, int value) const { return places_[unit * shape().side() + value - 1]; }
  ValueSet missing(int unit) const { return missing_[unit]; }  // the values that a unit has yet to get

  bool proved_unique() const { return uniqueness_ != Uniqueness::kUnproved; }
  // The values that the proof of uniqueness allowed in this cell, whatever has been deduced since.
  ValueSet allowed_by_proof(int cell) const { return marks_.empty() ? shape().all_values() : marks_[cell]; }

  bool solved() const { return open_cells_ == 0 && !broken_; }
  // Whether it is plain that no solution follows: two filled cells clash, an open cell has no candidate, or a
  // unit has no place for a value.
  bool dead_end() const { return broken_; }
  std::string why_dead_end() const;  // "r4c9 has no candidate left."; empty if it is not one

  void apply(const Step& step);
  void remove(Candidate candidate);
  void place(Candidate candidate);  // which also removes the value from the cell's peers

 private:
  void remove_from_variant_peers(int cell);

  Rules rules_;
  std::shared_ptr<const RuleFinder> rule_finder_;
  Grid filled_;
  std::vector<ValueSet> candidates_;
  std::vector<Places> places_;
  std::vector<ValueSet> missing_;
  std::vector<ValueSet> marks_;  // the puzzle's pencil marks, kept only if the uniqueness proof used them
  Uniqueness uniqueness_;
  int open_cells_;
  bool broken_ = false;
};

}  // namespace sudoku::techniques
