#pragma once

#include "core/formats/read/symbols.hpp"

namespace sudoku::formats {

inline constexpr const char* kProgressNote = "The player's entries and pencil marks were dropped.";
inline constexpr const char* kSolutionNote = "The solution that came with the puzzle was left out.";
inline constexpr const char* kMarksNote = "The pencil marks were kept as starting domains.";
// The format of an entry that is a map of cages, and so belongs with the grid of sums beside it.
inline constexpr std::string_view kCageMap = "cages";

// Whether this is a blank, one symbol or a short number, in any of the ways that tables write them.
bool looks_like_cell(std::string_view text);

Words split_characters(std::string_view text);

// Every form ends here: the text of each cell, row by row, becomes a puzzle or an error. A cell holds a
// blank, a symbol, a number or pencil marks. `faulty_cell` is set if the error is one cell's.
Entry read_cells(const Words& cells, const ReadOptions& options, int* faulty_cell = nullptr);
Entry read_characters(std::string_view text, const ReadOptions& options = {});

// A cell with one mark becomes a given.
Entry entry_of_marks(const Shape& shape, std::vector<ValueSet> marks);

// For a matrix that is written column by column. It says so in a note.
void transpose(Entry& entry);
// Adds the note unless it is there already. After a dozen, one last note says that there are more.
void add_note(std::vector<std::string>& notes, std::string note);

Entry in_format(Entry entry, std::string_view format);
Entry entry_of_error(std::initializer_list<Piece> sentence);
Entry wrong_cell_count(std::size_t cells);
Entry wrong_row_length(int row, std::size_t cells, std::size_t width, std::int64_t line);

}  // namespace sudoku::formats
