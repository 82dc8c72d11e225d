#include "web/ui/widgets/eggs.hpp"

#include <cmath>

#include "web/ui/render/cells.hpp"
#include "web/ui/style/fonts.hpp"
#include "web/ui/widgets/paint.hpp"

namespace sudoku::ui {

float even_size(const AppState& state, float most) {
  const int side = state.shape().side();
  return std::max(1.F, std::floor(most / side)) * side;
}

void EggSheet::add(const Box& box, const search::Egg& egg, const search::Egg& reference) {
  const Shape& shape = state_.shape();
  const std::size_t count = shape.cells();
  if (!box.visible() || egg.values.size() != count || reference.values.size() != count) return;

  // Conflicts are found from the set of values that each unit repeats. Comparing each cell with its peers
  // would be too slow, since this runs for every nest in every frame.
  std::array<ValueSet, 3 * kMaxSide> seen{};
  std::array<ValueSet, 3 * kMaxSide> repeated{};
  const Value* values = egg.values.data();
  const auto* units = &shape.units_of(0);
  for (std::size_t cell = 0; cell < count; ++cell) {
    const ValueSet value = 1U << values[cell];
    for (const int unit : units[cell]) {
      repeated[unit] |= seen[unit] & value;
      seen[unit] |= value;
    }
  }

  cell_size_ = box.w / shape.side();
  const bool numbered = cell_size_ >= dp(10);
  const std::span<std::uint8_t> kinds =
      queue_cells(box, shape, numbered ? CellStyle::kNumberedEgg : CellStyle::kEgg);
  for (std::size_t cell = 0; cell < count; ++cell) {
    const auto [row, column, block] = units[cell];
    const bool conflict = ((repeated[row] | repeated[column] | repeated[block]) >> values[cell] & 1) != 0;
    kinds[cell] = values[cell] == kBlank                   ? kBlankCell
                  : state_.puzzle.givens[cell] != kBlank   ? kGivenCell
                  : conflict                               ? kConflictCell
                  : values[cell] == reference.values[cell] ? kSameCell
                                                           : kDifferentCell;
  }

  if (!state_.rules().classic()) {
    for (const int cell : state_.rules().constraints().broken_cells(values)) {
      if (kinds[cell] != kGivenCell) kinds[cell] = kConflictCell;
    }
  }
  if (!shape.has_boxes()) corners_.push_back(box.min());

  for (std::size_t cell = 0; cell < count && numbered; ++cell) {
    if (values[cell] == kBlank) continue;
    const ImVec2 centre{box.x + (shape.column_of(cell) + 0.5F) * cell_size_,
                        box.y + (shape.row_of(cell) + 0.5F) * cell_size_};
    numerals_.push_back({centre, values[cell], kinds[cell] == kConflictCell});
  }
}

EggSheet::~EggSheet() {
  flush_cells();
  for (const ImVec2 corner : corners_) {
    for (const auto& [from, to] : frame().artwork.borders) {
      fill(Box::at(corner + ImVec2{from.x, from.y} * cell_size_,
                   ImVec2{to.x - from.x, to.y - from.y} * cell_size_ + ImVec2{1, 1}),
           theme().faint);
    }
  }
  if (numerals_.empty()) return;
  const Symbols symbols(cell_size_ * 0.74F, false);
  for (const auto& [centre, value, conflict] : numerals_) {
    symbols.draw(centre, value, theme().ink);
    if (conflict)
      fill({centre.x - cell_size_ / 2, centre.y + cell_size_ / 2 - dp(1), cell_size_, dp(1)}, theme().danger);
  }
}

}  // namespace sudoku::ui
