#pragma once

#include <string>
#include <vector>

#include "core/formats/read/plain/text_reader.hpp"

namespace sudoku::formats {

// What HTML, LaTeX and wiki markup have in common: rows of cells, with the markup taken off.
struct MarkupRow {
  std::vector<std::string> cells;
  std::int64_t line = 0;
  int borders_above = 0;
};
using MarkupTable = std::vector<MarkupRow>;

// Hands the table on as a grid. A table of anything else goes on as lines of text, which may hold puzzles.
void read_markup_table(const MarkupTable& table, const Review& review, std::string_view format,
                       TextReader& text);

// Each of these takes the whole of its markup, and the number of its first line.
void read_html(std::string_view html, std::int64_t line, TextReader& text);
void read_latex(std::string_view environment, std::int64_t line, TextReader& text);
void read_wiki_table(std::string_view wiki, std::int64_t line, TextReader& text);

}  // namespace sudoku::formats
