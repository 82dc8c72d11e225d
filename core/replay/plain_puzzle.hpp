#pragma once

#include "core/base/fields.hpp"
#include "core/grid/puzzle.hpp"
#include "core/variants/code.hpp"

namespace sudoku::replay {

// A Puzzle as plain data, to cross the bridge. The core made it, so its size and values need no check. The
// code of its rules may have come from storage, and is checked once, by `check_rules`.
struct PlainPuzzle {
  static PlainPuzzle of(const Puzzle& puzzle) {
    return {puzzle.title, puzzle.shape().side(), puzzle.givens.values, puzzle.candidates,
            kHasVariants ? variants::write_code(puzzle.rules) : ""};
  }

  std::string title;
  int side = 9;
  std::vector<Value> givens;
  std::vector<ValueSet> candidates;
  std::string rules;  // their code; empty for the classic ones
  PLAIN_FIELDS(title, side, givens, candidates, rules)

  const Shape& shape() const {
    return *(kHasVariants && side <= kMaxVariantSide ? Shape::of_variant_side(side) : Shape::of_side(side));
  }
  Puzzle puzzle() const { return {{shape(), givens}, candidates, title, read_rules()}; }
  const Shape& layout() const { return read_rules().classic() ? shape() : read_rules().layout(); }

  std::optional<Error> check_rules() const {
    if (!kHasVariants) return std::nullopt;
    const Result<Rules> read = variants::read_code(rules, side);
    return read ? std::nullopt : std::optional(read.error());
  }

  // The interface asks many times a frame, so the code is read only once.
  const Rules& read_rules() const {
    if (kHasVariants && !rules.empty() && known_rules.classic()) {
      if (const Result<Rules> read = variants::read_code(rules, side)) known_rules = *read;
    }
    return known_rules;
  }
  mutable Rules known_rules = {};
};

}  // namespace sudoku::replay
