#include "core/techniques/patterns/selections.hpp"

#include "core/techniques/geometry.hpp"

namespace sudoku::techniques {
namespace {

void extend_selection(const Options& options, Selection so_far, std::uint32_t untried, int wanted, int most,
                      std::vector<Selection>& selections) {
  if (wanted == 0) return selections.push_back(so_far);
  for (; size_of(untried) >= wanted; untried &= untried - 1) {
    const int item = std::countr_zero(untried);
    const Selection larger{so_far.items | bit(item), so_far.options | options[item]};
    if (size_of(larger.options) <= most) {
      extend_selection(options, larger, untried & ~bit(item), wanted - 1, most, selections);
    }
  }
}

}  // namespace

std::vector<Selection> select(const Options& options, int count, int most) {
  std::uint32_t eligible = 0;
  for (int item = 0; item < kMaxSide; ++item) {
    if (size_of(options[item]) >= 2 && size_of(options[item]) <= most) eligible |= bit(item);
  }
  std::vector<Selection> selections;
  extend_selection(options, {}, eligible, count, most, selections);
  return selections;
}

Options cell_options(const Position& position, int unit, Places places) {
  Options options{};
  for (const int place : Bits(places & position.shape().all_values())) {
    options[place] = position.candidates(position.shape().cells_of(unit)[place]);
  }
  return options;
}

}  // namespace sudoku::techniques
