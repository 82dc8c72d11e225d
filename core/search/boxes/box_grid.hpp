#pragma once

#include <algorithm>
#include <vector>

#include "core/base/random.hpp"
#include "core/grid/constraints.hpp"
#include "core/search/method.hpp"

// The egg of `genetic`, `annealing` and `tabu`. Every box is a permutation, and a move swaps two cells of one
// box, so only rows and columns can lack values. In a variant the boxes are its regions or, if it has no full
// set, its rows, and each constraint that is broken counts as a missing value.
namespace sudoku::search {

// The domains, indexed for those moves.
struct BoxDomains {
  struct Slot {
    ValueSet domain;
    ValueSet options;  // the domain, less the values of the box's decided cells
    // Where the entries of the cell's three units begin in a BoxGrid's tables.
    std::uint16_t row;
    std::uint16_t column;
    std::uint16_t box;
  };

  BoxDomains(const Domains& filtered, int weight_of_stray);

  // __builtin_expect lets the compiler lay the searches' inner loops out for classic puzzles.
  bool is_variant() const { return kHasVariants && __builtin_expect(constraints != nullptr, 0); }

  Domains domains;
  const Constraints* constraints;  // only of a variant
  std::vector<Slot> slots;         // by cell
  std::vector<Cell> movable;       // the cells with two options or more
  int stray_weight;
  bool fillable;  // false is proof that the puzzle has no solution
};

struct CellPair {
  int first;
  int second;
};

// A full grid that keeps its cost up to date, so that a swap is costed in constant time. A swap brings one
// cell a value from its domain, but may leave the other a stray: a value outside its domain. Forbidding
// strays would leave some grids out of reach of others, so each carries a penalty instead.
class BoxGrid {
 public:
  // The domains must outlive the grid.
  explicit BoxGrid(const BoxDomains& domains);

  void fill(Random& random);

  Value operator[](int cell) const { return values_[cell]; }
  bool operator==(const BoxGrid& other) const {
    return missing_ == other.missing_ && values_ == other.values_;
  }
  // The paper's cost, or if that is 0, the strays: only a solution costs 0.
  int cost() const { return missing_ > 0 ? missing_ : strays_; }
  // What the searches minimise: the missing values, plus the penalty for strays.
  int penalised_cost() const { return missing_ + domains_->stray_weight * strays_; }

  // The cell of this cell's box that holds a value.
  int holder(int cell, int value) const { return holders_[slot(cell).box + value]; }
  // Whether the cell's value is a stray, or stands a second time in its row or its column.
  bool in_conflict(int cell) const {
    const int value = values_[cell];
    return counts_[slot(cell).row + value] + counts_[slot(cell).column + value] + stray(cell, value) > 2;
  }
  bool breaks_constraint(int cell) const;  // only in a variant

  // A swap that gives a movable cell another of its options.
  CellPair swap_for(int cell, Random& random) const {
    return {cell, holder(cell, random.bit_of(slot(cell).options & ~set_of(values_[cell])) + 1)};
  }
  CellPair random_swap(Random& random) const {
    return swap_for(domains_->movable[random.below(static_cast<int>(domains_->movable.size()))], random);
  }

  // By how much a swap would raise the penalised cost.
  int rise(CellPair pair) const {
    return classic_rise(pair) + (domains_->is_variant() ? change_in_constraints(pair) : 0);
  }
  // The same, for a loop that has made sure that the puzzle is classic.
  int classic_rise(CellPair pair) const {
    const Change change = change_of(pair);
    return change.missing + domains_->stray_weight * change.strays;
  }
  void swap(CellPair pair);
  BoxGrid swapped(CellPair pair) const;

  Egg to_egg() const;
  std::size_t bytes() const { return sizeof *this + values_.size() + counts_.size() + 2 * holders_.size(); }

 private:
  struct Change {
    int missing;
    int strays;
  };

  const BoxDomains::Slot& slot(int cell) const { return domains_->slots[cell]; }
  int stray(int cell, int value) const { return contains(slot(cell).domain, value) ? 0 : 1; }

  int change_in_constraints(CellPair pair) const;

  Change change_of(CellPair pair) const {
    const int one = values_[pair.first];
    const int other = values_[pair.second];
    // A line gains a missing value if it gives away its only copy, and loses one if it receives a value that
    // it lacked. Nothing changes in a line that holds both cells.
    const auto in_lines = [&](int first, int second) {
      const int change = (counts_[first + one] == 1) - (counts_[first + other] == 0) +
                         (counts_[second + other] == 1) - (counts_[second + one] == 0);
      return change * (first != second);
    };
    const BoxDomains::Slot& first = slot(pair.first);
    const BoxDomains::Slot& second = slot(pair.second);
    return {in_lines(first.row, second.row) + in_lines(first.column, second.column),
            stray(pair.first, other) + stray(pair.second, one) - stray(pair.first, one) -
                stray(pair.second, other)};
  }

  const BoxDomains* domains_;
  std::vector<Value> values_;
  // A unit has side + 1 entries, so that a value is its own index:
  //   counts_    [row 1] ... [row n] [column 1] ... [column n]   how often the line holds each value
  //   holders_   [box 1] ... [box n]                             the cell of the box that holds each value
  std::vector<std::uint8_t> counts_;
  std::vector<Cell> holders_;
  int missing_ = 0;
  int strays_ = 0;
};

}  // namespace sudoku::search
