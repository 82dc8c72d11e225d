#pragma once

#include "core/formats/entry.hpp"
#include "core/formats/read/structured/tree.hpp"

// The readers of the formats that can state a variant's rules. A rule that they do not know is an error.
namespace sudoku::formats {

// Whether an f-puzzles object has a clue, regions of its own, or a side that only a variant can have.
bool states_fpuzzles_rules(const Node& record);
Entry read_fpuzzles_variant(const Node& record);
Entry read_sudokupad_variant(const Node& record);
Entry read_ipuz_variant(const Node& record);

struct SoloKind {
  int box_height;  // 0 for a jigsaw
  int side;
  bool has_diagonals;
  bool has_cages;
};
// The description is what follows the colon of a game id.
Entry read_solo_variant(SoloKind kind, std::string_view description);

// A whole text that is one jigsaw or killer: a map of regions or of cages, with its givens or sums. None for
// any other.
std::optional<Entry> read_text_map(const std::vector<std::string>& lines);

}  // namespace sudoku::formats
