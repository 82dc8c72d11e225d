#pragma once

#include "core/base/text.hpp"
#include "core/formats/entry.hpp"

namespace sudoku::formats {

inline constexpr const char* kProgressNote = "The player's entries and pencil marks were dropped.";

// The characters that stand for a blank, besides 0.
constexpr bool is_blank_symbol(char symbol) {
  return symbol == '.' || symbol == '_' || symbol == '*' || symbol == '-' || symbol == '+' ||
         to_upper(symbol) == 'X';
}

// Whether the option `alphabet` may have this value.
bool is_alphabet(std::string_view name);
// Whether this is a blank, one symbol or a short number, in any of the ways that tables write them.
bool looks_like_cell(std::string_view text);

Words split_characters(std::string_view text);

// Every form ends here: the text of each cell, row by row, becomes a puzzle or an error. A cell holds a
// blank, a symbol, a number or pencil marks. `faulty_cell` is set if the error is one cell's.
Entry read_cells(const Words& cells, const ReadOptions& options, int* faulty_cell = nullptr);
Entry read_characters(std::string_view text, const ReadOptions& options = {});

// A cell with one mark becomes a given.
Entry entry_of_marks(const Shape& shape, std::vector<ValueSet> marks);

Entry in_format(Entry entry, std::string_view format);
Entry entry_of_error(std::initializer_list<Piece> sentence);
Entry wrong_cell_count(std::size_t cells);
Entry wrong_row_length(int row, std::size_t cells, std::size_t width, std::int64_t line);

}  // namespace sudoku::formats
