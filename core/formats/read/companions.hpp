#pragma once

#include "core/formats/entry.hpp"

namespace sudoku::formats {

// What a second grid is to the puzzle before it.
enum class Companion { kUnrelated, kSolution, kSavedState, kBoxMap, kJigsawMap };

Companion relate(const Grid& puzzle, const Puzzle& second);

// Records on the puzzle's entry that its companion was left out, or refuses it as a jigsaw.
void absorb(Entry& entry, Companion companion);

// Whether cells hold the same label exactly when they share a box.
bool maps_the_boxes(const Shape& shape, const std::vector<int>& labels);

}  // namespace sudoku::formats
