#include "core/picture/sheet.hpp"

#include "core/picture/drawing.hpp"

namespace sudoku::picture {

// Paper is written on in pencil, and a printer may have no colours. What is not named here is black.
constexpr Palette kPrintPalette{.card = 0xFFFFFF, .well = 0xFFFFFF};

std::string draw_sheet(const Puzzle& puzzle, const SheetOptions& options) {
  Scene scene(puzzle.shape(), puzzle.rules);
  if (options.domains) {
    scene.add_domains(puzzle.domains().sets, *options.domains);
  } else if (options.for_print) {
    scene.add_marks(puzzle.candidates);
  }
  if (options.filled) scene.add_values(*options.filled);
  scene.add_givens(puzzle.givens.values);
  return draw(scene, {.palette = options.for_print ? &kPrintPalette : &kLightPalette,
                      .domains = !options.filled,
                      .title = puzzle.title,
                      .is_sheet = true});
}

}  // namespace sudoku::picture
