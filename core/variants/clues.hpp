#pragma once

#include "core/base/result.hpp"
#include "core/grid/variant.hpp"

// How a variant is put together from what a file, a link or the editor says. Each error names the rule, the
// place and the cause.
namespace sudoku::variants {

// Real puzzles have up to about 150 clues and 300 cells in them, and a few hundred drawings.
inline constexpr std::size_t kMostClues = 1000;
inline constexpr std::size_t kMostCellsInClues = 4000;
inline constexpr std::size_t kMostDrawings = 2000;

Error too_many_clues();

// Checks the clue and adds it, unless it is there already. The clues are kept in the order of the catalogue,
// so that a variant is the same whichever format it came from.
std::optional<Error> add_clue(Variant& variant, Clue clue);
// Each region must have `side` cells, and the regions must suit the clues that are there already.
std::optional<Error> check_regions(const Variant& variant);
// Makes a sentence of a fault such as "has no cells".
Error error_in(const Clue& clue, const Variant& variant, std::string_view fault);

// The cells from this one to the edge of the grid.
Cells cells_along(const Variant& variant, int first, Direction direction);
// Numbers the regions from 0 in the order of their first cells, so that the usual boxes get their usual
// numbers. kNoRegion stays.
std::vector<int> regions_from(const std::vector<int>& labels);

// Classic rules, if the variant adds nothing to them.
Rules rules_of(Variant variant);
// The rules' variant. For the classic rules, it has the shape's boxes and no clues.
Variant variant_of(const Rules& rules, const Shape& shape);

// Valid UTF-8 that keeps its line breaks, and is short enough for a link.
std::string printable_lines(std::string_view text);

}  // namespace sudoku::variants
