#pragma once

#include <string_view>

#include "core/formats/read/structured/tree.hpp"

// What programming languages put around a matrix. No language is really parsed: they write matrices enough
// alike for these tests to serve them all.
namespace sudoku::formats {

// Where a value starts in a trimmed line: at its start, or after "grid =" or "puzzle". npos if none does,
// as in "[Puzzle]" or "if (x) {".
std::size_t find_value(std::string_view line);
// The variable's name in what precedes a value: "grid" in "int grid[9][9] =".
std::string_view variable_name(std::string_view prefix);
// Whether the line shows that the input is a program, in which a lone "{" opens a block.
bool opens_program(std::string_view line);

bool starts_line_comment(std::string_view text);
// A word that adds nothing to a matrix, such as "new" or a mark that continues a line.
bool is_code_filler(std::string_view word);
// "5" for "5L" or "5u8".
std::string_view bare_number(std::string_view word);

// Turns a call into the one argument that holds data. Its named arguments become fields beside it.
void unwrap_call(Node& call);
// Whether a statement stores what is written as a row in a column, as R's matrix() does by default.
bool fills_by_column(std::string_view statement);

}  // namespace sudoku::formats
