#pragma once

#include <string>

#include "core/base/text.hpp"

namespace sudoku::formats {

// Where a whole word stands in a list such as "one two three", or npos. Quick on long lists.
std::size_t find_word(std::string_view list, std::string_view word);
// The same, but a plural finds its singular too.
std::size_t find_noun(std::string_view list, std::string_view word);
// As is_one_of, but quicker on long lists.
bool is_listed(std::string_view word, std::string_view list);
// Whether any word of the list is a part of the text.
bool has_part(std::string_view text, std::string_view parts);

// A field's name with only its letters and digits, in lower case: "Box_Width" and "boxWidth" are both
// "boxwidth".
std::string plain_key(std::string_view name);

// The numbers of a text, and what stands around them: gaps[i] comes before values[i], and one more gap comes
// last.
struct Numbers {
  explicit Numbers(std::string_view text);

  std::vector<int> values;
  Words gaps;
};

// Whether the first two of these gaps are the "r" and the "c" of a name such as "r1c2". There must be two.
bool starts_with_cell_name(const Words& gaps);

}  // namespace sudoku::formats
