#include <algorithm>

#include "core/formats/reader.hpp"
#include "core/formats/writer.hpp"
#include "core/grid/rules.hpp"
#include "tests/fuzz/require.hpp"

namespace sudoku {
namespace {

std::vector<formats::Entry> read_in_chunks(std::string_view bytes, const formats::ReadOptions& options) {
  formats::Reader reader(options);
  for (std::size_t at = 0, length = 0; at < bytes.size(); at += length) {
    length = 1 + (at + static_cast<unsigned char>(bytes[at])) % 23;
    reader.feed(bytes.substr(at, length));
  }
  reader.finish();
  return reader.take();
}

void check_entry(const formats::Entry& entry) {
  require(entry.line >= 1 && !entry.format.empty(), "an entry has a line and a format");
  require_printable(entry.error);
  for (const std::string& note : entry.notes) require_printable(note);
  if (!entry.puzzle) return require(!entry.ok(), "an entry has a puzzle or an error");
  const Puzzle& puzzle = *entry.puzzle;
  const Shape& shape = puzzle.shape();
  require_printable(puzzle.title);
  require(*std::max_element(puzzle.givens.values.begin(), puzzle.givens.values.end()) <= shape.side(),
          "values are in range");
  require(puzzle.candidates.empty() || std::ssize(puzzle.candidates) == shape.cells(),
          "marks are for every cell");
  require(entry.ok() != find_clash(puzzle).has_value(), "a puzzle has an error exactly if it clashes");
}

void check_round_trip(const Puzzle& puzzle, const formats::Format& format) {
  if (formats::check_writable(format, puzzle)) return;
  const std::vector<formats::Entry> again = formats::read_puzzles(format.write(puzzle));
  require(again.size() == 1 && again[0].ok() && again[0].puzzle->givens == puzzle.givens,
          "exports read back");
  // f-puzzles has no way to say that every cell has every mark.
  const bool has_same_domains = format.name == "fpuzzles" && again[0].puzzle->domains() == puzzle.domains();
  require(!format.keeps_marks || again[0].puzzle->candidates == puzzle.candidates || has_same_domains,
          "marks read back");
}

}  // namespace
}  // namespace sudoku

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sudoku;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const formats::ReadOptions options{size % 13 == 0   ? "0-F"
                                     : size % 13 == 1 ? "A-P"
                                                      : "",
                                     size % 17 == 0   ? 4
                                     : size % 17 == 1 ? 16
                                                      : 0};
  const std::vector<formats::Entry> entries = formats::read_puzzles(bytes, options);
  require(!entries.empty(), "there is always an entry");
  require(entries == read_in_chunks(bytes, options), "chunks do not matter");
  for (const formats::Entry& entry : entries) check_entry(entry);
  if (entries[0].ok())
    check_round_trip(*entries[0].puzzle, formats::export_formats()[size % formats::export_formats().size()]);
  return 0;
}
