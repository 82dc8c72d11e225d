#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.hpp"
#include "core/grid/grid.hpp"

// What a player writes in the cells, and its text form.
namespace sudoku::play {

enum class Layer { kDigit, kCorner, kCentre, kColour };
inline constexpr std::array kLayers{Layer::kDigit, Layer::kCorner, Layer::kCentre, Layer::kColour};

// Colours are numbered from 1, like values, so that a ValueSet holds a cell's colours too.
inline constexpr int kColours = 9;

// One cell's set of values in each layer. The digit's set has one value at most. A digit hides the marks,
// which show again when it is erased.
struct Notes {
  ValueSet& operator[](Layer layer) { return sets[static_cast<int>(layer)]; }
  ValueSet operator[](Layer layer) const { return sets[static_cast<int>(layer)]; }
  Value entry() const { return sets[0] == 0 ? kBlank : lowest(sets[0]); }
  bool operator==(const Notes&) const = default;

  std::array<ValueSet, kLayers.size()> sets{};
};

using Sheet = std::vector<Notes>;  // one a cell

// The cells in which `sheet` differs from `base`. Each is a hyphen, the cell's number, and a letter and the
// values for each layer that has any: d for the digit, c for corner marks, m for centre marks, p for colours.
// "-2d5-3c12m127p4" has a 5 in cell 2, and marks and a colour in cell 3. None of these characters is changed
// by an address or by a chat app.
std::string write_changes(const Sheet& base, const Sheet& sheet);
// The reverse. The error completes a sentence such as "The link's progress ...".
Result<Sheet> read_changes(Sheet base, std::string_view text, const Grid& givens);

}  // namespace sudoku::play
