#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// One item of a list of cells, with its numbers as they are written.
struct ListedCell {
  int row = 0;
  int column = 0;
  int value = 0;
  std::int64_t line = 0;
};

inline constexpr std::string_view kRowNames = "row r y i rowindex";
inline constexpr std::string_view kColumnNames = "col column c x j colindex columnindex";
inline constexpr std::string_view kValueNames = "value val v digit d number num n k z given clue text";

inline constexpr const char* kRegionsNote = "The cells' regions were left out.";
inline constexpr const char* kAxesNote = "x was read as the column, and y as the row.";

// A row, a column or a value, which a spreadsheet may have written as "5.0".
std::optional<int> parse_listed_number(std::string_view text);
// The place that a name such as "r1c2", "A2" or "0,1" gives.
std::optional<ListedCell> parse_cell_name(std::string_view name);
// Whether the triples are plausibly a puzzle's cells: nearly every place is named only once, and few are
// blank unless the whole grid is listed.
bool is_cell_list(const std::vector<ListedCell>& cells);
// Makes a puzzle of the cells. It works out whether they count from 0 or from 1, and the size unless `side`
// states it. It sets the entry's line.
Entry read_cell_list(const std::vector<ListedCell>& cells, int side = 0);
// The same where nothing states the order of the three numbers. It tries row, column and value, and then
// value, row and column. A note says which was taken.
Entry read_triples(std::vector<ListedCell> cells, int side = 0);

}  // namespace sudoku::formats
