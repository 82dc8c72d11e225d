#include "core/formats/read/markup/entities.hpp"
#include "core/formats/read/markup/table.hpp"

namespace sudoku::formats {

// MediaWiki: "|-" starts a row, and "|" or "!" a line of cells, which "||" parts. A cell's attributes come
// before a single bar.
void read_wiki_table(std::string_view wiki, std::int64_t line, TextReader& text) {
  MarkupTable table(1);
  for (; !wiki.empty(); ++line) {
    const std::string_view source = trim(take_until(wiki, "\n"));
    if (source.starts_with("|+")) {
      text.read(source.substr(2), line);
    } else if (source.starts_with("|-") && !has(source, "||")) {
      table.emplace_back();
    } else if (!source.empty() && has("|!", source[0]) && !source.starts_with("|}")) {
      const std::string parted = replace_all(replace_all(source.substr(1), "!!", "\n"), "||", "\n");
      for (std::string_view cell : split_fields(parted, "\n")) {
        cell.remove_prefix(cell.rfind('|') + 1);
        table.back().cells.emplace_back(
            trim(decode_entities(replace_all(lower_case(cell), "&nbsp;", "")), " '"));
      }
      table.back().line = line;
    }
  }
  read_markup_table(table, Review(), "wiki", text);
}

}  // namespace sudoku::formats
