// A cell is odd, or even.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

constexpr ValueSet kOddValues = 0x5555'5555;

template <int kRemainder>
constexpr RuleKind parity(std::string_view key, std::string_view name) {
  return {key, name, Form::kCell,
          [](const Clue& clue, const Grid& grid, const Variant&) {
            return grid[clue.cells[0]] % 2 == kRemainder;
          },
          [](const Clue& clue, Model& model) {
            model.domains[clue.cells[0]] &= kRemainder == 1 ? kOddValues : ~kOddValues;
          }};
}

}  // namespace

constinit const RuleKind kOdd = parity<1>("odd", "odd cell");
constinit const RuleKind kEven = parity<0>("even", "even cell");

}  // namespace sudoku::variants
