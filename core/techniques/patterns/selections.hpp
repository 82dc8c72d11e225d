#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/techniques/position.hpp"

// Subsets, fish and almost locked sets all rest on the pigeonhole principle, and so on one search: for a few
// items that have few options between them. The items may be cells, values or lines.
namespace sudoku::techniques {

using Options = std::array<std::uint32_t, kMaxSide>;  // of each item; none for an item that takes no part

struct Selection {
  std::uint32_t items = 0;
  std::uint32_t options = 0;  // all that those items have
};

// Every way to select `count` items that have at most `most` options between them. An item with one option is
// a single, and is left out.
std::vector<Selection> select(const Options& options, int count, int most);

// The cells at these places of a unit as items, with their candidates as options.
Options cell_options(const Position& position, int unit, Places places = ~Places{0});

// The most cells to try for an almost locked set, or for any other set that has no fixed size. Up to 9×9
// every size is tried. A larger unit has too many subsets, and a person would not find the large ones either.
inline int largest_set(const Shape& shape) {
  return shape.side() <= 9 ? shape.side() - 1 : shape.side() <= 16 ? 4 : 3;
}

}  // namespace sudoku::techniques
