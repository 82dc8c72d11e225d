#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "core/base/random.hpp"
#include "core/search/method.hpp"

// The search space of `genetic`, `annealing` and `tabu`: every box is a permutation, and a move swaps two
// of a box's cells.
namespace sudoku::search {

// The domains, indexed for those moves.
struct BoxDomains {
  struct Slot {
    ValueSet domain;
    ValueSet options;  // the domain, less the values of the box's decided cells
    // Offsets into a BoxGrid's tables.
    std::uint16_t row;
    std::uint16_t column;
    std::uint16_t box;
  };

  BoxDomains(const Domains& filtered, int weight_of_stray);

  Domains domains;
  std::vector<Slot> slots;    // by cell
  std::vector<Cell> movable;  // the cells with two options or more
  int stray_weight;
  bool fillable;  // false is proof that the puzzle has no solution
};

struct CellPair {
  int first;
  int second;
};

// A full grid that keeps its cost up to date. A swap brings one cell a value from its domain, but may
// leave the other a stray: a value outside its domain. Forbidding strays would cut the space into pieces,
// so they are charged for instead.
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
  // What the searches minimise.
  int score() const { return missing_ + domains_->stray_weight * strays_; }

  // The cell of this cell's box that holds a value.
  int holder(int cell, int value) const { return holders_[slot(cell).box + value]; }
  bool in_conflict(int cell) const {
    const int value = values_[cell];
    return counts_[slot(cell).row + value] + counts_[slot(cell).column + value] + stray(cell, value) > 2;
  }

  // A swap that gives a movable cell another of its options.
  CellPair swap_for(int cell, Random& random) const {
    return {cell, holder(cell, random.bit_of(slot(cell).options & ~set_of(values_[cell])) + 1)};
  }
  CellPair random_swap(Random& random) const {
    return swap_for(domains_->movable[random.below(static_cast<int>(domains_->movable.size()))], random);
  }

  // By how much a swap would raise the score.
  int rise(CellPair pair) const {
    const Change change = change_of(pair);
    return change.missing + domains_->stray_weight * change.strays;
  }
  void swap(CellPair pair);

  Egg egg() const;
  std::size_t bytes() const { return sizeof *this + values_.size() + counts_.size() + 2 * holders_.size(); }

 private:
  struct Change {
    int missing;
    int strays;
  };

  const BoxDomains::Slot& slot(int cell) const { return domains_->slots[cell]; }
  int stray(int cell, int value) const { return contains(slot(cell).domain, value) ? 0 : 1; }

  Change change_of(CellPair pair) const {
    const int one = values_[pair.first];
    const int other = values_[pair.second];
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
  std::vector<std::uint8_t> counts_;  // by row or column, and value
  std::vector<Cell> holders_;         // by box and value
  int missing_ = 0;
  int strays_ = 0;
};

}  // namespace sudoku::search
