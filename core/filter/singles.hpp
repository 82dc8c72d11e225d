#pragma once

#include <array>

#include "core/filter/propagation.hpp"

namespace sudoku::filter {

// Naked and hidden singles. The queue holds newly decided cells, and behind them the units that changed.
class Singles : public Propagation {
 public:
  explicit Singles(const Domains& start);
  std::unique_ptr<Filter> clone() const override;

  // Narrows an open cell to one of its values.
  void assume(int cell, ValueSet value) { remove(cell, ~value); }

 protected:
  // The pseudocode of `gac` and `sac` starts with the same lines.
  enum Line { kPeersLine = 3, kHiddenSingleLine = 6 };

  void revise_next(Revision* told) override;
  void revise_out_of_turn(int unit, Revision* told) override;
  virtual void revise_unit(int unit, Revision* told);
  // Returns whether it removed anything.
  bool place_hidden_singles(int unit, Revision* told);
  void remove_hall_sets(int unit, Revision* told);

  void requeue(int cell) final;
  bool queue_empty() const override { return Singles::queued() == 0; }
  int queued() const override { return last_cell_ - first_cell_ + last_unit_ - first_unit_; }
  void list_queue(Labels& labels) const override;

 private:
  static constexpr int kRing = 128;  // holds every unit once

  void clear_from_peers(int cell, Revision* told);

  std::array<Cell, kMaxCells + 1> cells_{};  // a cell is decided only once
  int first_cell_ = 0;
  int last_cell_ = 0;
  std::array<std::uint8_t, kRing> units_{};
  std::array<bool, kRing> unit_queued_{};
  int first_unit_ = 0;
  int last_unit_ = 0;
};

}  // namespace sudoku::filter
