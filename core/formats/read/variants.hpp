#pragma once

#include <string_view>

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// Each returns the name of a variant of Sudoku, such as "killer", or nothing.

// From a key, an attribute, a kind or a page's name, which need only contain a telling word.
std::string_view variant_in_name(std::string_view name);
// From a title or a comment, which must say it outright: "Killer Sudoku 12", but not "A real killer".
std::string_view variant_in_title(std::string_view title);

// The classic rules alone would give a wrong answer, so such an entry is an error.
Entry refuse_variant(std::string_view variant);
Entry refuse_tall_boxes(const Shape& shape);
Entry refuse_titled_variant(std::string_view variant);

}  // namespace sudoku::formats
