#pragma once

#include <string_view>

namespace sudoku::formats {

// What a field beside a puzzle holds, going by its name. Only what is listed counts as harmless.
enum class Field {
  kUnknown,
  kHarmless,
  kPuzzle,
  kSolution,
  kProgress,  // the player's entries and marks
  kSize,
  kOrder,  // by rows or by columns
  kTitle,
  kRemark,  // words that may name a variant
  kGroup,   // an object that holds other fields
  kKind,    // "type", which may or may not speak of the rules
  kRules,
  kRegions,
  kBoxWidth,
  kBoxHeight,
  kVariant,  // the name is a variant's
};

Field classify_field(std::string_view name);
// A field about the rules never holds the puzzle, however much its value looks like one.
constexpr bool is_about_rules(Field field) { return field >= Field::kRules; }
// The lower, the surer that a field of this name holds the puzzle. npos if it does not.
std::size_t puzzle_rank(std::string_view name);

}  // namespace sudoku::formats
