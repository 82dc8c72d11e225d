#pragma once

#include <optional>

#include "core/base/result.hpp"
#include "core/formats/read/structured/tree.hpp"
#include "core/grid/variant.hpp"

namespace sudoku::formats {

// Adds the clues that an f-puzzles object has under each rule's key to a variant, whose regions are known.
// An error names the rule, the clue and the cause.
std::optional<Error> read_clues(const Node& record, Variant& variant);

}  // namespace sudoku::formats
