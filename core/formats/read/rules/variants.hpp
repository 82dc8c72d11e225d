#pragma once

#include <string_view>

#include "core/formats/entry.hpp"

// How an entry shows that it is a variant: refused, read with its rules, or classic but for tall boxes.
namespace sudoku::formats {

// The classic rules alone would give a wrong answer, so such an entry is an error.
Entry refuse_variant(std::string_view variant);
bool is_refusal(const Entry& entry);
// The refusal to answer a puzzle that only tells of the variant which this one names. Empty if it names none.
std::string refusal_of_told_rule(const Entry& refusal);

inline constexpr const char* kTallNote = "The boxes were read as taller than wide.";
void make_boxes_tall(Entry& entry);
// Whether it is a variant from a format that states rules. Tall boxes can be seen in any grid, and say
// nothing of what other rules the words around it may name.
bool states_all_rules(const Entry& entry);
// For a file that may mean boxes of either kind.
std::string note_wide_boxes(const Shape& shape);

}  // namespace sudoku::formats
