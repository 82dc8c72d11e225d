// The description of a game of Simon Tatham's Solo is its givens, then a jigsaw's walls, then a killer's
// walls and sums, parted by commas.
#include <numeric>

#include "core/formats/read/sites/codes.hpp"
#include "core/formats/read/variants/draft.hpp"
#include "core/formats/read/variants/readers.hpp"

namespace sudoku::formats {
namespace {

// Decodes Solo's walls into areas. The edges between neighbouring cells are counted along each row, and then
// down each column. A letter is the number of open edges before the next wall: "_" is none, "a" is one, and
// "z" is 25 with no wall after them. One extra wall ends the code.
std::optional<std::vector<Cells>> areas_between_walls(std::string_view code, int side) {
  const int half = side * (side - 1);
  std::vector<int> areas(side * side);
  std::iota(areas.begin(), areas.end(), 0);
  int place = 0;
  for (const char letter : code) {
    const int open = letter == '_' ? 0 : std::min(letter - 'a' + 1, 25);
    if ((letter != '_' && (letter < 'a' || letter > 'z')) || place + open > 2 * half) return std::nullopt;
    for (const int last = place + open; place < last; ++place) {
      const int line = place % half / (side - 1);
      const int along = place % (side - 1);
      const int cell = place < half ? line * side + along : along * side + line;
      std::ranges::replace(areas, int{areas[cell + (place < half ? 1 : side)]}, int{areas[cell]});
    }
    if (letter != 'z') ++place;
  }
  if (place != 2 * half + 1) return std::nullopt;
  areas = variants::regions_from(areas);
  std::vector<Cells> cells(std::ranges::max(areas) + 1);
  for (int cell = 0; cell < side * side; ++cell) cells[areas[cell]].push_back(cell);
  return cells;
}

void add_solo_cages(Draft& draft, std::string_view walls, std::string_view sums_code) {
  const auto cages = areas_between_walls(walls, draft.variant.side());
  const Words sums = split_solo_cells(sums_code);
  if (!cages || std::ssize(sums) != draft.variant.shape->cells())
    return draft.fail({"The killer cages of this game id are damaged. It may have been cut short."});
  for (const Cells& cage : *cages) {
    std::optional<int> sum;
    for (const Cell cell : cage) sum = sum ? sum : parse_count(sums[cell]);
    draft.add({&variants::kKillerCage, cage, sum});
  }
}

}  // namespace

Entry read_solo_variant(SoloKind kind, std::string_view description) {
  const Shape* shape = Shape::of_variant_side(kind.side);
  if (shape == nullptr) return wrong_variant_side(kind.side);
  Draft draft(*shape);
  const Words givens = split_solo_cells(take_until(description, ","));
  if (std::ssize(givens) != shape->cells())
    draft.fail({"This game id has ", givens.size(), " cells, but its size needs ", shape->cells(), "."});
  for (int cell = 0; cell < shape->cells() && !draft.error; ++cell) draft.set_given(cell, givens[cell]);

  if (kind.box_height > 0) {
    draft.variant.regions = boxes_of_height(kind.side, kind.box_height);
  } else if (const auto regions = areas_between_walls(take_until(description, ","), kind.side)) {
    draft.set_regions(*regions);
  } else {
    draft.fail({"The jigsaw regions of this game id are damaged. It may have been cut short."});
  }
  if (kind.has_diagonals) draft.add_diagonals();
  if (kind.has_cages || !description.empty()) {
    const std::string_view walls = take_until(description, ",");
    add_solo_cages(draft, walls, description);
  }
  return draft.finish();
}

}  // namespace sudoku::formats
