#pragma once

#include <string_view>

#include "core/formats/entry.hpp"

// How an entry shows that it is a variant: refused, read with its rules, or classic but for tall boxes.
namespace sudoku::formats {

// The classic rules alone would give a wrong answer, so such an entry is an error.
Entry refuse_variant(std::string_view variant);
bool is_refusal(const Entry& entry);
// For a puzzle whose variant is told only in words or drawings: turns the error of refuse_variant into the
// text of Entry::refusal. Empty if that error names no variant.
std::string refusal_of_told_rule(const Entry& refusal);

inline constexpr const char* kTallNote = "The boxes were read as taller than wide.";
void make_boxes_tall(Entry& entry);
// Whether the entry is a variant that was read from a format that states its rules. A grid that only has tall
// boxes does not count, since the words around it may still name other rules.
bool states_all_rules(const Entry& entry);
// The note for a file that does not say whether its boxes are wide or tall.
std::string note_wide_boxes(const Shape& shape);

}  // namespace sudoku::formats
