#include "core/formats/read/cells.hpp"
#include "core/formats/read/markup/xml.hpp"

namespace sudoku::formats {
namespace {

// "version: 1", then for each cell its value, its notes in a field or several, and whether it is editable.
Entry read_saved_game(std::string_view data) {
  const Words fields = split_words(data.substr(0, 1 << 16), "| \n");
  const std::size_t stride = (fields.size() - 2) / 81;
  if (fields.size() < 2 || stride < 3 || fields.size() != 2 + 81 * stride) {
    return entry_of_error({"This saved game of OpenSudoku is damaged, or of an unknown version."});
  }
  Words cells;
  for (std::size_t at = 2; at < fields.size(); at += stride)
    cells.push_back(fields[at + stride - 1] == "0" ? fields[at] : "0");
  return read_cells(cells, {});
}

}  // namespace

Entry read_opensudoku_game(const Node& game, const ReadOptions& options) {
  const std::string& data = game["data cells_data"].text;
  const std::string& original = game["original_values"].text;
  const bool is_saved = lower_case(data.substr(0, 8)) == "version:";
  Entry entry = is_saved && original.empty()
                    ? read_saved_game(data)
                    : read_embedded_text(original.empty() ? data : original, options)[0];
  entry.line = game.line;
  Review review;
  if (is_saved) review.note(kProgressNote);
  review.fields(
      game, "data cellsdata originalvalues state lastplayed commandstack mistakecounter hintusage usernote");
  review.apply(entry);
  return entry;
}

}  // namespace sudoku::formats
