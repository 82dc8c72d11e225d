// Whatever the reader takes for a variant can be written, read back and searched.
#include "core/exact/check.hpp"
#include "core/formats/fpuzzles.hpp"
#include "core/formats/link.hpp"
#include "core/formats/reader.hpp"
#include "core/grid/rules.hpp"
#include "core/picture/sheet.hpp"
#include "core/solve/catalogue.hpp"
#include "core/variants/code.hpp"
#include "tests/fuzz/require.hpp"

namespace sudoku {
namespace {

std::vector<formats::Entry> read_variants(std::string_view bytes) { return formats::read_puzzles(bytes); }

void check_variant(const Puzzle& puzzle) {
  const std::vector<formats::Entry> again = read_variants(formats::write_fpuzzles(puzzle));
  const Variant& variant = puzzle.rules.variant();
  // With empty lists of clues it is a classic puzzle, and is read back as one.
  if (!variant.clues.empty()) {
    require(again.size() == 1 && again[0].ok() && again[0].puzzle->givens == puzzle.givens, "it reads back");
    const Variant& read = again[0].puzzle->rules.variant();
    require(read.clues == variant.clues && read.regions == variant.regions, "its rules read back");
  }

  const auto linked = formats::read_link(formats::write_link({puzzle}));
  require(linked && variants::write_code(linked->puzzle.rules) == variants::write_code(puzzle.rules),
          "a link keeps its rules");
  require(!picture::draw_sheet(puzzle, {}).empty(), "it can be drawn");

  exact::SolutionCounter counter(puzzle.domains());
  counter.advance(40);
  const auto filter = filter::kGacFilter.start(puzzle.domains());
  filter->advance(100);
  for (const Grid& solution : counter.solutions()) {
    require(solves(solution, puzzle), "a solution obeys the rules");
    for (int cell = 0; cell < puzzle.shape().cells(); ++cell)
      require(contains(filter->domains()[cell], solution[cell]), "the filter keeps every solution");
  }
}

}  // namespace
}  // namespace sudoku

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sudoku;
  for (const formats::Entry& entry : read_variants({reinterpret_cast<const char*>(data), size})) {
    require_printable(entry.error);
    if (entry.ok() && !entry.puzzle->rules.classic()) check_variant(*entry.puzzle);
  }
  return 0;
}
