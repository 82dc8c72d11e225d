#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "core/grid/domains.hpp"

// The queues decide what a filter revises next. They never change a domain.
namespace sudoku::filter {

// One thing to revise.
struct Entry {
  enum Kind { kArc, kDecidedCell, kUnit, kTrial, kTechniques };
  Kind kind;
  int cell = 0;   // the revised end of an arc, the decided cell, or the cell on trial
  int other = 0;  // the other end of an arc
  int unit = -1;
  ValueSet value = 0;  // the value on trial
};

// The Q of the paper's Algorithm 7, which holds arcs (x ≠ y). The paper leaves their order open. Only an arc
// whose y is decided can remove a value, so those go first. The arcs are grouped by y, a bit for each:
//
//   waiting_[y], bit k   the arc (the k-th peer of y ≠ y) is in the queue; a cell has at most 64 peers
class ArcQueue {
 public:
  explicit ArcQueue(const Domains& domains) : waiting_(domains.shape->cells()) {
    decided_.reserve(waiting_.size());
    for (int cell = 0; cell < domains.shape->cells(); ++cell) add_after_change(domains, cell);
  }

  int size() const { return size_; }

  // Algorithm 7, line 8: the values of a changed cell's peers may have lost their support.
  void add_after_change(const Domains& domains, int cell) {
    const int peers = static_cast<int>(domains.shape->peers_of(cell).size());
    size_ += peers - std::popcount(waiting_[cell]);
    waiting_[cell] = ~std::uint64_t{0} >> (64 - peers);
    next_open_ = std::min(next_open_, cell);
    if (is_single(domains[cell])) decided_.push_back(cell);
  }

  Entry take(const Shape& shape) {
    const bool decided = next_decided_ < decided_.size();
    while (!decided && waiting_[next_open_] == 0) ++next_open_;
    const int other = decided ? decided_[next_decided_] : next_open_;
    const int cell = shape.peers_of(other)[std::countr_zero(waiting_[other])];
    waiting_[other] &= waiting_[other] - 1;
    --size_;
    if (decided && waiting_[other] == 0) ++next_decided_;
    return {Entry::kArc, cell, other};
  }

 private:
  std::vector<std::uint64_t> waiting_;
  std::vector<Cell> decided_;
  std::size_t next_decided_ = 0;
  int next_open_ = 0;  // no cell before it has a waiting arc
  int size_ = 0;
};

// The cells that have just been decided, and behind them the units in which a domain has changed.
class UnitQueue {
 public:
  explicit UnitQueue(const Domains& domains) {
    for (int unit = 0; unit < domains.shape->units(); ++unit) add_unit(unit);
    for (int cell = 0; cell < domains.shape->cells(); ++cell) add_if_decided(domains, cell);
  }

  int size() const { return last_cell_ - first_cell_ + last_unit_ - first_unit_; }

  void add_after_change(const Domains& domains, int cell) {
    add_if_decided(domains, cell);
    for (const int unit : domains.shape->units_of(cell)) add_unit(unit);
  }

  Entry take() {
    if (first_cell_ < last_cell_) return {Entry::kDecidedCell, cells_[first_cell_++]};
    const int unit = units_[first_unit_++ % kRing];
    unit_queued_[unit] = false;
    return {.kind = Entry::kUnit, .unit = unit};
  }

 private:
  static constexpr int kRing = 128;  // has room for every unit, and none is queued twice

  // Writing the cell either way saves a branch. A cell is decided only once, so `cells_` cannot overflow.
  void add_if_decided(const Domains& domains, int cell) {
    cells_[last_cell_] = cell;
    last_cell_ += is_single(domains[cell]) ? 1 : 0;
  }
  void add_unit(int unit) {
    if (unit_queued_[unit]) return;
    unit_queued_[unit] = true;
    units_[last_unit_++ % kRing] = unit;
  }

  std::array<Cell, kMaxCells + 1> cells_{};
  int first_cell_ = 0;
  int last_cell_ = 0;
  std::array<std::uint8_t, kRing> units_{};
  std::array<bool, kRing> unit_queued_{};
  int first_unit_ = 0;
  int last_unit_ = 0;
};

// The cells that have just been decided.
class CellQueue {
 public:
  explicit CellQueue(const Domains& domains) : all_cells_(domains.sets.size()) {
    for (int cell = 0; cell < domains.shape->cells(); ++cell) add_after_change(domains, cell);
  }

  std::span<const Cell> cells() const { return std::span(decided_).subspan(taken_); }
  bool all_decided() const { return decided_.size() == all_cells_; }

  void add_after_change(const Domains& domains, int cell) {
    if (is_single(domains[cell])) decided_.push_back(cell);
  }
  Entry take() { return {Entry::kDecidedCell, decided_[taken_++]}; }

 private:
  std::size_t all_cells_;
  std::vector<Cell> decided_;
  std::size_t taken_ = 0;
};

// The values of open cells that `sac` has yet to try. It stores the opposite: those that need no more trial.
class TrialQueue {
 public:
  explicit TrialQueue(const Domains& domains) : tried_(domains.shape->cells()) {}

  bool empty(const Domains& domains) const { return next_cell(domains) < 0; }
  int size(const Domains& domains) const {
    int count = 0;
    for (int cell = 0; cell < domains.shape->cells(); ++cell) count += size_of(untried(domains, cell));
    return count;
  }

  Entry take(const Domains& domains) {
    cursor_ = next_cell(domains);
    const ValueSet value = set_of(lowest(untried(domains, cursor_)));
    tried_[cursor_] |= value;
    return {.kind = Entry::kTrial, .cell = cursor_, .value = value};
  }

  // Drops the trial of each value that is decided in these domains.
  void skip_decided_in(const Domains& domains) {
    for (int cell = 0; cell < domains.shape->cells(); ++cell) {
      tried_[cell] |= is_single(domains[cell]) ? domains[cell] : 0;
    }
  }
  void add_all() { std::fill(tried_.begin(), tried_.end(), 0); }

 private:
  ValueSet untried(const Domains& domains, int cell) const {
    return is_single(domains[cell]) ? 0 : domains[cell] & ~tried_[cell];
  }

  // Goes round the grid from the latest trial, since the cells just tried are the least likely to fail.
  int next_cell(const Domains& domains) const {
    for (int offset = 0, cell = cursor_; offset < domains.shape->cells(); ++offset) {
      if (untried(domains, cell) != 0) return cell;
      if (++cell == domains.shape->cells()) cell = 0;
    }
    return -1;
  }

  std::vector<ValueSet> tried_;
  int cursor_ = 0;
};

}  // namespace sudoku::filter
